package pixrom.ui.palette;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.GridCell;
import org.controlsfx.control.GridView;
import org.jspecify.annotations.Nullable;
import pixrom.edit.Gamut;
import pixrom.edit.PaletteEdits;
import pixrom.edit.SwapEdits;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;
import pixrom.ui.canvas.CanvasTarget.Side;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.ColorPicker444;
import pixrom.ui.widget.IndexList;
import pixrom.ui.widget.LiveText;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Reordering;
import pixrom.ui.widget.Widgets;

/** The swatches, the colour on each button, and the picker. */
final class PalettePanel extends VBox {
  private static final int SWATCH_SIDE = 22;
  private static final int USUAL_COLUMNS = 8;
  private static final int MOST_ROWS = 8;
  private static final PseudoClass PRIMARY = PseudoClass.getPseudoClass("primary");
  private static final PseudoClass SECONDARY = PseudoClass.getPseudoClass("secondary");

  private static final PseudoClass EDITING = PseudoClass.getPseudoClass("editing");

  private final Document document;
  private final Paints paints;
  private final TextField name =
      Widgets.named(new TextField(), "Colour name, which becomes its VHDL literal");
  private Document.@Nullable Draft recolouring;

  PalettePanel(
      Document document,
      Paints paints,
      ObjectProperty<Gamut> gamut,
      List<Node> buttons,
      Action editEntry,
      Node swaps) {
    this.document = document;
    this.paints = paints;
    Widgets.style(this, PalettePanel.class, "palette.css");

    GridView<Integer> grid = new GridView<>();
    grid.setId("swatches");
    grid.setAccessibleText("Palette");
    grid.setCellWidth(SWATCH_SIDE);
    grid.setCellHeight(SWATCH_SIDE);
    grid.setHorizontalCellSpacing(0);
    grid.setVerticalCellSpacing(0);
    grid.prefHeightProperty()
        .bind(
            Bindings.size(grid.getItems())
                .map(count -> heightOf(Math.min(MOST_ROWS, count.intValue() / USUAL_COLUMNS + 2))));
    grid.setMinHeight(heightOf(1));
    grid.setFocusTraversable(false);
    grid.setCellFactory(unused -> new SwatchCell());
    setVgrow(grid, Priority.ALWAYS);

    ColorPicker444 picker = new ColorPicker444(this::picked, this::finishRecolouring);
    picker.gamutProperty().bindBidirectional(gamut);
    LiveText naming = new LiveText(name, this::rename);
    HBox.setHgrow(name, Priority.ALWAYS);
    name.setPrefColumnCount(6);
    VBox editor = new VBox(Widgets.row(chip(Side.PRIMARY), chip(Side.SECONDARY), name), picker);
    ObservableValue<Boolean> recolours =
        paints
            .swapOnShow()
            .flatMap(swap -> paints.editingProperty().map(on -> on || !swap.isEmpty()));
    Label warning = Widgets.hint("");
    warning
        .textProperty()
        .bind(
            paints
                .swapOnShow()
                .map(
                    swap ->
                        swap.isEmpty()
                            ? "Editing: its pixels change too"
                            : "Changes only this swap"));
    editor.getChildren().add(Widgets.shownWhen(warning, recolours));
    editor.setId("colour-editor");
    recolours.subscribe(on -> editor.pseudoClassStateChanged(EDITING, on));
    editor.getStyleClass().add("panel-body");
    editor.setMaxWidth(360);
    Node[] tools =
        Stream.concat(Stream.of(editEntry.iconButton()), buttons.stream()).toArray(Node[]::new);
    getChildren().addAll(Widgets.header("Palette", tools), swaps, grid, editor);

    paints
        .choiceProperty()
        .subscribe(
            choice -> {
              IndexList.resize(grid.getItems(), choice.palette().size() + 1);
              Optional<Swatch> swatch = choice.swatch(choice.primary());
              naming.show(
                  swatch
                      .map(Swatch::name)
                      .orElse(choice.left().unlisted().isPresent() ? "New colour" : "Transparent"));
              name.setDisable(swatch.isEmpty());
              swatch.map(Swatch::color).or(choice.left()::unlisted).ifPresent(picker::show);
            });
    paints.choiceProperty().map(Paints.Choice::primary).subscribe((was, now) -> reveal(grid, now));
  }

  /** Scrolls to an entry, such as the one that the eyedropper has taken from a long palette. */
  private static void reveal(GridView<Integer> grid, int index) {
    if (index < grid.getItems().size()
        && grid.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
        && flow.getCellCount() > 1
        && flow.getFirstVisibleCell() != null) {
      int columns = flow.getFirstVisibleCell().getChildrenUnmodifiable().size();
      flow.scrollTo(index / Math.max(1, columns));
    }
  }

  private static int heightOf(int rows) {
    return rows * SWATCH_SIDE + 8;
  }

  /** Shows one button's colour; a click swaps the two. */
  private Node chip(Side side) {
    PictureView color = PictureView.chip(18);
    Button chip = new Button(null, color);
    chip.getStyleClass().add("chip");
    chip.pseudoClassStateChanged(side == Side.PRIMARY ? PRIMARY : SECONDARY, true);
    chip.setFocusTraversable(false);
    chip.setOnAction(event -> paints.swap());
    Widgets.named(chip, "");
    paints
        .choiceProperty()
        .subscribe(
            choice -> {
              int argb = choice.color(side).map(Rgb444::argb).orElse(0);
              color.show(new Picture(1, 1, (x, y) -> argb));
              chip.setAccessibleText(
                  (side == Side.PRIMARY ? "Left" : "Right")
                      + " button: "
                      + choice.describe(side)
                      + ". Click to swap (X)");
            });
    return chip;
  }

  private void rename(String typed) {
    if (typed.isBlank()) {
      throw new InputException("a colour needs a name", "Type one.");
    }
    Paints.Choice choice = paints.choice();
    if (choice.swatch(choice.primary()).isPresent()
        && PaletteEdits.paletteOf(document.state()).equals(Optional.of(choice.palette()))) {
      document.change(
          "Rename colour",
          state ->
              PaletteEdits.change(
                  state, choice.primary(), swatch -> swatch.withName(typed.strip())));
    }
  }

  private void picked(Rgb444 color) {
    if (paints.editingProperty().get() || !paints.choice().swap().isEmpty()) {
      recolour(color);
    } else {
      paints.pick(color);
    }
  }

  private void recolour(Rgb444 color) {
    int index = paints.choice().primary();
    if (index == Grid.CLEAR || PaletteEdits.paletteOf(document.state()).isEmpty()) {
      return;
    }
    if (recolouring == null) {
      recolouring = document.begin("Edit colour");
    }
    String swap = paints.choice().swap();
    recolouring.update(
        state ->
            swap.isEmpty()
                ? PaletteEdits.recolour(state, index, color)
                : SwapEdits.recolour(state, swap, index, color));
  }

  private void finishRecolouring() {
    if (recolouring != null) {
      recolouring.commit();
      recolouring = null;
    }
  }

  /** One entry; the cell after the last stands for no colour. */
  private final class SwatchCell extends GridCell<Integer> {
    private final PictureView color = PictureView.chip(SWATCH_SIDE - 6);
    private final ObservableValue<Paints.Choice> choice =
        paints.choiceProperty().when(sceneProperty().isNotNull());

    SwatchCell() {
      Widgets.named(this, "");
      choice.subscribe((was, now) -> refresh());
      setOnMousePressed(
          event -> {
            // This ends an entry in the name field while its colour is still chosen.
            requestFocus();
            paints.set(
                event.getButton() == MouseButton.SECONDARY ? Side.SECONDARY : Side.PRIMARY,
                entry());
          });
      Reordering.allow(this, this::reorder);
    }

    private void reorder(int from, int to) {
      int last = paints.choice().palette().size() - 1;
      if (from <= last) {
        document.change(
            "Reorder colours", state -> PaletteEdits.move(state, from, Math.min(to, last)));
      }
    }

    private int entry() {
      return getItem() != null && getItem() < paints.choice().palette().size()
          ? getItem()
          : Grid.CLEAR;
    }

    @Override
    protected void updateItem(@Nullable Integer item, boolean empty) {
      super.updateItem(item, empty);
      refresh();
    }

    private void refresh() {
      Paints.Choice now = paints.choice();
      setGraphic(isEmpty() ? null : color);
      setAccessibleText(isEmpty() ? "" : now.describe(entry()));
      pseudoClassStateChanged(PRIMARY, !isEmpty() && now.left().equals(Paints.Paint.of(entry())));
      pseudoClassStateChanged(
          SECONDARY, !isEmpty() && now.right().equals(Paints.Paint.of(entry())));
      color.show(now.chip(entry()));
    }
  }
}
