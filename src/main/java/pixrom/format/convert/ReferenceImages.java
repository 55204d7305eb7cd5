package pixrom.format.convert;

import java.util.List;
import pixrom.format.Bitmap;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.ReferenceImage;
import pixrom.model.Rounding;
import pixrom.model.Sprite;

/** Makes reference images, small enough to be kept in a project's file. */
public final class ReferenceImages {
  /** About as many pixels as a canvas shows a small sprite with. */
  private static final int ENOUGH_SIDE = 512;

  private ReferenceImages() {}

  /** The first frame of a file's image, in 12-bit colour, with enough detail for a sprite. */
  public static Grid colorsOf(List<Imported> contents, Sprite sprite) {
    if (contents.isEmpty() || !(contents.get(0) instanceof Bitmap image)) {
      throw new InputException(
          "it is not an image", "Choose a PNG, JPEG, GIF, BMP or Aseprite file.");
    }
    int[] pixels = image.flatten(0);
    Bitmap still =
        image.indexed()
            ? Bitmap.ofIndices("", image.width(), image.height(), pixels, image.palette())
            : Bitmap.of("", image.width(), image.height(), pixels);
    int wanted = Math.max(ENOUGH_SIDE, Math.max(sprite.width(), sprite.height()));
    double scale =
        Math.min(
            1,
            (double) Math.min(ReferenceImage.MAX_SIDE, wanted)
                / Math.max(image.width(), image.height()));
    Size size = new Size(scaled(image.width(), scale), scaled(image.height(), scale));
    int[] argb = Scaling.resize(still, size, true, Feedback.NONE).flatten(0);
    return Grid.of(
        size.width(),
        size.height(),
        (x, y) -> {
          int pixel = argb[y * size.width() + x];
          return Bitmap.isOpaque(pixel) ? Rounding.NEAREST.reduce(pixel) : Grid.CLEAR;
        });
  }

  private static int scaled(int length, double scale) {
    return (int) Math.max(1, Math.round(length * scale));
  }
}
