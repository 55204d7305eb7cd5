package pixrom.board.kit;

/** What a signal or a constant holds. */
record Type(Kind kind, int bits) implements KitModule.Width {
  static final Type BIT = new Type(Kind.BIT, 1);
  static final Type COLOR = vector(12);
  static final Type COORDINATE = new Type(Kind.SIGNED, 16);
  static final Type FRAME = new Type(Kind.UNSIGNED, 8);
  static final Type NUMBER = new Type(Kind.UNSIGNED, 16);

  /** The two sorts of number are integers in VHDL, and vectors elsewhere. */
  enum Kind {
    BIT,
    VECTOR,
    SIGNED,
    UNSIGNED
  }

  static Type vector(int bits) {
    return new Type(Kind.VECTOR, bits);
  }
}
