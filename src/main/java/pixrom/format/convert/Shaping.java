package pixrom.format.convert;

import org.jspecify.annotations.Nullable;
import pixrom.format.ImportLimits;
import pixrom.format.Size;
import pixrom.model.Glyph;
import pixrom.model.Limits;

/**
 * Changes to a picture's shape, made in the order of these components.
 *
 * @param unscale the enlargement to undo: 1 for none, or {@link #DETECT}
 * @param slice the size of a sheet's cells
 * @param margin the pixels before a sheet's first cell
 * @param spacing the pixels between a sheet's cells
 * @param smooth whether resizing averages pixels instead of picking the nearest
 */
public record Shaping(
    int unscale,
    @Nullable Size slice,
    int margin,
    int spacing,
    @Nullable Size resize,
    boolean smooth) {
  public static final Shaping NONE = new Shaping(1, null, 0, 0, null, false);

  /** Asks for the largest enlargement that the picture fits. */
  public static final int DETECT = 0;

  public Shaping {
    Limits.checkRange("an enlargement", unscale, DETECT, Limits.MAX_SIDE);
    Limits.checkRange("a sheet's margin", margin, 0, Limits.MAX_SIDE);
    Limits.checkRange("a sheet's spacing", spacing, 0, Limits.MAX_SIDE);
  }

  /** Refuses an image of this size if the result is sure to be too large for what it becomes. */
  public void checkResult(Size image, Target target) {
    ImportLimits.checkPicture(image.width(), image.height(), 1, 1);
    if (target == Target.FONT) {
      if (resize != null) {
        Glyph.checkSize(resize.width(), resize.height());
      }
    } else if (resize != null) {
      Sprites.checkFits(resize, 1, 1);
    } else if (changesNothing() && !target.makesTiles()) {
      Sprites.checkFits(image, 1, 1);
    }
  }

  boolean changesNothing() {
    return unscale == 1 && slice == null && resize == null;
  }
}
