package pixrom.ui.scene;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Palette;
import pixrom.model.PlacedNumber;
import pixrom.model.PlacedNumber.Style;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.PlacedSprite.Copies;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.ThingRole;
import pixrom.ui.widget.Widgets;
import pixrom.video.LineBudget;

/**
 * The rows of the thing form that matter to games: names, arrays, numbers and text over a picture.
 */
final class GameRows {
  private static final int NAME_WIDTH = 96;
  private static final int NUMBER_WIDTH = 78;

  private GameRows() {}

  static Node role(SceneModel model) {
    SceneFields<Thing> thing = SceneFields.ofThing(model, Thing.class);
    SceneFields<ThingRole> role = thing.part(Thing::role, Thing::withRole);
    TextField name = role.text("Name in the rules", ThingRole::name, ThingRole::withName);
    name.promptTextProperty()
        .bind(model.settingProperty().map(now -> now.thing().map(Thing::title).orElse("")));
    TextField group = role.text("Group, for collisions", ThingRole::group, ThingRole::withGroup);
    group.setPromptText("Group");
    name.setPrefWidth(NAME_WIDTH);
    group.setPrefWidth(NUMBER_WIDTH);
    return thing.whenPresent(
        ThingForm.row(
            "Name",
            name,
            group,
            unclipped(role.flag("Hidden", ThingRole::hidden, ThingRole::withHidden))));
  }

  /** The choice among a sprite's palette swaps, if it has any. */
  static Node swap(SceneModel model) {
    ObservableValue<List<String>> swaps =
        model
            .settingProperty()
            .map(
                now ->
                    now.thing()
                        .flatMap(Thing::shown)
                        .flatMap(shown -> now.stage().project().find(Sprite.class, shown.name()))
                        .map(sprite -> Lists.inserted(sprite.palette().swaps(), 0, Palette.NO_SWAP))
                        .orElse(List.of(Palette.NO_SWAP)));
    Node box =
        SceneFields.ofThing(model, PlacedSprite.class)
            .choice(
                "Palette swap",
                swaps,
                swap -> swap.isEmpty() ? "Its own colours" : swap,
                placed -> placed.look().swap(),
                PlacedSprite::withSwap);
    return Widgets.shownWhen(ThingForm.row("Swap", box), swaps.map(all -> all.size() > 1));
  }

  static Node copies(SceneModel model) {
    SceneFields<Copies> copies =
        SceneFields.ofThing(model, PlacedSprite.class)
            .part(PlacedSprite::copies, PlacedSprite::withCopies);
    ObservableValue<Boolean> several = model.settingProperty().map(now -> arrayIn(now).isPresent());
    return new VBox(
        8,
        ThingForm.row(
            "Copies",
            narrow(
                copies.number(
                    "Copies",
                    1,
                    Copies.MAX_COUNT,
                    Copies::count,
                    (old, count) -> new Copies(count, old.perRow(), old.stepX(), old.stepY()))),
            Widgets.shownWhen(
                Widgets.row(
                    new Label("in rows of"),
                    narrow(
                        copies.number(
                            "Copies in a row",
                            1,
                            Copies.MAX_COUNT,
                            Copies::perRow,
                            (old, perRow) ->
                                new Copies(old.count(), perRow, old.stepX(), old.stepY())))),
                several)),
        Widgets.shownWhen(
            ThingForm.row(
                "Spacing",
                narrow(
                    copies.number(
                        "Spacing across",
                        0,
                        Copies.MAX_STEP,
                        Copies::stepX,
                        (old, step) -> new Copies(old.count(), old.perRow(), step, old.stepY()))),
                narrow(
                    copies.number(
                        "Spacing down",
                        0,
                        Copies.MAX_STEP,
                        Copies::stepY,
                        (old, step) -> new Copies(old.count(), old.perRow(), old.stepX(), step)))),
            several),
        crowding(model));
  }

  private static Optional<PlacedSprite> arrayIn(SceneModel.Setting now) {
    return now.thing()
        .filter(PlacedSprite.class::isInstance)
        .map(PlacedSprite.class::cast)
        .filter(PlacedSprite::isArray);
  }

  /** Says when a line has more copies than it can hold. */
  private static Node crowding(SceneModel model) {
    Label warning = new Label();
    warning.setWrapText(true);
    warning.setMinHeight(Region.USE_PREF_SIZE);
    warning.getStyleClass().add(Styles.WARNING);
    warning
        .textProperty()
        .bind(
            model
                .settingProperty()
                .map(
                    now ->
                        arrayIn(now)
                            .flatMap(array -> LineBudget.warning(now.stage(), array))
                            .orElse("")));
    return Widgets.shownWhen(warning, warning.textProperty().map(text -> !text.isEmpty()));
  }

  static Node screen(SceneModel model) {
    return ThingForm.row(
        "Cells",
        SceneFields.ofThing(model, PlacedScreen.class)
            .flag(
                "Transparent background",
                PlacedScreen::transparent,
                PlacedScreen::withTransparent));
  }

  static Node number(SceneModel model) {
    SceneFields<PlacedNumber> number = SceneFields.ofThing(model, PlacedNumber.class);
    SceneFields<Style> style = number.part(PlacedNumber::style, PlacedNumber::withStyle);
    ObservableValue<Boolean> inFont =
        model
            .settingProperty()
            .map(
                now ->
                    now.thing()
                        .flatMap(Thing::shown)
                        .filter(item -> item.kind() == Item.Kind.FONT)
                        .isPresent());
    return new VBox(
        8,
        ThingForm.row(
            "Value",
            number.number(
                "Value", 0, PlacedNumber.MAX_VALUE, PlacedNumber::value, PlacedNumber::withValue)),
        ThingForm.row(
            "Digits",
            style.number(
                "Digits",
                1,
                Style.MAX_PLACES,
                Style::places,
                (old, places) -> new Style(places, old.zeros(), old.scale(), old.color())),
            style.flag(
                "Leading zeros",
                Style::zeros,
                (old, zeros) -> new Style(old.places(), zeros, old.scale(), old.color()))),
        ThingForm.row(
            "Scale",
            style.number(
                "Number scale",
                1,
                Limits.MAX_SCALE,
                Style::scale,
                (old, scale) -> new Style(old.places(), old.zeros(), scale, old.color()))),
        Widgets.shownWhen(
            ThingForm.row(
                "Colour",
                style.color(
                    "Number colour",
                    Style::color,
                    (old, color) -> new Style(old.places(), old.zeros(), old.scale(), color))),
            inFont));
  }

  private static Node narrow(Region field) {
    field.setPrefWidth(NUMBER_WIDTH);
    return field;
  }

  private static Node unclipped(Region control) {
    control.setMinWidth(Region.USE_PREF_SIZE);
    return control;
  }
}
