package pixrom.ui.timeline;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.edit.TagEdits;
import pixrom.model.AnimationTag;
import pixrom.model.Sprite;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;

/** The commands that make, change and delete tags. */
final class TagCommands {
  private final Document document;
  private final Dialogs dialogs;
  private final TagChoice choice;
  private final Runnable stopPlaying;

  final Action add;
  final Action edit;
  final Action delete;
  final Action next;

  TagCommands(Document document, Dialogs dialogs, TagChoice choice, Runnable stopPlaying) {
    this.document = document;
    this.dialogs = dialogs;
    this.choice = choice;
    this.stopPlaying = stopPlaying;
    ObservableValue<Boolean> chosen = choice.chosenProperty().map(Optional::isPresent);
    add =
        Action.of("New tag…", this::askForNew)
            .icon(MaterialDesignT.TAG_PLUS_OUTLINE)
            .keys("Shift+T")
            .enabledWhen(document.selects(Sprite.class));
    edit =
        Action.of("Edit tag…", () -> choice.chosen().ifPresent(this::askForChange))
            .enabledWhen(chosen);
    delete =
        document
            .action("Delete tag", state -> TagEdits.remove(state, choice.chosen().orElseThrow()))
            .enabledWhen(chosen);
    next =
        Action.of("Next tag", choice::next)
            .keys("Shift+Period")
            .enabledWhen(document.whenSprite((sprite, focus) -> !sprite.tags().isEmpty()));
  }

  /** Offers the selected frames or, if that is one, those from it up to the next tag or the end. */
  private void askForNew() {
    Sprite sprite = document.state().sprite();
    Focus focus = document.focus();
    int first = focus.firstFrame();
    int end =
        sprite.tags().stream()
            .mapToInt(AnimationTag::first)
            .filter(start -> start > first)
            .min()
            .orElse(sprite.frameCount());
    int last = focus.frames().size() > 1 ? focus.lastFrame() : end - 1;
    String name =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> "Tag " + number)
            .filter(each -> sprite.tag(each).isEmpty())
            .findFirst()
            .orElseThrow();
    ask(
        "New tag",
        "Add",
        new AnimationTag(name, first, last, AnimationTag.Direction.FORWARD, true),
        TagEdits::add);
  }

  private void askForChange(AnimationTag old) {
    ask("Edit tag", "Set", old, (state, tag) -> TagEdits.replace(state, old, tag));
  }

  private void ask(
      String title,
      String verb,
      AnimationTag start,
      BiFunction<EditState, AnimationTag, EditState> change) {
    stopPlaying.run();
    int frames = document.state().sprite().frameCount();
    Form form = new Form();
    TextField name = form.field("Name", new TextField(start.name()));
    Spinner<Integer> first =
        form.field("From frame", Widgets.number("From frame", 1, frames, start.first() + 1));
    Spinner<Integer> last =
        form.field("To frame", Widgets.number("To frame", 1, frames, start.last() + 1));
    ComboBox<AnimationTag.Direction> direction =
        form.field(
            "Direction",
            Widgets.choice(
                "Direction",
                List.of(AnimationTag.Direction.values()),
                each -> Dialogs.sentence(each.words()),
                start.direction()));
    CheckBox loops = form.wide(new CheckBox("Loop"));
    loops.setSelected(start.loops());
    Supplier<Answer> answer =
        () -> {
          AnimationTag tag =
              new AnimationTag(
                  name.getText().strip(),
                  first.getValue() - 1,
                  last.getValue() - 1,
                  direction.getValue(),
                  loops.isSelected());
          return new Answer(tag, change.apply(document.state(), tag));
        };
    dialogs
        .form(title, verb, form, answer)
        .ifPresent(
            given -> {
              document.change(title, unused -> given.state());
              choice.choose(given.tag());
            });
  }

  private record Answer(AnimationTag tag, EditState state) {}
}
