package pixrom.format.read.zstd;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/**
 * A stream of bits that is read from its end, where a 1 marks the start. Past its other end are 0s.
 */
final class BackwardBits {
  private final byte[] bytes;
  private int left;

  /** Takes all that remains of a buffer. */
  BackwardBits(ByteBuffer in) throws DataFormatException {
    bytes = new byte[in.remaining()];
    in.get(bytes);
    if (bytes.length == 0 || bytes[bytes.length - 1] == 0) {
      throw new DataFormatException("a bit stream has no end mark");
    }
    left = 8 * (bytes.length - 1) + highestBit(bytes[bytes.length - 1] & 0xFF);
  }

  static int highestBit(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }

  int peek(int count) {
    int value = 0;
    for (int bit = left - 1; bit >= left - count; bit--) {
      value = value << 1 | (bit < 0 ? 0 : bytes[bit >> 3] >> (bit & 7) & 1);
    }
    return value;
  }

  int read(int count) {
    int value = peek(count);
    left -= count;
    return value;
  }

  /** Whether more has been read than there was. */
  boolean isOverdrawn() {
    return left < 0;
  }
}
