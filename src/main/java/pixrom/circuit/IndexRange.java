package pixrom.circuit;

/** The indices of a vector or an array, as declared. The left one is the most significant. */
public record IndexRange(int left, int right) {
  /** As {@code [width-1:0]}. */
  public static IndexRange downFrom(int width) {
    return new IndexRange(width - 1, 0);
  }

  public int size() {
    return Math.abs(left - right) + 1;
  }

  /** How far an index is from the right end. It is outside 0 to size − 1 if the index is stray. */
  public long position(long index) {
    return left >= right ? index - right : right - index;
  }

  /** The index at a position. */
  public int index(int position) {
    return left >= right ? right + position : right - position;
  }

  /** How far an index is from the right end, unsigned. It is at least the size if it is stray. */
  public Node position(Node index, boolean signed) {
    if (left >= right && right == 0 && (!signed || index.length() < index.width())) {
      return index;
    }
    int bounds =
        Long.SIZE - Long.numberOfLeadingZeros(Math.abs((long) left) | Math.abs((long) right));
    int width = Math.max(index.length(), bounds) + 2;
    Node wide = index.resize(width, signed);
    Node end = Node.of(width, right);
    return left >= right ? wide.minus(end) : end.minus(wide);
  }
}
