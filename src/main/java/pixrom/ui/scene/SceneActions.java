package pixrom.ui.scene;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.PlacedBox;
import pixrom.model.Rgb444;
import pixrom.model.Thing;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** The commands that change a scene, in the Hardware menu and on the panels' buttons. */
public final class SceneActions {
  private final SceneModel model;
  private final Action centre;
  private final Action exercise;
  private final Action addRectangle;
  private final List<Action> arranging;

  public SceneActions(Workbench bench, SceneModel model) {
    this.model = model;
    ObservableValue<Boolean> hasThing = model.hasThing();
    ObservableValue<SceneModel.Setting> setting = model.settingProperty();
    centre =
        Action.of("Centre", model::centre)
            .icon(MaterialDesignI.IMAGE_FILTER_CENTER_FOCUS)
            .enabledWhen(hasThing);
    exercise =
        Action.of("Place as in exercise 5.4", model::placeAsInExercise)
            .icon(MaterialDesignS.SCHOOL_OUTLINE)
            .enabledWhen(hasThing);
    addRectangle =
        Action.of("Add rectangle", this::addCentredRectangle)
            .icon(MaterialDesignS.SHAPE_RECTANGLE_PLUS)
            .enabledWhen(setting.map(SceneModel.Setting::editable));
    arranging =
        List.of(
            Action.of("Duplicate in scene", this::duplicate)
                .icon(MaterialDesignC.CONTENT_DUPLICATE)
                .enabledWhen(hasThing),
            Action.of("Bring forward", () -> reorder("Bring forward", 1))
                .icon(MaterialDesignA.ARROW_UP)
                .enabledWhen(
                    setting.map(
                        now ->
                            now.chosen() >= 0 && now.chosen() < now.scene().things().size() - 1)),
            Action.of("Send backward", () -> reorder("Send backward", -1))
                .icon(MaterialDesignA.ARROW_DOWN)
                .enabledWhen(setting.map(now -> now.chosen() > 0)),
            Action.of("Remove from scene", this::remove)
                .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                .enabledWhen(hasThing));
    Stream.concat(Stream.of(centre, exercise, addRectangle), arranging.stream())
        .forEach(action -> bench.actions().add(PanelPlace.SCENE, action));
  }

  public Action centre() {
    return centre;
  }

  public Action exercise() {
    return exercise;
  }

  Action addRectangle() {
    return addRectangle;
  }

  List<Action> arranging() {
    return arranging;
  }

  /** Obeys a key on a view of the scene: arrows nudge, by 8 with Shift, and Delete removes. */
  public void onKey(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    int step = event.isShiftDown() ? 8 : 1;
    switch (event.getCode()) {
      case LEFT -> nudge(-step, 0);
      case RIGHT -> nudge(step, 0);
      case UP -> nudge(0, -step);
      case DOWN -> nudge(0, step);
      case DELETE, BACK_SPACE -> remove();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void nudge(int dx, int dy) {
    model.editThing("Nudge", thing -> thing.movedTo(thing.x() + dx, thing.y() + dy));
  }

  private void addCentredRectangle() {
    int side = Math.max(1, model.setting().scene().mode().height() / 4);
    model.add(
        "Add rectangle",
        model.setting().stage().centred(new PlacedBox(0, 0, side, side, new Rgb444(0xF00))));
  }

  private void duplicate() {
    Thing thing = model.setting().thing().orElseThrow();
    model.add(
        "Duplicate in scene",
        thing.movedTo(
            Math.min(thing.x() + 16, Limits.MAX_POSITION),
            Math.min(thing.y() + 16, Limits.MAX_POSITION)));
  }

  private void reorder(String name, int by) {
    int from = model.setting().chosen();
    model.edit(name, scene -> scene.withThings(Lists.moved(scene.things(), from, from + by)));
    model.choose(from + by);
  }

  void remove() {
    int index = model.setting().chosen();
    if (index >= 0) {
      model.edit(
          "Remove from scene", scene -> scene.withThings(Lists.removed(scene.things(), index)));
    }
  }
}
