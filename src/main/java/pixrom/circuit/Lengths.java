package pixrom.circuit;

/** Bounds how large a result can be, which lets many comparisons and masks go. */
final class Lengths {
  private Lengths() {}

  static int of(Op op, int width, int lo, Node[] in) {
    long length =
        switch (op) {
          case AND -> Math.min(in[0].length(), in[1].length());
          case OR, XOR -> Math.max(in[0].length(), in[1].length());
          case ADD -> Math.max(in[0].length(), in[1].length()) + 1L;
          case MULTIPLY -> (long) in[0].length() + in[1].length();
          case DIVIDE -> isNonZeroConstant(in[1]) ? in[0].length() - in[1].length() + 1 : width;
          case REMAINDER ->
              Math.min(in[0].length(), isNonZeroConstant(in[1]) ? in[1].length() : width);
          case SHIFT_RIGHT -> in[0].length();
          case MUX -> Math.max(in[1].length(), in[2].length());
          case SLICE -> in[0].length() - lo;
          case CONCAT -> ofParts(width, in);
          default -> width;
        };
    return (int) Math.max(0, Math.min(width, length));
  }

  /** The largest value of a result that is known to fit some bits, which are fewer than 63. */
  static long most(Op op, int length, int lo, Node[] in) {
    long all = Bits.mask(length);
    long a = in.length > 0 ? in[0].most() : Long.MAX_VALUE;
    long b = in.length > 1 ? in[1].most() : 0;
    if (a == Long.MAX_VALUE || b == Long.MAX_VALUE) {
      return all;
    }
    long most =
        switch (op) {
          case AND -> Math.min(a, b);
          case ADD -> a + b;
          case SUBTRACT -> in[0].isConstant() && b <= a ? a : all;
          case MULTIPLY -> in[0].length() + in[1].length() < Long.SIZE ? a * b : all;
          case DIVIDE -> isNonZeroConstant(in[1]) ? a / b : all;
          case REMAINDER -> isNonZeroConstant(in[1]) ? Math.min(a, b - 1) : a;
          case MUX -> Math.max(b, in[2].most());
          case SLICE -> lo < Long.SIZE ? a >>> lo : 0;
          case CONCAT -> mostOfParts(in);
          default -> all;
        };
    return Math.min(all, most);
  }

  private static long mostOfParts(Node[] parts) {
    long most = 0;
    int start = 0;
    for (Node part : parts) {
      most += part.most() << start;
      start += part.width();
    }
    return most;
  }

  private static boolean isNonZeroConstant(Node node) {
    return node.isConstant() && !node.isZero();
  }

  private static int ofParts(int width, Node[] parts) {
    int start = width;
    for (int n = parts.length - 1; n >= 0; n--) {
      start -= parts[n].width();
      if (parts[n].length() > 0) {
        return start + parts[n].length();
      }
    }
    return 0;
  }
}
