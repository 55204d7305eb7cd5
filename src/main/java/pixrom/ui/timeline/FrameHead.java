package pixrom.ui.timeline;

import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import pixrom.edit.Focus;
import pixrom.model.Sprite;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;

/** The top of a frame's column: its number, its picture and its duration. */
final class FrameHead extends Region {
  static final int TEXT_HEIGHT = 16;
  private static final int PICTURE_SIDE = 32;
  static final int HEIGHT = PICTURE_SIDE + 2 * TEXT_HEIGHT;

  private final Label number = new Label();
  private final PictureView picture = new PictureView(PICTURE_SIDE, PICTURE_SIDE);
  private final Label duration = new Label();
  private @Nullable Sprite shown;
  private int shownFrame;

  FrameHead() {
    getStyleClass().add("frame-head");
    number.getStyleClass().add("number");
    duration.getStyleClass().add("duration");
    picture.setCursor(Cursor.OPEN_HAND);
    picture.setPickOnBounds(true);
    getChildren().addAll(number, picture, duration);
  }

  /** Whether a height within the head is that of its picture. */
  static boolean isOnPicture(double y) {
    return y >= TEXT_HEIGHT && y < TEXT_HEIGHT + PICTURE_SIDE;
  }

  void show(Sprite sprite, Focus focus, int frame) {
    if (shown == null || frame != shownFrame || !sprite.changedFrom(shown, frame).isEmpty()) {
      picture.show(Picture.of(sprite, frame));
    }
    shown = sprite;
    shownFrame = frame;
    number.setText(String.valueOf(frame + 1));
    duration.setText(String.valueOf(sprite.durations().get(frame)));
    setAccessibleText("Frame " + (frame + 1));
    pseudoClassStateChanged(Marks.SELECTED, focus.frames().contains(frame));
    pseudoClassStateChanged(Marks.CURRENT, frame == focus.frame());
  }

  @Override
  protected void layoutChildren() {
    double width = getWidth();
    number.resizeRelocate(0, 0, width, TEXT_HEIGHT);
    picture.resizeRelocate((width - PICTURE_SIDE) / 2, TEXT_HEIGHT, PICTURE_SIDE, PICTURE_SIDE);
    duration.resizeRelocate(0, TEXT_HEIGHT + PICTURE_SIDE, width, TEXT_HEIGHT);
  }
}
