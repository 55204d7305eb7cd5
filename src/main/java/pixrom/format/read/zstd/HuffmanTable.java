package pixrom.format.read.zstd;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;

/** The code of a block's literal bytes, as a table for the longest code's worth of bits. */
final class HuffmanTable {
  private static final int MAX_BITS = 11;
  private static final int MAX_SYMBOLS = 256;
  private static final int PLAIN_WEIGHTS = 128;

  private final int longest;
  private final byte[] symbols;
  private final int[] lengths;

  /** Reads the description of a code. */
  HuffmanTable(ByteBuffer in) throws DataFormatException {
    List<Integer> weights = weights(in);
    int sum = weights.stream().mapToInt(weight -> 1 << weight >> 1).sum();
    longest = BackwardBits.highestBit(sum) + 1;
    int rest = (1 << longest) - sum;
    if (sum <= 0 || longest > MAX_BITS || Integer.bitCount(rest) != 1) {
      throw new DataFormatException("a code is not whole");
    }
    weights.add(BackwardBits.highestBit(rest) + 1);
    symbols = new byte[1 << longest];
    lengths = new int[1 << longest];
    int at = 0;
    for (int weight = 1; weight <= longest; weight++) {
      for (int symbol = 0; symbol < weights.size(); symbol++) {
        int end = weights.get(symbol) == weight ? at + (1 << weight >> 1) : at;
        Arrays.fill(symbols, at, end, (byte) symbol);
        Arrays.fill(lengths, at, end, longest + 1 - weight);
        at = end;
      }
    }
  }

  /** The weight of each symbol but the last, whose weight follows from them. */
  private static List<Integer> weights(ByteBuffer in) throws DataFormatException {
    int header = in.get() & 0xFF;
    List<Integer> weights = new ArrayList<>();
    if (header >= PLAIN_WEIGHTS) {
      int count = header - PLAIN_WEIGHTS + 1;
      ByteBuffer pairs = Zstd.take(in, (count + 1) / 2);
      for (int i = 0; i < count; i++) {
        weights.add(pairs.get(i / 2) >> (i % 2 == 0 ? 4 : 0) & 0xF);
      }
      return weights;
    }
    ByteBuffer packed = Zstd.take(in, header);
    StateTable table = StateTable.read(packed);
    BackwardBits bits = new BackwardBits(packed);
    // Two states take turns, and the one that is waiting gives the last weight.
    int[] states = {table.firstState(bits), table.firstState(bits)};
    while (!bits.isOverdrawn() && weights.size() < MAX_SYMBOLS) {
      int turn = weights.size() % 2;
      weights.add(table.symbol(states[turn]));
      states[turn] = table.nextState(states[turn], bits);
    }
    weights.add(table.symbol(states[weights.size() % 2]));
    return weights;
  }

  void decode(BackwardBits bits, byte[] into, int from, int to) {
    for (int i = from; i < to; i++) {
      int code = bits.peek(longest);
      into[i] = symbols[code];
      bits.read(lengths[code]);
    }
  }
}
