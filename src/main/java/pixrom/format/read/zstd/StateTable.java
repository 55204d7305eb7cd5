package pixrom.format.read.zstd;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/** A finite state entropy table: each state gives a symbol, and says how to find the next state. */
final class StateTable {
  private static final int MAX_SYMBOLS = 256;
  private static final int MAX_ACCURACY = 9;

  private final int accuracy;
  private final int[] symbols;
  private final int[] bitCounts;
  private final int[] bases;

  /**
   * @param shares how many of the 2^accuracy states each symbol has; -1 for less than one
   */
  StateTable(int accuracy, int[] shares) {
    this.accuracy = accuracy;
    int size = 1 << accuracy;
    symbols = new int[size];
    bitCounts = new int[size];
    bases = new int[size];
    int rare = size;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      if (shares[symbol] < 0) {
        symbols[--rare] = symbol;
      }
    }
    int at = 0;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      for (int i = 0; i < shares[symbol]; i++) {
        symbols[at] = symbol;
        do {
          at = (at + (size >> 1) + (size >> 3) + 3) & (size - 1);
        } while (at >= rare);
      }
    }
    int[] next = Arrays.stream(shares).map(Math::abs).toArray();
    for (int state = 0; state < size; state++) {
      int number = next[symbols[state]]++;
      bitCounts[state] = accuracy - BackwardBits.highestBit(number);
      bases[state] = (number << bitCounts[state]) - size;
    }
  }

  /** A table that always gives one symbol. */
  static StateTable only(int symbol) {
    int[] shares = new int[symbol + 1];
    shares[symbol] = 1;
    return new StateTable(0, shares);
  }

  /** Reads the description of a table. */
  static StateTable read(ByteBuffer in) throws DataFormatException {
    int accuracy = 5 + bits(in, 0, 4);
    if (accuracy > MAX_ACCURACY) {
      throw new DataFormatException("a table is too large");
    }
    int[] shares = new int[MAX_SYMBOLS];
    int used = 4;
    int symbol = 0;
    for (int rest = 1 << accuracy; rest > 0; ) {
      int width = BackwardBits.highestBit(rest + 1) + 1;
      int value = bits(in, used, width);
      int low = value & ((1 << (width - 1)) - 1);
      int shortCodes = (1 << width) - 2 - rest;
      used += low < shortCodes ? width - 1 : width;
      int share = (low < shortCodes || value == low ? low : value - shortCodes) - 1;
      shares[symbol++] = share;
      rest -= Math.abs(share);
      for (int zeros = share == 0 ? 3 : 0; zeros == 3; used += 2) {
        zeros = bits(in, used, 2);
        symbol += zeros;
      }
    }
    in.position(in.position() + (used + 7) / 8);
    return new StateTable(accuracy, shares);
  }

  private static int bits(ByteBuffer in, int first, int count) {
    int value = 0;
    for (int bit = first; bit < first + count; bit++) {
      value |= (in.get(in.position() + (bit >> 3)) >> (bit & 7) & 1) << (bit - first);
    }
    return value;
  }

  int firstState(BackwardBits bits) {
    return bits.read(accuracy);
  }

  int symbol(int state) {
    return symbols[state];
  }

  int nextState(int state, BackwardBits bits) {
    return bases[state] + bits.read(bitCounts[state]);
  }
}
