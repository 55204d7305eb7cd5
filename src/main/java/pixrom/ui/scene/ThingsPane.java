package pixrom.ui.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import pixrom.model.Item;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** A scene's things, front first, with the form for the chosen one and the scene's background. */
public final class ThingsPane extends VBox {
  private static final List<Integer> GRIDS = List.of(1, 2, 4, 8, 16, 32);

  private final SceneModel model;
  private final ListView<String> list = new ListView<>();
  private boolean following;

  public ThingsPane(SceneModel model, SceneActions actions) {
    this.model = model;
    getStyleClass().add("panel-body");
    HBox tools = Widgets.row(addMenu(actions), Widgets.spacer());
    actions.arranging().forEach(action -> tools.getChildren().add(action.iconButton()));
    list.setAccessibleText("Things in the scene");
    list.getStyleClass().add("panel-list");
    list.setPlaceholder(Widgets.hint("Add a sprite, a screen or a rectangle."));
    list.setMinHeight(100);
    list.setPrefHeight(100);
    list.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.DELETE) {
            actions.remove();
            event.consume();
          }
        });
    setVgrow(list, Priority.ALWAYS);
    model.settingProperty().subscribe(this::follow);
    list.getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (was, row) -> {
              if (!following && row.intValue() >= 0) {
                model.choose(list.getItems().size() - 1 - row.intValue());
              }
            });
    SceneFields<Scene> scene = SceneFields.ofScene(model);
    ComboBox<Integer> snap =
        Widgets.choice(
            "Snap",
            GRIDS,
            grid -> grid == 1 ? "Off" : grid + " pixels, edges and centre",
            model.snapProperty().get());
    model.snapProperty().bind(snap.valueProperty());
    getChildren()
        .addAll(
            tools,
            list,
            new ThingForm(model, actions),
            new Separator(),
            ThingForm.row(
                "Background", scene.color("Background", Scene::background, Scene::withBackground)),
            ThingForm.row("Snap", snap));
  }

  private MenuButton addMenu(SceneActions actions) {
    MenuButton menu =
        new MenuButton(
            "Add", new FontIcon(MaterialDesignP.PLUS), actions.addRectangle().menuItem());
    menu.setOnShowing(
        event -> {
          menu.getItems().remove(1, menu.getItems().size());
          for (Item item : model.setting().stage().project().items()) {
            Things.placing(item, model.setting().scene().mode())
                .ifPresent(thing -> offer(menu, "Add " + item.name(), thing));
            Things.numbering(item)
                .ifPresent(thing -> offer(menu, "Add a number in " + item.name(), thing));
          }
        });
    return Widgets.named(menu, "Add to the scene");
  }

  private void offer(MenuButton menu, String title, Thing thing) {
    menu.getItems()
        .add(
            Action.of(
                    title, () -> model.add("Add to scene", model.setting().stage().centred(thing)))
                .menuItem());
  }

  private void follow(SceneModel.Setting setting) {
    List<String> rows =
        new ArrayList<>(setting.scene().things().stream().map(Things::describe).toList());
    Collections.reverse(rows);
    following = true;
    if (!rows.equals(list.getItems())) {
      list.getItems().setAll(rows);
    }
    list.getSelectionModel().select(setting.chosen() < 0 ? -1 : rows.size() - 1 - setting.chosen());
    following = false;
  }
}
