package pixrom.circuit.lucid;

import java.util.ArrayList;
import java.util.List;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Shape;
import pixrom.syntax.Place;

/**
 * The size of a value. Index 0 and a struct's last member are the least significant.
 *
 * @param sizes of its dimensions, from the outermost; none for one bit or one struct
 * @param members those of the struct that its elements are; none if they are bits
 */
record LucidType(List<Integer> sizes, List<Member> members, boolean signed) {
  static final LucidType BIT = new LucidType(List.of(), List.of(), false);

  record Member(String name, LucidType type) {}

  static LucidType vector(int width, boolean signed) {
    return new LucidType(List.of(width), List.of(), signed);
  }

  /** Of a port of a unit in another language. */
  static LucidType of(Shape shape, boolean signed) {
    if (shape instanceof Shape.Array array) {
      return of(array.element(), false).times(array.range().size());
    }
    return shape instanceof Shape.Scalar ? BIT : vector(shape.width(), signed);
  }

  int width() {
    int width = members.isEmpty() ? 1 : members.stream().mapToInt(each -> each.type.width()).sum();
    for (int size : sizes) {
      width *= size;
    }
    return width;
  }

  /** Whether it is a bit or a row of them, and so a number. */
  boolean isNumber() {
    return members.isEmpty() && sizes.size() <= 1;
  }

  /** How many elements its outermost dimension has. */
  int count() {
    return sizes.isEmpty() ? 1 : sizes.get(0);
  }

  LucidType element() {
    return new LucidType(sizes.subList(Math.min(1, sizes.size()), sizes.size()), members, false);
  }

  /** An array of these. */
  LucidType times(int count) {
    List<Integer> more = new ArrayList<>(sizes);
    more.add(0, count);
    return new LucidType(more, members, signed);
  }

  /** The same, refused if it is too large. */
  LucidType times(long count, Place place) {
    if (sizes.size() >= HdlLimits.DEPTH) {
      throw HdlLimits.exceeded(place, HdlLimits.DEPTH, "dimensions", "Check its brackets.");
    }
    HdlLimits.checkWidth(count > HdlLimits.SIGNAL_BITS ? count : count * width(), place);
    return times((int) count);
  }

  LucidType withSign(boolean newSigned) {
    return new LucidType(sizes, members, newSigned);
  }

  Shape shape() {
    if (sizes.isEmpty()) {
      return members.isEmpty()
          ? Shape.BIT
          : new Shape.Struct(
              members.stream().map(each -> new Shape.Field(each.name, each.type.shape())).toList());
    }
    IndexRange range = IndexRange.downFrom(count());
    return isNumber() ? new Shape.Vector(range, signed) : new Shape.Array(range, element().shape());
  }
}
