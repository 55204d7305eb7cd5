package pixrom.ui.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pixrom.edit.EditState;
import pixrom.edit.tiles.TileEdits;
import pixrom.model.Tileset;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.LiveText;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** The tiles to choose from, and the name and flags of those that are chosen. */
final class TilesPanel extends VBox {
  private final Document document;
  private final MapViewModel model;
  private final TilePicker picker;
  private final Label title = new Label();
  private final TextField name = Widgets.named(new TextField(), "Tile name");
  private final LiveText typing = new LiveText(name, this::rename);
  private final FlowPane flags = new FlowPane(10, 6);
  private final Node addFlag;
  private final List<CheckBox> boxes = new ArrayList<>();

  TilesPanel(Document document, MapViewModel model, TileActions actions, int width) {
    this.document = document;
    this.model = model;
    picker = new TilePicker(model, width - 14);
    addFlag = actions.addFlag().button();
    ScrollPane sheet = new ScrollPane(picker);
    sheet.setPadding(new Insets(6));
    sheet.setMinHeight(60);
    sheet.setPrefHeight(60);
    setVgrow(sheet, Priority.ALWAYS);
    name.setPromptText("Name in code");
    name.setPrefColumnCount(4);
    HBox.setHgrow(name, Priority.ALWAYS);
    title.setMinWidth(USE_PREF_SIZE);
    VBox details = new VBox(6, Widgets.row(title, name), flags);
    details.setPadding(new Insets(6, 8, 8, 8));
    details.setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(Widgets.header("Tiles", actions.headerButtons()), sheet, details);
    // Tilesets are compared by identity, since comparing their pixels would cost every stroke.
    document
        .stateProperty()
        .subscribe(
            (before, after) -> {
              if (TileEdits.tilesOf(before).orElse(null) != TileEdits.tilesOf(after).orElse(null)) {
                show();
              }
            });
    model.lifted.subscribe((was, now) -> show());
    sceneProperty().subscribe((was, now) -> show());
  }

  private void show() {
    TileEdits.tilesOf(document.state()).filter(tiles -> getScene() != null).ifPresent(this::show);
  }

  private void show(Tileset tiles) {
    picker.show(tiles);
    BitSet chosen = model.chosen(tiles);
    boolean one = chosen.cardinality() == 1;
    title.setText(one ? "Tile " + chosen.nextSetBit(0) : chosen.cardinality() + " tiles");
    name.setDisable(!one);
    typing.show(one ? tiles.tiles().get(chosen.nextSetBit(0)).name() : "");
    if (flags.getChildren().isEmpty()
        || !boxes.stream().map(CheckBox::getText).toList().equals(tiles.flags())) {
      boxes.clear();
      IntStream.range(0, tiles.flags().size()).forEach(flag -> boxes.add(box(tiles, flag)));
      flags.getChildren().setAll(boxes);
      flags.getChildren().add(addFlag);
    }
    for (int i = 0; i < boxes.size(); i++) {
      int flag = i;
      long having = chosen.stream().filter(tile -> tiles.tiles().get(tile).has(flag)).count();
      boxes.get(i).setSelected(having > 0 && having == chosen.cardinality());
      boxes.get(i).setIndeterminate(having > 0 && having < chosen.cardinality());
      boxes.get(i).setDisable(chosen.isEmpty());
    }
  }

  private CheckBox box(Tileset tiles, int flag) {
    CheckBox box = Widgets.named(new CheckBox(tiles.flags().get(flag)), tiles.flags().get(flag));
    box.setMnemonicParsing(false);
    PictureView chip = PictureView.chip(8);
    chip.show(new Picture(1, 1, (x, y) -> FlagOverlay.color(flag)));
    box.setGraphic(chip);
    box.setOnAction(
        event -> {
          document.change(
              "Change flag",
              state -> TileEdits.setFlag(state, chosen(state), flag, box.isSelected()));
          model.showsFlags.set(true);
        });
    return box;
  }

  private BitSet chosen(EditState state) {
    return model.chosen(TileEdits.tiles(state));
  }

  private void rename(String text) {
    document.change(
        "Name tile",
        state -> TileEdits.change(state, chosen(state), tile -> tile.withName(text.strip())));
  }
}
