package pixrom.ui.scene;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pixrom.model.Limits;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedMap.Scroll;
import pixrom.model.PlacedSprite;
import pixrom.model.PlacedSprite.Look;
import pixrom.model.PlacedSprite.Motion;
import pixrom.model.Thing;
import pixrom.ui.widget.Widgets;

/** The fields of the chosen thing: its position, and whatever else its kind has. */
public final class ThingForm extends VBox {
  private static final int LABEL_WIDTH = 76;

  ThingForm(SceneModel model, SceneActions actions) {
    super(8);
    getChildren()
        .add(
            SceneFields.ofThing(model, Thing.class)
                .whenPresent(
                    row(
                        "Position",
                        position(model),
                        actions.centre().iconButton(),
                        actions.exercise().iconButton())));
    List<Node> ofSprite =
        List.of(
            sprite(SceneFields.ofThing(model, PlacedSprite.class)),
            GameRows.swap(model),
            GameRows.copies(model));
    List<Node> ofScreen = List.of(GameRows.screen(model));
    List<Node> ofNumber = List.of(GameRows.number(model));
    Node role = GameRows.role(model);
    List<Node> ofBox = List.of(box(SceneFields.ofThing(model, PlacedBox.class)));
    List<Node> ofMap = List.of(map(SceneFields.ofThing(model, PlacedMap.class)));
    List<Node> none = List.of();
    model
        .settingProperty()
        .map(
            now ->
                now.thing()
                    .map(
                        thing ->
                            thing.match(
                                sprite -> ofSprite,
                                screen -> ofScreen,
                                box -> ofBox,
                                map -> ofMap,
                                number -> ofNumber))
                    .orElse(none))
        .subscribe(
            rows -> {
              getChildren().remove(1, getChildren().size());
              getChildren().addAll(rows);
              getChildren().add(role);
            });
  }

  /** The chosen thing's x and y, side by side. */
  public static HBox position(SceneModel model) {
    SceneFields<Thing> fields = SceneFields.ofThing(model, Thing.class);
    int max = Limits.MAX_POSITION;
    return Widgets.row(
        new Label("x"),
            narrow(
                fields.number(
                    "X position", -max, max, Thing::x, (thing, x) -> thing.movedTo(x, thing.y()))),
        new Label("y"),
            narrow(
                fields.number(
                    "Y position", -max, max, Thing::y, (thing, y) -> thing.movedTo(thing.x(), y))));
  }

  private static Node narrow(Spinner<Integer> spinner) {
    spinner.setPrefWidth(78);
    return spinner;
  }

  private static Node box(SceneFields<PlacedBox> fields) {
    int max = Limits.MAX_POSITION;
    return fields.whenPresent(
        new VBox(
            8,
            row(
                "Size",
                fields.number(
                    "Width",
                    1,
                    max,
                    PlacedBox::width,
                    (box, width) -> box.withSize(width, box.height())),
                new Label("×"),
                fields.number(
                    "Height",
                    1,
                    max,
                    PlacedBox::height,
                    (box, height) -> box.withSize(box.width(), height))),
            row(
                "Colour",
                fields.color("Rectangle colour", PlacedBox::color, PlacedBox::withColor))));
  }

  private static Node map(SceneFields<PlacedMap> map) {
    SceneFields<Scroll> scroll = map.part(PlacedMap::scroll, PlacedMap::withScroll);
    int max = Limits.MAX_POSITION;
    int far = Scroll.MAX_OFFSET;
    int fast = Scroll.MAX_SPEED;
    return map.whenPresent(
        new VBox(
            8,
            row(
                "Window",
                map.number(
                    "Window width",
                    1,
                    max,
                    PlacedMap::width,
                    (old, width) -> old.withSize(width, old.height())),
                new Label("×"),
                map.number(
                    "Window height",
                    1,
                    max,
                    PlacedMap::height,
                    (old, height) -> old.withSize(old.width(), height))),
            row(
                "Scale",
                map.number(
                    "Map scale", 1, Limits.MAX_SCALE, PlacedMap::scale, PlacedMap::withScale)),
            row(
                "Scroll",
                narrow(
                    scroll.number(
                        "Scroll across",
                        -far,
                        far,
                        Scroll::x,
                        (old, x) -> new Scroll(x, old.y(), old.vx(), old.vy()))),
                narrow(
                    scroll.number(
                        "Scroll down",
                        -far,
                        far,
                        Scroll::y,
                        (old, y) -> new Scroll(old.x(), y, old.vx(), old.vy())))),
            row(
                "Speed",
                narrow(
                    scroll.number(
                        "Scroll speed across",
                        -fast,
                        fast,
                        Scroll::vx,
                        (old, vx) -> new Scroll(old.x(), old.y(), vx, old.vy()))),
                narrow(
                    scroll.number(
                        "Scroll speed down",
                        -fast,
                        fast,
                        Scroll::vy,
                        (old, vy) -> new Scroll(old.x(), old.y(), old.vx(), vy)))),
            Widgets.hint("A speed of 16 is one pixel of the map a frame.")));
  }

  private static Node sprite(SceneFields<PlacedSprite> sprite) {
    SceneFields<Look> look = sprite.part(PlacedSprite::look, PlacedSprite::withLook);
    SceneFields<Motion> motion = sprite.part(PlacedSprite::motion, PlacedSprite::withMotion);
    int speed = Motion.MAX_SPEED;
    return sprite.whenPresent(
        new VBox(
            8,
            row(
                "Scale",
                look.number("Scale", 1, Limits.MAX_SCALE, Look::scale, Look::withScale),
                look.flag("Transparent", Look::transparent, Look::withTransparent)),
            row(
                "Flip",
                look.flag(
                    "Left to right", Look::flipH, (old, on) -> old.withFlips(on, old.flipV())),
                look.flag(
                    "Top to bottom", Look::flipV, (old, on) -> old.withFlips(old.flipH(), on))),
            row(
                "First frame",
                motion.number(
                    "First frame",
                    1,
                    Limits.MAX_FRAMES,
                    old -> old.frame() + 1,
                    (old, frame) -> new Motion(frame - 1, old.playing(), old.vx(), old.vy())),
                motion.flag(
                    "Play the animation",
                    Motion::playing,
                    (old, on) -> new Motion(old.frame(), on, old.vx(), old.vy()))),
            row(
                "Bounce",
                motion.number(
                    "Speed across",
                    -speed,
                    speed,
                    Motion::vx,
                    (old, vx) -> new Motion(old.frame(), old.playing(), vx, old.vy())),
                motion.number(
                    "Speed down",
                    -speed,
                    speed,
                    Motion::vy,
                    (old, vy) -> new Motion(old.frame(), old.playing(), old.vx(), vy)),
                Widgets.hint("pixels a frame"))));
  }

  /** Rows come and go, so their labels have one width instead of sharing a grid. */
  static HBox row(String title, Node... controls) {
    Label label = new Label(title);
    label.setMinWidth(LABEL_WIDTH);
    HBox row = Widgets.row(label);
    row.getChildren().addAll(controls);
    return row;
  }
}
