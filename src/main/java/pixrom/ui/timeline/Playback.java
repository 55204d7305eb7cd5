package pixrom.ui.timeline;

import java.util.OptionalLong;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;

/** Steps the selected sprite through its frames, as a 60 Hz monitor would show them. */
final class Playback extends AnimationTimer {
  private static final long VIDEO_FRAME_NANOS = 1_000_000_000L / 60;

  private final Document document;
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private OptionalLong started = OptionalLong.empty();
  private int firstFrame;

  Playback(Document document) {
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
    int frame = sprite.frameAt(firstFrame, (now - started.getAsLong()) / VIDEO_FRAME_NANOS);
    if (frame != document.focus().frame()) {
      document.refocus(focus -> focus.withFrame(frame));
    }
  }
}
