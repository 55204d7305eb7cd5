package pixrom.board.kit;

import java.util.List;
import pixrom.model.Rgb444;

/** What a generic or a port is given, in no particular language. */
sealed interface Actual {
  /** A signal or a port. */
  record Net(String name, Type type) implements Actual {
    Actual bits(int high, int low) {
      return high - low + 1 == type.bits() ? this : new Slice(this, high, low);
    }
  }

  /** A vector of some of a net's bits. */
  record Slice(Net net, int high, int low) implements Actual {}

  /** One bit of a net. */
  record Bit(Net net, int index) implements Actual {}

  /** Vectors side by side, the first highest. */
  record Joined(List<Actual> parts) implements Actual {}

  /** A constant of a known width. */
  record Literal(Type type, int value) implements Actual {}

  /** A whole number, for a generic. */
  record Count(long value) implements Actual {}

  /** A string, for a generic. It holds no character that needs escaping. */
  record Text(String text) implements Actual {}

  /** A bit that is high unless another is. */
  record Not(Actual bit) implements Actual {}

  /** A bit that is high if any of some is. */
  record AnyOf(List<Actual> bits) implements Actual {}

  static Actual bit(boolean high) {
    return new Literal(Type.BIT, high ? 1 : 0);
  }

  static Actual coordinate(int value) {
    return new Literal(Type.COORDINATE, value);
  }

  static Actual zero(Type type) {
    return new Literal(type, 0);
  }

  static Actual color(Rgb444 color) {
    return new Literal(Type.COLOR, color.value());
  }

  /** A table of 16-bit entries, which wrap as coordinates do. */
  static Actual table(List<Integer> entries) {
    return table(Short.SIZE, entries.stream().map(entry -> entry & 0xFFFF).toList());
  }

  /** A table for a generic: its entries side by side, the first highest. */
  static Actual table(int entryBits, List<Integer> entries) {
    return new Joined(
        entries.stream().<Actual>map(entry -> new Literal(Type.vector(entryBits), entry)).toList());
  }
}
