package pixrom.circuit;

import java.util.Arrays;

/** Bits that are changed in place, such as a memory's while it is filled. They start as zeros. */
public final class BitBuffer {
  private final int width;
  private final long[] words;

  public BitBuffer(int width) {
    this.width = width;
    this.words = new long[Bits.wordsFor(width) + 1];
  }

  public BitBuffer(Bits start) {
    this(start.width());
    put(0, start);
  }

  /** Overwrites the bits from a position up. Those past the top are dropped. */
  public BitBuffer put(long lo, Bits value) {
    long count = Math.min(value.width(), width - lo);
    for (long done = 0; done < count; done += Long.SIZE) {
      put(lo + done, (int) Math.min(Long.SIZE, count - done), value.wordAt(done));
    }
    return this;
  }

  /** Overwrites from 1 to 64 bits, all of which must lie inside. */
  public void put(long lo, int count, long value) {
    int index = (int) (lo / Long.SIZE);
    int shift = (int) (lo % Long.SIZE);
    long mask = Bits.mask(count);
    words[index] = words[index] & ~(mask << shift) | (value & mask) << shift;
    if (shift + count > Long.SIZE) {
      words[index + 1] = words[index + 1] & ~(mask >>> -shift) | (value & mask) >>> -shift;
    }
  }

  /** Some of the bits. Those past the top are zero. */
  public Bits slice(long lo, int count) {
    return Bits.slice(words, lo, count);
  }

  /** The 64 bits from a position up. Those past the top are zero. */
  public long wordAt(long position) {
    return Bits.wordAt(words, position);
  }

  /** The words themselves, for compiled code to read. One of zeros follows the last. */
  public long[] words() {
    return words;
  }

  public Bits toBits() {
    return Bits.adopt(width, Arrays.copyOf(words, words.length - 1));
  }
}
