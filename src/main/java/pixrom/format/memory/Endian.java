package pixrom.format.memory;

import pixrom.format.Option;
import pixrom.memory.MemoryImage;

/** The order of a word's bytes. A word is first widened with zeros to whole bytes. */
public enum Endian {
  BIG,
  LITTLE;

  static final Option<Endian> OPTION =
      Option.Choice.of(
          "byte-order",
          "Byte order",
          "Whether a word's high byte comes first (big) or last (little).",
          BIG,
          order -> order == BIG ? "High byte first" : "Low byte first");

  public static int bytesPerWord(MemoryImage words) {
    return (words.wordBits() + 7) / 8;
  }

  /** The byte at a position counted through the whole memory. */
  public int byteAt(MemoryImage words, long position) {
    int size = bytesPerWord(words);
    int n = (int) (position % size);
    return (int) words.field((int) (position / size), 8 * (this == BIG ? size - 1 - n : n), 8);
  }
}
