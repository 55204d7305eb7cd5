package pixrom.memory;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.model.Limits;

/** An immutable run of equally wide words. They are packed bit against bit, whatever the width. */
public final class MemoryImage {
  /** The widest vector that every Verilog tool must accept. */
  public static final int MAX_WORD_BITS = 1 << 16;

  public static final int MAX_DEPTH = 1 << 26;
  public static final long MAX_BITS = 1L << 31;

  private final int wordBits;
  private final int depth;
  private final long[] bits;

  private MemoryImage(int wordBits, int depth, long[] bits) {
    this.wordBits = wordBits;
    this.depth = depth;
    this.bits = bits;
  }

  /** Refuses a memory that is empty or too large. */
  public static void checkSize(long wordBits, long depth) {
    Limits.checkRange("a word's width in bits", wordBits, 1, MAX_WORD_BITS);
    Limits.checkRange("the number of words", depth, 1, MAX_DEPTH);
    Limits.checkRange("a memory's size in bits", wordBits * depth, 1, MAX_BITS);
  }

  /** Starts a memory of zeros. */
  public static Builder builder(int wordBits, int depth) {
    return new Builder(wordBits, depth);
  }

  /** A memory of words no wider than 64 bits. */
  public static MemoryImage of(int wordBits, long... words) {
    Builder builder = builder(wordBits, words.length);
    for (int address = 0; address < words.length; address++) {
      builder.set(address, words[address]);
    }
    return builder.build();
  }

  /** The fewest bits that tell this many things apart; at least one. */
  public static int bitsFor(long count) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, count - 1)));
  }

  private static long mask(int count) {
    return -1L >>> (Long.SIZE - count);
  }

  public int wordBits() {
    return wordBits;
  }

  public int depth() {
    return depth;
  }

  public int addressBits() {
    return bitsFor(depth);
  }

  /** A word's low 64 bits. */
  public long word(int address) {
    return field(address, 0, Long.SIZE);
  }

  /** The highest of the words, which must have fewer than 64 bits. */
  public long highestWord() {
    return IntStream.range(0, depth()).mapToLong(this::word).max().orElse(0);
  }

  /** Up to 64 bits of a word, from bit {@code low} upwards. Bits past the word's top are zero. */
  public long field(int address, int low, int count) {
    int present = Math.min(count, wordBits - low);
    if (present <= 0) {
      return 0;
    }
    long position = (long) Objects.checkIndex(address, depth) * wordBits + low;
    int index = (int) (position >> 6);
    int shift = (int) position & 63;
    long value = bits[index] >>> shift;
    if (shift + present > Long.SIZE) {
      value |= bits[index + 1] << (Long.SIZE - shift);
    }
    return value & mask(present);
  }

  /** A word of any width. */
  public BigInteger bigWord(int address) {
    byte[] bytes = new byte[(wordBits + 7) / 8];
    for (int i = 0; i < bytes.length; i++) {
      bytes[bytes.length - 1 - i] = (byte) field(address, 8 * i, 8);
    }
    return new BigInteger(1, bytes);
  }

  /** Whether another memory has the same value at an address, whatever its width. */
  public boolean sameWord(int address, MemoryImage other) {
    return Math.max(wordBits(), other.wordBits()) > Long.SIZE
        ? bigWord(address).equals(other.bigWord(address))
        : word(address) == other.word(address);
  }

  /** These words followed by zeros, up to a depth no smaller than this one. */
  public MemoryImage paddedTo(int newDepth) {
    Limits.checkRange("the depth", newDepth, depth, MAX_DEPTH);
    Builder builder = builder(wordBits, newDepth);
    System.arraycopy(bits, 0, builder.bits, 0, bits.length);
    return builder.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemoryImage image
        && wordBits == image.wordBits
        && depth == image.depth
        && Arrays.equals(bits, image.bits);
  }

  @Override
  public int hashCode() {
    return 31 * wordBits + Arrays.hashCode(bits);
  }

  @Override
  public String toString() {
    return depth + " words of " + wordBits + " bits";
  }

  /** A memory being filled. Words may be set in any order, and set again. */
  public static final class Builder {
    private final int wordBits;
    private final int depth;
    private long[] bits;

    private Builder(int wordBits, int depth) {
      checkSize(wordBits, depth);
      this.wordBits = wordBits;
      this.depth = depth;
      bits = new long[(int) (((long) wordBits * depth + 63) >> 6)];
    }

    /** Sets a word's low 64 bits. */
    public Builder set(int address, long word) {
      return setField(address, 0, Long.SIZE, word);
    }

    /** Sets a word of any width. */
    public Builder set(int address, BigInteger word) {
      byte[] bytes = word.toByteArray();
      for (int i = 0; 8 * i < wordBits; i++) {
        setField(address, 8 * i, 8, i < bytes.length ? bytes[bytes.length - 1 - i] : 0);
      }
      return this;
    }

    /**
     * Sets up to 64 bits of a word, from bit {@code low} upwards. Bits past its top are dropped.
     */
    public Builder setField(int address, int low, int count, long value) {
      int present = Math.min(count, wordBits - low);
      if (present <= 0) {
        return this;
      }
      long position = (long) Objects.checkIndex(address, depth) * wordBits + low;
      int index = (int) (position >> 6);
      int shift = (int) position & 63;
      long mask = mask(present);
      bits[index] = (bits[index] & ~(mask << shift)) | (value & mask) << shift;
      if (shift + present > Long.SIZE) {
        int written = Long.SIZE - shift;
        bits[index + 1] = (bits[index + 1] & ~(mask >>> written)) | (value & mask) >>> written;
      }
      return this;
    }

    /** Hands the words over without copying them, so the builder cannot be used again. */
    public MemoryImage build() {
      MemoryImage image = new MemoryImage(wordBits, depth, bits);
      bits = new long[0];
      return image;
    }
  }
}
