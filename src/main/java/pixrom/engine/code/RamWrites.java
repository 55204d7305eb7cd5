package pixrom.engine.code;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;

/** The writes to one RAM in one step, which wait until every read of that step has been made. */
final class RamWrites implements Runnable {
  private static final int FIELDS = 3;

  private final BitBuffer ram;
  private long[] queue = new long[4 * FIELDS];
  private int size;

  RamWrites(BitBuffer ram) {
    this.ram = ram;
  }

  /** Takes an index and a value, and gives 1 if that write is to be committed. */
  LongBinaryOperator port(int stride, int lo, int width) {
    return (index, value) -> post(index * stride + lo, width, value) ? 1 : 0;
  }

  private boolean post(long position, int width, long value) {
    if (size == 0 && (ram.wordAt(position) & Bits.mask(width)) == value) {
      return false;
    } else if (size == queue.length) {
      queue = Arrays.copyOf(queue, 2 * size);
    }
    queue[size++] = position;
    queue[size++] = width;
    queue[size++] = value;
    return true;
  }

  /** Commits them in order. */
  @Override
  public void run() {
    for (int n = 0; n < size; n += FIELDS) {
      ram.put(queue[n], (int) queue[n + 1], queue[n + 2]);
    }
    size = 0;
  }
}
