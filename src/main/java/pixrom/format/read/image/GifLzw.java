package pixrom.format.read.image;

import pixrom.format.read.ByteReader;
import pixrom.model.InputException;

/**
 * One GIF frame's compressed pixels.
 *
 * @param place where they are in the file
 * @param indexBits the width of the indices that were compressed
 */
record GifLzw(ByteReader place, int indexBits, byte[] data) {
  private static final int MAX_CODE_BITS = 12;

  /** Every code past the indices stands for a run that is already in the output. */
  byte[] unpack(int count) {
    if (indexBits < 1 || indexBits >= MAX_CODE_BITS) {
      throw damaged();
    }
    int reset = 1 << indexBits;
    int[] starts = new int[1 << MAX_CODE_BITS];
    int[] lengths = new int[1 << MAX_CODE_BITS];
    byte[] out = new byte[count];
    int free = reset + 1;
    long bit = 0;
    for (int done = 0; done < count; ) {
      int width = Math.min(MAX_CODE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(free));
      int code = code(bit, width);
      bit += width;
      if (code == reset) {
        free = reset + 1;
        continue;
      }
      if (code == reset + 1 || code > free) {
        throw damaged();
      }
      int length = code < reset ? 1 : Math.min(lengths[code], count - done);
      for (int i = 0; i < length; i++) {
        out[done + i] = code < reset ? (byte) code : out[starts[code] + i];
      }
      // The next code to be defined is this run and whichever index follows it.
      if (free + 1 < starts.length) {
        starts[++free] = done;
        lengths[free] = length + 1;
      }
      done += length;
    }
    return out;
  }

  private int code(long bit, int width) {
    if (bit + width > 8L * data.length) {
      throw damaged();
    }
    int window = 0;
    for (int i = 0, at = (int) (bit >> 3); i < 3 && at + i < data.length; i++) {
      window |= (data[at + i] & 0xFF) << 8 * i;
    }
    return window >> (bit & 7) & (1 << width) - 1;
  }

  InputException damaged() {
    return place.damaged("a frame's compressed pixels are damaged");
  }
}
