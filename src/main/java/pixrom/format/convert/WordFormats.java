package pixrom.format.convert;

import java.util.BitSet;
import java.util.stream.IntStream;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Palette;
import pixrom.model.Rgb444;

/** What the width of a memory's words says about their pixel format. */
final class WordFormats {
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
    if (bits == Byte.SIZE && used < Byte.SIZE && isNumbered(words)) {
      return PixelFormat.INDEX;
    }
    return bits > 12 && bits != 24 && used <= 12 ? PixelFormat.RGB444 : usual(bits);
  }

  /**
   * Indices use nearly every number up to their highest, as a picture's colours do not. Nor has a
   * picture of many colours hardly any red in them all.
   */
  private static boolean isNumbered(MemoryImage bytes) {
    BitSet seen = new BitSet();
    IntStream.range(0, bytes.depth()).forEach(i -> seen.set((int) bytes.word(i)));
    return 4 * seen.cardinality() >= 3 * seen.length()
        || (seen.length() <= 64 && seen.cardinality() >= 12);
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

  /** Stands in for a palette that is not known. */
  static Palette greys(int count) {
    return Palette.ofColors(
        IntStream.range(0, count)
            .mapToObj(i -> new Rgb444(0x111 * (i * 15 / Math.max(1, count - 1))))
            .toList());
  }
}
