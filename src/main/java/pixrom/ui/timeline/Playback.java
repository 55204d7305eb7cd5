package pixrom.ui.timeline;

import java.util.OptionalLong;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import pixrom.model.AnimationTag;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;

/**
 * Steps the selected sprite through its frames or the chosen tag's, as a 60 Hz monitor would show
 * them.
 */
final class Playback extends AnimationTimer {
  private static final long VIDEO_FRAME_NANOS = 1_000_000_000L / 60;

  private final Document document;
  private final TagChoice tags;
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private OptionalLong started = OptionalLong.empty();
  private int firstFrame;

  Playback(Document document, TagChoice tags) {
    this.tags = tags;
    this.document = document;
    playing.subscribe(
        (was, now) -> {
          started = OptionalLong.empty();
          firstFrame = document.focus().frame();
          if (now) {
            start();
          } else {
            stop();
          }
        });
    tags.chosenProperty()
        .subscribe(
            (was, now) -> {
              started = OptionalLong.empty();
              firstFrame = document.focus().frame();
            });
    document.onSelection(() -> playing.set(false));
  }

  BooleanProperty playingProperty() {
    return playing;
  }

  @Override
  public void handle(long now) {
    Sprite sprite = document.state().item(Sprite.class).orElse(null);
    // A stroke stays on the frame that it began on.
    if (sprite == null || sprite.frameCount() <= Math.max(1, firstFrame) || document.isDrafting()) {
      playing.set(false);
      return;
    }
    started = OptionalLong.of(started.orElse(now));
    long videoFrame = (now - started.getAsLong()) / VIDEO_FRAME_NANOS;
    AnimationTag tag = tags.chosen().orElse(null);
    int frame =
        tag == null ? sprite.frameAt(firstFrame, videoFrame) : sprite.frameAt(tag, videoFrame);
    if (frame != document.focus().frame()) {
      document.refocus(focus -> focus.withFrame(frame));
    }
    if (tag != null && !tag.loops() && videoFrame >= sprite.lengthOf(tag)) {
      playing.set(false);
    }
  }
}
