package pixrom.circuit;

/** Bounds how many low bits of a result can be 1, which lets many comparisons and masks go. */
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
