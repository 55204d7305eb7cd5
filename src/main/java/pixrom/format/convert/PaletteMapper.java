package pixrom.format.convert;

import java.util.Arrays;
import pixrom.format.Bitmap;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Swatch;

/** Gives each ARGB pixel an entry of a palette. */
public final class PaletteMapper {
  private static final int UNKNOWN = -1;

  private final Palette palette;
  private final Rounding rounding;
  private final Dither dither;

  /** The entry for each 12-bit colour, found when it is first needed. */
  private final int[] entries = new int[Census.COLORS];

  /** How far, at eight bits a channel, the ordered pattern moves a colour. */
  private final int spread;

  public PaletteMapper(Palette palette, Rounding rounding, Dither dither) {
    this.palette = palette;
    this.rounding = rounding;
    this.dither = dither;
    Arrays.fill(entries, UNKNOWN);
    for (int i = palette.size() - 1; i >= 0; i--) {
      if (!palette.get(i).transparent()) {
        entries[palette.get(i).color().value()] = i;
      }
    }
    spread = dither == Dither.ORDERED ? meanGap() : 0;
  }

  /** The pixels, row by row, as palette indices. Those under half alpha are clear. */
  public Grid map(int width, int height, int[] argb) {
    Grid.Editor grid = Grid.clear(width, height).edit();
    char[] row = new char[width];
    int[] errors = new int[3 * (width + 2)];
    for (int y = 0; y < height; y++) {
      if (dither == Dither.FLOYD_STEINBERG) {
        errors = diffuse(argb, y, row, errors);
      } else {
        mapRow(argb, y, row);
      }
      grid.setRow(y, row);
    }
    return grid.snapshot();
  }

  private void mapRow(int[] argb, int y, char[] row) {
    for (int x = 0; x < row.length; x++) {
      int pixel = argb[y * row.length + x];
      if (Bitmap.isOpaque(pixel)) {
        row[x] = (char) entry(spread == 0 ? pixel : patterned(pixel, x, y));
      } else {
        row[x] = Grid.CLEAR;
      }
    }
  }

  /** The colour moved by the Bayer pattern, unless the palette has it exactly. */
  private int patterned(int pixel, int x, int y) {
    if (shown(entry(pixel)) == pixel) {
      return pixel;
    }
    int rank = 0;
    for (int bit = 0; bit < 3; bit++) {
      rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1;
    }
    int offset = (2 * rank - 63) * spread / 128;
    int moved = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      moved |= clamp((pixel >> shift & 0xFF) + offset) << shift;
    }
    return moved;
  }

  /** Maps a row, given the sixteenths of error passed down to it; returns those for the next. */
  private int[] diffuse(int[] argb, int y, char[] row, int[] errors) {
    int[] below = new int[errors.length];
    for (int x = 0; x < row.length; x++) {
      int pixel = argb[y * row.length + x];
      if (!Bitmap.isOpaque(pixel)) {
        row[x] = Grid.CLEAR;
        continue;
      }
      int at = 3 * (x + 1);
      int wanted = 0;
      for (int c = 0; c < 3; c++) {
        wanted |= clamp((pixel >> 8 * c & 0xFF) + (errors[at + c] + 8 >> 4)) << 8 * c;
      }
      row[x] = (char) entry(wanted);
      for (int c = 0; c < 3; c++) {
        int error = (wanted >> 8 * c & 0xFF) - (shown(row[x]) >> 8 * c & 0xFF);
        errors[at + 3 + c] += 7 * error;
        below[at - 3 + c] += 3 * error;
        below[at + c] += 5 * error;
        below[at + 3 + c] += error;
      }
    }
    return below;
  }

  private static int clamp(int channel) {
    return Math.max(0, Math.min(0xFF, channel));
  }

  private int shown(int entry) {
    return palette.get(entry).color().argb();
  }

  private int entry(int rgb) {
    int color = rounding.reduce(rgb);
    if (entries[color] == UNKNOWN) {
      entries[color] = nearest(new Rgb444(color), 0);
    }
    if (entries[color] == UNKNOWN) {
      throw new InputException("the palette has no colour to map to", "Choose another palette.");
    }
    return entries[color];
  }

  /** The closest opaque entry that is at least so far away, or {@link #UNKNOWN}. */
  private int nearest(Rgb444 color, int minDistance) {
    int best = UNKNOWN;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < palette.size(); i++) {
      int distance = palette.get(i).color().distanceTo(color);
      if (distance < least && distance >= minDistance && !palette.get(i).transparent()) {
        best = i;
        least = distance;
      }
    }
    return best;
  }

  /** The mean step from a colour to its nearest neighbour, in the channel that differs most. */
  private int meanGap() {
    long sum = 0;
    for (Swatch swatch : palette.swatches()) {
      Rgb444 one = swatch.color();
      int neighbour = nearest(one, 1);
      Rgb444 other = neighbour == UNKNOWN ? one : palette.get(neighbour).color();
      int redOrGreen =
          Math.max(Math.abs(one.red() - other.red()), Math.abs(one.green() - other.green()));
      sum += 17L * Math.max(redOrGreen, Math.abs(one.blue() - other.blue()));
    }
    return (int) (sum / Math.max(1, palette.size()));
  }
}
