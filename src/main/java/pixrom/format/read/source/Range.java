package pixrom.format.read.source;

/** The indices of one dimension of an array, as declared: {@code left} is written first. */
record Range(int left, int right) {
  /** A dimension whose length the declaration leaves to the value. */
  static final Range OPEN = new Range(-1, -1);

  /** Indices from 0. */
  static Range of(int length) {
    return new Range(0, length - 1);
  }

  boolean isOpen() {
    return equals(OPEN);
  }

  int low() {
    return Math.min(left, right);
  }

  int length() {
    return Math.abs(left - right) + 1;
  }

  boolean descends() {
    return left > right;
  }
}
