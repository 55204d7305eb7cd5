package pixrom.ui.canvas;

import java.nio.IntBuffer;
import java.util.Optional;
import java.util.UUID;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.image.WritablePixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import pixrom.edit.Clip;
import pixrom.edit.Point;
import pixrom.format.convert.Sprites;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Sprite;

/** Clips on the system's clipboard: as an image for other programs, and exactly for ourselves. */
final class SystemClipboard {
  private static final WritablePixelFormat<IntBuffer> ARGB =
      WritablePixelFormat.getIntArgbInstance();
  private static final DataFormat OUR_CLIP = new DataFormat("application/x-pixrom-clip");

  /** A clip, and where its top-left corner was. */
  record Placed(Clip clip, Point from) {}

  /** The clipboard carries only this token; while it does, the clip kept here is the one meant. */
  private String token = "";

  private Optional<Placed> kept = Optional.empty();

  void put(Placed placed) {
    token = UUID.randomUUID().toString();
    kept = Optional.of(placed);
    ClipboardContent content = new ClipboardContent();
    content.put(OUR_CLIP, token);
    placed
        .clip()
        .palette()
        .ifPresent(palette -> content.putImage(toImage(placed.clip().cells(), palette)));
    Clipboard.getSystemClipboard().setContent(content);
  }

  /** What was copied here, or another program's image reduced to 12 bits. */
  Optional<Placed> get(Feedback feedback) {
    Clipboard clipboard = Clipboard.getSystemClipboard();
    if (clipboard.hasContent(OUR_CLIP) && token.equals(clipboard.getContent(OUR_CLIP))) {
      return kept;
    }
    Optional<Image> image = Optional.ofNullable(clipboard.hasImage() ? clipboard.getImage() : null);
    return image.map(found -> new Placed(toClip(found, feedback), Point.ORIGIN));
  }

  private static Image toImage(Grid cells, Palette palette) {
    int[] colors = palette.argb();
    WritableImage image = new WritableImage(cells.width(), cells.height());
    int[] row = new int[cells.width()];
    for (int y = 0; y < cells.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = cells.get(x, y) == Grid.CLEAR ? 0 : colors[cells.get(x, y)];
      }
      image.getPixelWriter().setPixels(0, y, row.length, 1, ARGB, row, 0, row.length);
    }
    return image;
  }

  private static Clip toClip(Image image, Feedback feedback) {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    Limits.checkSprite(width, height, 1, 1);
    int[] argb = new int[width * height];
    image.getPixelReader().getPixels(0, 0, width, height, ARGB, argb, 0, width);
    Sprite sprite = Sprites.fromArgb("clipboard", width, height, argb, feedback);
    return new Clip(sprite.flatten(0), Optional.of(sprite.palette()));
  }
}
