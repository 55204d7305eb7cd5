package pixrom.ui.timeline;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Spinner;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.edit.FrameEdits;
import pixrom.model.Limits;
import pixrom.model.Sprite;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;

/** The commands that play the frames, and add, order and time the selected ones. */
final class FrameCommands {
  private final Document document;
  private final Dialogs dialogs;
  private final BooleanProperty playing;

  final Action play;
  final Action previous;
  final Action next;
  final Action onion;
  final Action add;
  final Action addEmpty;
  final Action delete;
  final Action duration;

  /** Those that change or select frames. */
  final List<Action> menu;

  FrameCommands(
      Document document, Dialogs dialogs, BooleanProperty playing, BooleanProperty onionSkin) {
    this.document = document;
    this.dialogs = dialogs;
    this.playing = playing;
    ObservableValue<Boolean> sprite = document.selects(Sprite.class);
    ObservableValue<Boolean> several =
        document.whenSprite((drawn, focus) -> drawn.frameCount() > 1);
    play =
        Action.toggle("Play", playing)
            .icon(MaterialDesignP.PLAY)
            .keys("Enter")
            .enabledWhen(several);
    previous = Action.of("Previous frame", () -> step(-1)).keys("Comma").enabledWhen(several);
    next = Action.of("Next frame", () -> step(1)).keys("Period").enabledWhen(several);
    onion =
        Action.toggle("Onion skin", onionSkin)
            .icon(MaterialDesignA.ANIMATION_OUTLINE)
            .keys("F3")
            .enabledWhen(sprite);
    add =
        document
            .action("New frame", state -> FrameEdits.add(state, true))
            .icon(MaterialDesignC.CONTENT_DUPLICATE)
            .keys("Alt+N")
            .enabledWhen(sprite);
    addEmpty =
        document
            .action("New empty frame", state -> FrameEdits.add(state, false))
            .icon(MaterialDesignP.PLUS)
            .keys("Alt+B")
            .enabledWhen(sprite);
    delete =
        document
            .action("Delete frames", FrameEdits::delete)
            .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
            .keys("Alt+C")
            .enabledWhen(
                document.whenSprite((drawn, focus) -> focus.frames().size() < drawn.frameCount()));
    duration = Action.of("Duration…", this::askDuration).keys("P").enabledWhen(sprite);
    menu =
        List.of(
            add,
            addEmpty,
            document
                .action("Duplicate frames", FrameEdits::duplicate)
                .keys("Alt+D")
                .enabledWhen(sprite),
            delete,
            document
                .action("Reverse frames", FrameEdits::reverse)
                .keys("Alt+I")
                .enabledWhen(document.whenSprite((drawn, focus) -> focus.frames().size() > 1)),
            move("Move frames earlier", -1, (drawn, focus) -> focus.firstFrame() > 0),
            move(
                "Move frames later",
                1,
                (drawn, focus) -> focus.lastFrame() < drawn.frameCount() - 1),
            Action.of("Select all frames", this::selectAll).enabledWhen(several),
            duration);
  }

  private Action move(String label, int offset, BiPredicate<Sprite, Focus> hasRoom) {
    return document
        .action(label, state -> FrameEdits.move(state, state.focus().firstFrame() + offset))
        .enabledWhen(document.whenSprite(hasRoom));
  }

  private void step(int offset) {
    int count = document.state().sprite().frameCount();
    document.refocus(focus -> focus.withFrame(Math.floorMod(focus.frame() + offset, count)));
  }

  void selectAll() {
    List<Integer> all = IntStream.range(0, document.state().sprite().frameCount()).boxed().toList();
    document.refocus(focus -> focus.withFrames(all, focus.frame()));
  }

  private void askDuration() {
    // The answer is for the frames that are selected now.
    playing.set(false);
    EditState state = document.state();
    Form form = new Form();
    Spinner<Integer> length =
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
    dialogs.edit(
        document,
        "Frame duration",
        "Set",
        form,
        now -> FrameEdits.setDuration(now, length.getValue(), every.isSelected()));
  }
}
