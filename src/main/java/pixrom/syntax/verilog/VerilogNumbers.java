package pixrom.syntax.verilog;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import pixrom.syntax.verilog.VerilogExpression.Literal;

/**
 * Literals that differ only in their digits, kept without an object for each. None has an x or a z,
 * and none is negative, however it is extended.
 */
public final class VerilogNumbers extends AbstractList<VerilogExpression> implements RandomAccess {
  private final Literal first;
  private long[] values = new long[4];
  private int[] spans = new int[8];
  private int size;
  private boolean closed;

  VerilogNumbers(Literal first) {
    this.first = first;
    append(first.number().ones().longValue(), first.offset(), first.offset() + first.length());
  }

  void append(long value, int start, int end) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
      spans = Arrays.copyOf(spans, 4 * size);
    }
    values[size] = value;
    spans[2 * size] = start;
    spans[2 * size + 1] = end;
    size++;
  }

  /** Notes that a list's closing brace follows the last, with no comma between. */
  void close() {
    closed = true;
  }

  boolean closed() {
    return closed;
  }

  /** The first, whose width, sign and base they all have. */
  public VerilogNumber form() {
    return first.number();
  }

  public long value(int index) {
    return values[index];
  }

  public int start(int index) {
    return spans[2 * index];
  }

  public int end(int index) {
    return spans[2 * index + 1];
  }

  /** The greatest value. */
  public long most() {
    long most = 0;
    for (int i = 0; i < size; i++) {
      most = Math.max(most, values[i]);
    }
    return most;
  }

  @Override
  public Literal get(int index) {
    Objects.checkIndex(index, size);
    return new Literal(
        first.file(), start(index), end(index) - start(index), form().withValue(values[index]));
  }

  @Override
  public int size() {
    return size;
  }
}
