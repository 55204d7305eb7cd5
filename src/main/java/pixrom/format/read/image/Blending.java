package pixrom.format.read.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pixrom.format.Bitmap;
import pixrom.model.Feedback;

/**
 * Makes layers that show through each other opaque. Each such pixel takes the colour that it had on
 * screen, so the layers stay apart and together look as they did in the editor that saved them.
 */
final class Blending {
  /**
   * How a layer was drawn.
   *
   * @param opacities from 0 to 255, for each frame
   */
  record Style(BlendMode mode, int[] opacities) {
    boolean isPlain() {
      return mode == BlendMode.NORMAL && Arrays.stream(opacities).allMatch(o -> o == 0xFF);
    }
  }

  private final int[] shown;
  private final int frame;
  private long mixed;

  private Blending(int pixels, int frame) {
    shown = new int[pixels];
    this.frame = frame;
  }

  /** The bitmap, whose layers have these styles, with nothing left to blend. */
  static Bitmap baked(Bitmap layered, List<Style> styles, Feedback feedback) {
    if (styles.stream().allMatch(Style::isPlain) && !showsThrough(layered)) {
      return layered;
    }
    Bitmap bitmap = layered.trueColor();
    List<Bitmap.Plane> planes =
        bitmap.planes().stream()
            .map(plane -> plane.withCels(new ArrayList<>(plane.cels())))
            .toList();
    long mixed = 0;
    for (int frame = 0; frame < bitmap.frameCount(); frame++) {
      Blending blending = new Blending(bitmap.width() * bitmap.height(), frame);
      for (int layer = 0; layer < planes.size(); layer++) {
        if (planes.get(layer).visible()) {
          blending.bake(planes.get(layer).cels(), styles.get(layer));
        }
      }
      mixed += blending.mixed;
      feedback.progress((double) frame / bitmap.frameCount());
    }
    if (mixed > 0) {
      feedback.warn(
          "Layers have no opacity or blend mode here, so "
              + mixed
              + " of their pixels now hold the mixed colour that they showed.");
    }
    return new Bitmap(
        bitmap.name(),
        bitmap.width(),
        bitmap.height(),
        planes,
        bitmap.durations(),
        bitmap.palette(),
        false,
        bitmap.tags());
  }

  private static boolean showsThrough(Bitmap bitmap) {
    return bitmap.planes().stream()
        .filter(Bitmap.Plane::visible)
        .skip(1)
        .flatMap(plane -> plane.cels().stream())
        .distinct()
        .flatMapToInt(Arrays::stream)
        .anyMatch(pixel -> (bitmap.argb(pixel) >>> 24) % 0xFF != 0);
  }

  private void bake(List<int[]> cels, Style style) {
    int[] cel = cels.get(frame);
    int[] baked = new int[cel.length];
    for (int i = 0; i < cel.length; i++) {
      int alpha = ((cel[i] >>> 24) * style.opacities()[frame] + 127) / 0xFF;
      if (alpha > 0) {
        boolean covers = shown[i] == 0 || (alpha == 0xFF && style.mode() == BlendMode.NORMAL);
        int pixel = alpha << 24 | cel[i] & 0xFFFFFF;
        shown[i] = covers ? pixel : style.mode().over(shown[i], pixel);
        baked[i] = shown[i];
        mixed += covers ? 0 : 1;
      }
    }
    if (!Arrays.equals(cel, baked)) {
      cels.set(frame, baked);
    }
  }
}
