package pixrom.ui.timeline;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pixrom.model.AnimationTag;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;

/**
 * The tag that Play and the tag commands work on. It holds while the current frame is one of its
 * own.
 */
final class TagChoice {
  private final Document document;
  private final StringProperty name = new SimpleStringProperty("");
  private final ObservableValue<Optional<AnimationTag>> chosen;

  TagChoice(Document document) {
    this.document = document;
    chosen =
        name.flatMap(
            wanted ->
                document.derive(
                    state ->
                        state
                            .item(Sprite.class)
                            .flatMap(sprite -> sprite.tag(wanted))
                            .filter(tag -> tag.contains(state.focus().frame()))));
    document.onSelection(this::clear);
    document.onLoad(this::clear);
  }

  ObservableValue<Optional<AnimationTag>> chosenProperty() {
    return chosen;
  }

  Optional<AnimationTag> chosen() {
    return chosen.getValue();
  }

  /** Chooses a tag, selects its frames, and goes to the one that it starts with. */
  void choose(AnimationTag tag) {
    document.refocus(focus -> focus.withFrames(tag.frames(), tag.frames().get(0)));
    name.set(tag.name());
  }

  void clear() {
    name.set("");
  }

  /** Chooses the next tag, and after the last one none. */
  void next() {
    List<AnimationTag> tags = document.state().sprite().tags();
    int next = chosen().map(tags::indexOf).orElse(-1) + 1;
    if (next < tags.size()) {
      choose(tags.get(next));
    } else {
      clear();
    }
  }
}
