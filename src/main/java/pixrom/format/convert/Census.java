package pixrom.format.convert;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Bitmap;
import pixrom.model.Feedback;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;

/** Counts a picture's colours, and what rounding them to 12 bits and two alphas loses. */
final class Census {
  static final int COLORS = 4096;

  private final Rounding rounding;
  private final long[] uses = new long[COLORS];
  private final List<Rgb444> firstSeen = new ArrayList<>();
  private final long[] seenBits = new long[1 << 18];
  private int fullColors;
  private long rounded;
  private long madeOpaque;
  private long madeClear;

  Census(Bitmap picture, Rounding rounding) {
    this.rounding = rounding;
    for (Bitmap.Plane plane : picture.planes()) {
      for (int[] cel : plane.cels()) {
        for (int start = 0; start < cel.length; start += picture.width()) {
          countRow(picture, cel, start, start + picture.width());
        }
      }
    }
  }

  private void countRow(Bitmap picture, int[] cel, int start, int end) {
    for (int i = start; i < end; ) {
      int first = i++;
      while (i < end && cel[i] == cel[first]) {
        i++;
      }
      count(picture.argb(cel[first]), i - first);
    }
  }

  private void count(int argb, int pixels) {
    int alpha = argb >>> 24;
    if (!Bitmap.isOpaque(argb)) {
      madeClear += alpha == 0 ? 0 : pixels;
      return;
    }
    madeOpaque += alpha == 0xFF ? 0 : pixels;
    int rgb = argb & 0xFFFFFF;
    int color = rounding.reduce(rgb);
    if (uses[color] == 0) {
      firstSeen.add(new Rgb444(color));
    }
    uses[color] += pixels;
    rounded += Rgb444.widen(color) == rgb ? 0 : pixels;
    fullColors += (int) (~seenBits[rgb >> 6] >>> rgb & 1);
    seenBits[rgb >> 6] |= 1L << rgb;
  }

  /** The 12-bit colours, in the order in which they first appear. */
  List<Rgb444> colors() {
    return firstSeen;
  }

  long uses(Rgb444 color) {
    return uses[color.value()];
  }

  void report(Feedback feedback) {
    if (rounded > 0) {
      String merged =
          fullColors > firstSeen.size()
              ? "; " + Counts.of(fullColors, "colour") + " became " + Counts.of(firstSeen.size())
              : ", and merged no colours";
      feedback.warn("Rounding to 12 bits changed " + Counts.of(rounded, "pixel") + merged + ".");
    }
    if (madeOpaque + madeClear > 0) {
      feedback.warn(
          "Of "
              + Counts.of(madeOpaque + madeClear, "partly transparent pixel")
              + ", "
              + Counts.of(madeOpaque)
              + " became opaque and "
              + Counts.of(madeClear)
              + " transparent.");
    }
  }
}
