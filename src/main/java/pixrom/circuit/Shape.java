package pixrom.circuit;

import java.util.List;
import java.util.Map;

/**
 * How a signal's bits were declared, for showing its value and for knowing a port or a picture. The
 * leftmost element and the first field are the most significant.
 */
public sealed interface Shape {
  Shape BIT = new Scalar();

  int width();

  /** An unsigned {@code [width-1:0]}. */
  static Shape of(int width) {
    return width == 0 ? new Whole(0, false) : new Vector(IndexRange.downFrom(width), false);
  }

  /** One bit with no index. */
  record Scalar() implements Shape {
    @Override
    public int width() {
      return 1;
    }
  }

  /** Bits with indices. */
  record Vector(IndexRange range, boolean signed) implements Shape {
    @Override
    public int width() {
      return range.size();
    }
  }

  /** An integer. */
  record Whole(int width, boolean signed) implements Shape {}

  /** Named values, by their codes. */
  record Enumeration(int width, Map<Long, String> literals) implements Shape {}

  /** Elements of one shape. An array of several dimensions is an array of arrays. */
  record Array(IndexRange range, Shape element) implements Shape {
    @Override
    public int width() {
      return range.size() * element.width();
    }
  }

  /** A record or a struct. */
  record Struct(List<Field> fields) implements Shape {
    @Override
    public int width() {
      return fields.stream().mapToInt(field -> field.shape().width()).sum();
    }
  }

  /** A part of a {@link Struct}. */
  record Field(String name, Shape shape) {}
}
