package pixrom.circuit.verilog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Node;
import pixrom.circuit.Shape;
import pixrom.syntax.Place;

/** What a value's bits mean. */
sealed interface DataType {
  DataType BIT = new Plain(1, false);
  DataType INTEGER = new Plain(Integer.SIZE, true);
  DataType REAL = new Real();

  /** A string variable has room for so many characters, which stand at its low end. */
  DataType STRING = new Characters(512 * Byte.SIZE, true);

  int width();

  default boolean signed() {
    return false;
  }

  default boolean isReal() {
    return this instanceof Real;
  }

  default boolean isUnpacked() {
    return this instanceof Array array && !array.packed;
  }

  /** This as something to index. Whatever is not an array is a row of bits. */
  default Array asArray() {
    return new Array(IndexRange.downFrom(Math.max(1, width())), BIT, width(), true, signed());
  }

  default Shape shape() {
    return width() == 1 && !signed() ? Shape.BIT : new Shape.Whole(width(), signed());
  }

  /** A bit, an integer or the result of an operator, with indices from its width down to 0. */
  record Plain(int width, boolean signed) implements DataType {}

  /** A vector or an array. */
  record Array(IndexRange range, DataType element, int width, boolean packed, boolean signed)
      implements DataType {
    static Array of(IndexRange range, DataType element, boolean packed, boolean signed, Place at) {
      int width = HdlLimits.checkWidth((long) range.size() * element.width(), at);
      return new Array(range, element, width, packed, signed);
    }

    @Override
    public Array asArray() {
      return this;
    }

    @Override
    public Shape shape() {
      return packed && element.equals(BIT)
          ? new Shape.Vector(range, signed)
          : new Shape.Array(range, element.shape());
    }
  }

  /** An enum, with its members in the order of their declaration. */
  record Enumerated(DataType base, Map<String, Node> members) implements DataType {
    @Override
    public int width() {
      return base.width();
    }

    @Override
    public boolean signed() {
      return base.signed();
    }

    @Override
    public Array asArray() {
      return base.asArray();
    }

    @Override
    public Shape shape() {
      Map<Long, String> literals = new LinkedHashMap<>();
      members.forEach((name, code) -> literals.putIfAbsent(code.twoState().bits().toLong(), name));
      return new Shape.Enumeration(width(), literals);
    }
  }

  /** A struct or, with every field at the bottom, a union. */
  record Struct(List<Field> fields, int width, boolean signed, boolean union) implements DataType {
    @Override
    public Shape shape() {
      return union
          ? Shape.of(width)
          : new Shape.Struct(
              fields.stream().map(f -> new Shape.Field(f.name, f.type.shape())).toList());
    }
  }

  /** A part of a struct, and its lowest bit. */
  record Field(String name, DataType type, int lo) {}

  /** A real number, held as the bits of a double. Only constants can be computed with. */
  record Real() implements DataType {
    @Override
    public int width() {
      return Double.SIZE;
    }
  }

  /**
   * A string literal or, if it is dynamic, the type {@code string}, in which zeros do not count.
   */
  record Characters(int width, boolean dynamic) implements DataType {}
}
