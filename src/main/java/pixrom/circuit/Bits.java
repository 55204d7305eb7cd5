package pixrom.circuit;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable vector of bits, of any width from zero up. Bit 0 is the least significant. */
public final class Bits {
  public static final Bits FALSE = of(1, 0);
  public static final Bits TRUE = of(1, 1);

  private final int width;
  private final long low;

  /** Every word, if there is more than one. */
  private final long @Nullable [] words;

  private Bits(int width, long low, long @Nullable [] words) {
    this.width = width;
    this.low = low;
    this.words = words;
  }

  /** The low bits of a number; a negative one is extended with ones. */
  public static Bits of(int width, long value) {
    if (width <= Long.SIZE) {
      return new Bits(width, value & mask(width), null);
    }
    long[] words = new long[wordsFor(width)];
    Arrays.fill(words, value >> (Long.SIZE - 1));
    words[0] = value;
    return adopt(width, words);
  }

  /** The low bits of a number, in two's complement. */
  public static Bits of(int width, BigInteger value) {
    if (width <= Long.SIZE) {
      return of(width, value.longValue());
    }
    byte[] bytes = value.toByteArray();
    long[] words = new long[wordsFor(width)];
    for (int n = 0; n < words.length * Long.BYTES; n++) {
      long next = n < bytes.length ? bytes[bytes.length - 1 - n] : bytes[0] >> Byte.SIZE;
      words[n / Long.BYTES] |= (next & 0xFF) << (n % Long.BYTES * Byte.SIZE);
    }
    return adopt(width, words);
  }

  public static Bits of(boolean bit) {
    return bit ? TRUE : FALSE;
  }

  /** Takes over an array of {@link #wordsFor} words. */
  static Bits adopt(int width, long[] words) {
    if (width <= Long.SIZE) {
      return of(width, width == 0 ? 0 : words[0]);
    }
    words[words.length - 1] &= mask(width - (words.length - 1) * Long.SIZE);
    return new Bits(width, words[0], words);
  }

  /** A word whose low bits are ones. */
  public static long mask(int width) {
    return width >= Long.SIZE ? -1 : (1L << width) - 1;
  }

  public static int wordsFor(int width) {
    return (width + Long.SIZE - 1) / Long.SIZE;
  }

  public int width() {
    return width;
  }

  /** The low 64 bits. */
  public long toLong() {
    return low;
  }

  /** The low 64 bits, with the top bit of a narrower vector repeated. */
  public long toSignedLong() {
    int spare = Math.max(0, Long.SIZE - width);
    return low << spare >> spare;
  }

  /** The unsigned value, or {@link Integer#MAX_VALUE} if it is more. */
  public int toCount() {
    return length() < Integer.SIZE ? (int) low : Integer.MAX_VALUE;
  }

  public BigInteger unsigned() {
    byte[] bytes = new byte[(width + Byte.SIZE - 1) / Byte.SIZE];
    for (int n = 0; n < bytes.length; n++) {
      bytes[bytes.length - 1 - n] = (byte) wordAt((long) n * Byte.SIZE);
    }
    return new BigInteger(1, bytes);
  }

  public BigInteger signed() {
    return width > 0 && bit(width - 1)
        ? unsigned().subtract(BigInteger.ONE.shiftLeft(width))
        : unsigned();
  }

  public boolean bit(int position) {
    return (wordAt(position) & 1) != 0;
  }

  /** The 64 bits from a position up. Those past the top are zero. */
  public long wordAt(long position) {
    if (words != null) {
      return wordAt(words, position);
    }
    return position < Long.SIZE ? low >>> position : 0;
  }

  static long wordAt(long[] words, long position) {
    long index = position / Long.SIZE;
    int shift = (int) (position % Long.SIZE);
    long first = index < words.length ? words[(int) index] >>> shift : 0;
    return shift == 0 || index + 1 >= words.length
        ? first
        : first | words[(int) index + 1] << -shift;
  }

  /** Some of the bits. Those past the top are zero. */
  public Bits slice(long lo, int count) {
    if (words != null) {
      return slice(words, lo, count);
    }
    return count <= Long.SIZE ? of(count, wordAt(lo)) : slice(new long[] {low}, lo, count);
  }

  static Bits slice(long[] words, long lo, int count) {
    if (count <= Long.SIZE) {
      return of(count, wordAt(words, lo));
    }
    long[] part = new long[wordsFor(count)];
    Arrays.setAll(part, n -> wordAt(words, lo + (long) n * Long.SIZE));
    return adopt(count, part);
  }

  /** The number of bits up to the highest one. */
  public int length() {
    int n = words == null ? 0 : words.length - 1;
    while (n > 0 && wordAt((long) n * Long.SIZE) == 0) {
      n--;
    }
    return (n + 1) * Long.SIZE - Long.numberOfLeadingZeros(wordAt((long) n * Long.SIZE));
  }

  public boolean isZero() {
    return low == 0 && length() == 0;
  }

  public boolean isOnes() {
    return words == null ? low == mask(width) : low == -1 && equals(of(width, -1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits bits
        && width == bits.width
        && low == bits.low
        && Arrays.equals(words, bits.words);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Long.hashCode(low) + Arrays.hashCode(words)) + width;
  }

  @Override
  public String toString() {
    return width + "'h" + unsigned().toString(16);
  }
}
