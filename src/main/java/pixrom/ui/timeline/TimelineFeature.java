package pixrom.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Spinner;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.edit.EditState;
import pixrom.edit.FrameEdits;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;

/** Adds the Frame menu, and makes the timeline that the sprite editor shows. */
public final class TimelineFeature implements Feature {
  private final BooleanProperty onionSkin = new SimpleBooleanProperty();
  private final List<Action> buttons = new ArrayList<>();
  private @Nullable Supplier<Region> panel;

  /** Whether the canvas shows the frames before and after, faintly. */
  public ReadOnlyBooleanProperty onionSkinProperty() {
    return onionSkin;
  }

  @Override
  public void install(Workbench bench) {
    Document document = bench.document();
    TagChoice choice = new TagChoice(document);
    BooleanProperty playing = new Playback(document, choice).playingProperty();
    TagCommands tags = new TagCommands(document, bench.dialogs(), choice, () -> playing.set(false));
    bench
        .actions()
        .addAll(PanelPlace.FRAME_TAGS, List.of(tags.add, tags.edit, tags.delete, tags.next));
    installPlaying(bench, playing);
    installFrames(bench, playing);
    buttons.add(tags.add);
    panel =
        () ->
            new TimelinePanel(
                document,
                buttons,
                Lists.appended(bench.actions().in(PanelPlace.FRAME), tags.add),
                choice,
                new TagBar(document, choice, tags));
  }

  private static ObservableValue<Boolean> hasSeveralFrames(Document document) {
    return document.whenSprite((drawn, focus) -> drawn.frameCount() > 1);
  }

  private void installFrames(Workbench bench, BooleanProperty playing) {
    Document document = bench.document();
    ObservableValue<Boolean> sprite = document.selects(Sprite.class);
    ObservableValue<Boolean> several = hasSeveralFrames(document);
    Action add =
        document
            .action("New frame", state -> FrameEdits.add(state, true))
            .icon(MaterialDesignC.CONTENT_DUPLICATE)
            .keys("Alt+N")
            .enabledWhen(sprite);
    Action addEmpty =
        document
            .action("New empty frame", state -> FrameEdits.add(state, false))
            .icon(MaterialDesignP.PLUS)
            .keys("Alt+B")
            .enabledWhen(sprite);
    Action delete =
        document
            .action("Delete frame", FrameEdits::delete)
            .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
            .keys("Alt+C")
            .enabledWhen(several);
    bench
        .actions()
        .addAll(
            PanelPlace.FRAME,
            List.of(
                add,
                addEmpty,
                delete,
                document
                    .action("Move frame earlier", state -> move(state, -1))
                    .enabledWhen(document.whenSprite((drawn, focus) -> focus.frame() > 0)),
                document
                    .action("Move frame later", state -> move(state, 1))
                    .enabledWhen(
                        document.whenSprite(
                            (drawn, focus) -> focus.frame() < drawn.frameCount() - 1)),
                Action.of("Duration…", () -> askDuration(bench, playing))
                    .keys("P")
                    .enabledWhen(sprite)));

    buttons.addAll(List.of(add, addEmpty, delete));
  }

  private void installPlaying(Workbench bench, BooleanProperty playing) {
    Document document = bench.document();
    ObservableValue<Boolean> sprite = document.selects(Sprite.class);
    ObservableValue<Boolean> several = hasSeveralFrames(document);
    Action play =
        Action.toggle("Play", playing)
            .icon(MaterialDesignP.PLAY)
            .keys("Enter")
            .enabledWhen(several);
    Action onion =
        Action.toggle("Onion skin", onionSkin)
            .icon(MaterialDesignA.ANIMATION_OUTLINE)
            .keys("F3")
            .enabledWhen(sprite);
    bench
        .actions()
        .addAll(
            PanelPlace.FRAME_PLAY,
            List.of(
                play,
                Action.of("Previous frame", () -> step(document, -1))
                    .keys("Comma")
                    .enabledWhen(several),
                Action.of("Next frame", () -> step(document, 1))
                    .keys("Period")
                    .enabledWhen(several),
                onion));
    buttons.addAll(List.of(play, onion));
  }

  /** A timeline. This feature must have been installed. */
  public Region newPanel() {
    return Objects.requireNonNull(panel).get();
  }

  private static EditState move(EditState state, int offset) {
    return FrameEdits.move(state, state.focus().frame(), state.focus().frame() + offset);
  }

  private static void step(Document document, int offset) {
    document.refocus(
        focus ->
            focus.withFrame(
                Math.floorMod(focus.frame() + offset, document.state().sprite().frameCount())));
  }

  private static void askDuration(Workbench bench, BooleanProperty playing) {
    // The answer is for the frame on show now.
    playing.set(false);
    EditState state = bench.document().state();
    Form form = new Form();
    Spinner<Integer> duration =
        form.field(
            "Video frames",
            Widgets.number(
                "Video frames",
                1,
                Limits.MAX_DURATION,
                state.sprite().durations().get(state.focus().frame())));
    CheckBox every = form.wide(new CheckBox("For every frame"));
    form.wide(
        Widgets.hint(
            "Hardware counts whole video frames: at 60 Hz, 6 of them last a tenth of a second."));
    bench
        .dialogs()
        .edit(
            bench.document(),
            "Frame duration",
            "Set",
            form,
            now -> FrameEdits.setDuration(now, duration.getValue(), every.isSelected()));
  }
}
