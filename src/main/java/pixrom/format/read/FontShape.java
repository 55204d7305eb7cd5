package pixrom.format.read;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pixrom.memory.MemoryImage;
import pixrom.model.Limits;

/**
 * How a font lies in bare words, worked out from what letters look like.
 *
 * @param height the rows of a glyph, each one word
 * @param firstCode the code of the first glyph
 * @param leftHigh whether a row's left pixel is its highest bit
 * @param text whether it plainly has a space and ten digits where ASCII has them
 */
public record FontShape(int height, int firstCode, boolean leftHigh, boolean text) {
  private static final int MIN_GLYPHS = 10;
  private static final int MAX_GLYPHS = 1024;
  private static final int MIN_HEIGHT = 5;

  /** Letters whose ink is mostly on their left. */
  private static final String LEFT_HEAVY = "EFLP";

  /** The font that the words seem to be, if they seem to be one. */
  public static Optional<FontShape> of(MemoryImage rows) {
    int best = 0;
    double bestScore = 0.4;
    for (int height = MIN_HEIGHT; height <= Limits.MAX_GLYPH_SIDE; height++) {
      double score = score(rows, height);
      if (score > bestScore) {
        best = height;
        // A multiple of the true height scores about as well, and must not win.
        bestScore = score + 0.15;
      }
    }
    return best == 0 ? Optional.empty() : Optional.of(of(rows, best));
  }

  /** The likeliest first code and bit order for glyphs of a known height. */
  public static FontShape of(MemoryImage rows, int height) {
    int count = rows.depth() / height;
    boolean printable = count >= 90 && count <= 96 || count == 224;
    int first = printable && isBlank(rows, 0, height) && !isBlank(rows, 1, height) ? ' ' : 0;
    boolean text =
        first + count > '9'
            && isBlank(rows, ' ' - first, height)
            && IntStream.rangeClosed('0' - first, '9' - first)
                    .filter(digit -> !isBlank(rows, digit, height))
                    .mapToObj(digit -> Arrays.toString(glyph(rows, digit, height)))
                    .distinct()
                    .count()
                == 10;
    int lean = text && first + count > 'Z' ? lettersLean(rows, height, first) : 0;
    return new FontShape(height, first, lean == 0 ? !hasGapOnHighSide(rows) : lean > 0, text);
  }

  /**
   * If the bytes are the columns of a text font of 8x8, and not its rows: whether a column's top is
   * its highest bit. A hyphen then takes several bytes and an exclamation mark few, and a full stop
   * shows the bottom.
   */
  public static Optional<Boolean> topHighIfColumns(MemoryImage bytes) {
    FontShape shape = of(bytes, Byte.SIZE);
    if (!shape.text() || bytes.depth() % Byte.SIZE != 0) {
      return Optional.empty();
    }
    IntFunction<long[]> inked =
        code ->
            Arrays.stream(glyph(bytes, code - shape.firstCode(), Byte.SIZE))
                .filter(word -> word != 0)
                .toArray();
    long[] hyphen = inked.apply('-');
    long[] stop = inked.apply('.');
    boolean columns =
        hyphen.length >= 3
            && stop.length > 0
            && inked.apply('!').length <= 4
            && Arrays.stream(hyphen)
                .allMatch(word -> word == hyphen[0] && Long.bitCount(word) <= 2);
    return columns ? Optional.of(stop[0] < hyphen[0]) : Optional.empty();
  }

  /** Whether the words look like glyphs of this height. */
  public static boolean fits(MemoryImage rows, int height) {
    return score(rows, height) > 0.4;
  }

  /** How much more often a glyph's top or bottom row is blank than its middle one. */
  private static double score(MemoryImage rows, int height) {
    int count = rows.depth() / height;
    if (rows.depth() % height != 0
        || count > MAX_GLYPHS
        || rows.wordBits() < 4
        || rows.wordBits() > Limits.MAX_GLYPH_SIDE) {
      return 0;
    }
    int drawn = 0;
    int top = 0;
    int middle = 0;
    int bottom = 0;
    for (int glyph = 0; glyph < count; glyph++) {
      if (!isBlank(rows, glyph, height)) {
        drawn++;
        top += blank(rows, glyph * height);
        middle += blank(rows, glyph * height + height / 2);
        bottom += blank(rows, glyph * height + height - 1);
      }
    }
    return drawn < MIN_GLYPHS ? 0 : (double) (Math.max(top, bottom) - middle) / drawn;
  }

  private static int blank(MemoryImage rows, int address) {
    return rows.word(address) == 0 ? 1 : 0;
  }

  private static boolean isBlank(MemoryImage rows, int glyph, int height) {
    return IntStream.range(0, height).allMatch(y -> rows.word(glyph * height + y) == 0);
  }

  /** 1 if the telling letters all lean to the high bits, -1 if to the low ones, else 0. */
  private static int lettersLean(MemoryImage rows, int height, int firstCode) {
    return LEFT_HEAVY.chars().map(c -> Long.signum(lean(glyph(rows, c - firstCode, height)))).sum()
        / LEFT_HEAVY.length();
  }

  /** Fonts leave the gap between letters on the right: one column, that is seldom lit. */
  private static boolean hasGapOnHighSide(MemoryImage rows) {
    int top = rows.wordBits() - 1;
    return top > 2
        && 3 * lit(rows, top) < lit(rows, 0)
        && lit(rows, 0) < 3 * lit(rows, top - 2)
        && lit(rows, 0) > 4 * MIN_GLYPHS;
  }

  private static long lit(MemoryImage rows, int bit) {
    return IntStream.range(0, rows.depth()).mapToLong(row -> rows.field(row, bit, 1)).sum();
  }

  private static long[] glyph(MemoryImage rows, int index, int height) {
    return IntStream.range(index * height, (index + 1) * height).mapToLong(rows::word).toArray();
  }

  /** Positive if a glyph's ink is mostly in the higher of the bits that it uses. */
  private static long lean(long[] glyph) {
    long used = Arrays.stream(glyph).reduce(0, (a, b) -> a | b);
    int twiceMiddle = Long.numberOfTrailingZeros(used) + 63 - Long.numberOfLeadingZeros(used);
    long lean = 0;
    for (long row : glyph) {
      for (int bit = 0; bit < Limits.MAX_GLYPH_SIDE; bit++) {
        lean += (row >> bit & 1) * (2 * bit - twiceMiddle);
      }
    }
    return lean;
  }
}
