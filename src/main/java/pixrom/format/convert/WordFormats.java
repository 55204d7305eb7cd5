package pixrom.format.convert;

import java.util.BitSet;
import java.util.stream.IntStream;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;

/** What the width of a memory's words says about their pixel format. */
final class WordFormats {
  /** Fewer words than these are too few to judge by the numbers that they use. */
  private static final int MANY = 64;

  private static final int MOST_EDGES = 1 << 18;

  private WordFormats() {}

  /** The bits that the largest word needs. */
  static int usedBits(MemoryImage words) {
    if (words.wordBits() > Long.SIZE) {
      return words.wordBits();
    }
    long all = 1;
    for (int address = 0; address < words.depth(); address++) {
      all |= words.word(address);
    }
    return Long.SIZE - Long.numberOfLeadingZeros(all);
  }

  /** The usual format for one pixel a word. Small values are often kept in wider words. */
  static PixelFormat usual(MemoryImage words) {
    int bits = words.wordBits();
    int used = usedBits(words);
    if ((bits == Byte.SIZE || bits == Integer.SIZE) && used <= 4) {
      return used == 1 ? PixelFormat.MONO : PixelFormat.INDEX;
    }
    if (bits <= Byte.SIZE && usual(bits).bits() > 1 && isNumbered(words)) {
      return PixelFormat.INDEX;
    }
    return bits > 12 && bits != 24 && used <= 12 ? PixelFormat.RGB444 : usual(bits);
  }

  /**
   * Indices use nearly every number up to their highest, as a picture's colours do not. Nor has a
   * picture of many colours hardly any red in them all.
   */
  private static boolean isNumbered(MemoryImage words) {
    BitSet seen = new BitSet();
    IntStream.range(0, words.depth()).forEach(i -> seen.set((int) words.word(i)));
    int count = seen.cardinality();
    int all = 1 << words.wordBits();
    if (all == 8) {
      // The first few of the eight colours, with no white, are a strange choice.
      return words.depth() >= MANY && count == seen.length() && count > 2 && count < all;
    } else if (2 * seen.length() > all) {
      return words.depth() >= MANY && 3 * count >= 2 * seen.length() && !hasSmoothBlue(words);
    }
    return (4 * count >= 3 * seen.length() && (all == 256 || count > 4))
        || (4 * seen.length() <= all && count >= 12);
  }

  /**
   * A picture of that many colours is a photograph, whose blue changes little from pixel to pixel.
   */
  private static boolean hasSmoothBlue(MemoryImage words) {
    int[] edges =
        IntStream.range(1, words.depth())
            .filter(i -> words.word(i) != words.word(i - 1))
            .limit(MOST_EDGES)
            .toArray();
    long near = 0;
    long far = 0;
    for (int n = 0; n < edges.length; n++) {
      long blue = words.word(edges[n]) & 3;
      near += Math.abs(blue - (words.word(edges[n] - 1) & 3));
      far += Math.abs(blue - (words.word(edges[(int) (n * 7919L % edges.length)]) & 3));
    }
    return near < 0.85 * far;
  }

  static PixelFormat usual(int bits) {
    return switch (bits) {
      case 1 -> PixelFormat.MONO;
      case 2, 4, 5, 7 -> PixelFormat.INDEX;
      case 3 -> PixelFormat.RGB111;
      case 6 -> PixelFormat.RGB222;
      case 8 -> PixelFormat.RGB332;
      case 9, 10, 11, 12 -> PixelFormat.RGB444;
      case 13, 14, 15, 16 -> PixelFormat.RGB565;
      default -> PixelFormat.RGB888;
    };
  }

  /** Whether words of this width are hardly ever anything but their usual format. */
  static boolean settles(int bits) {
    return bits == 1 || bits == 3 || bits == 12 || bits == 24;
  }

  /** Words made of several bytes each. Bytes left over are dropped. */
  static MemoryImage joinBytes(MemoryImage bytes, int count, boolean littleEndian) {
    MemoryImage.Builder words = MemoryImage.builder(8 * count, Math.max(1, bytes.depth() / count));
    for (int i = 0; i < bytes.depth() / count * count; i++) {
      int place = littleEndian ? i % count : count - 1 - i % count;
      words.setField(i / count, 8 * place, 8, bytes.word(i));
    }
    return words.build();
  }

  /** Greys that are spread over the indices in use, if some of those would else look the same. */
  static Palette greys(int count, MemoryImage words) {
    BitSet used = new BitSet();
    IntStream.range(0, words.depth()).forEach(i -> used.set((int) (words.word(i) & count - 1)));
    Palette even = greys(count);
    if (used.stream().mapToObj(even::get).map(Swatch::color).distinct().count()
        == used.cardinality()) {
      return even;
    }
    Palette spread = greys(used.cardinality());
    return Palette.ofColors(
        IntStream.range(0, count)
            .mapToObj(i -> spread.get(Math.max(0, used.get(0, i + 1).cardinality() - 1)).color())
            .toList());
  }

  /** Stands in for a palette that is not known. */
  static Palette greys(int count) {
    return Palette.ofColors(
        IntStream.range(0, count)
            .mapToObj(i -> new Rgb444(0x111 * (i * 15 / Math.max(1, count - 1))))
            .toList());
  }
}
