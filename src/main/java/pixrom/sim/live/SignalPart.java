package pixrom.sim.live;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Node;
import pixrom.circuit.Shape;

/**
 * A signal, or an element or a field of one, under the name that its author would write.
 *
 * @param whole the linked value of the signal that it lies in
 * @param lo where it starts in that
 */
record SignalPart(String name, Shape shape, Node whole, int lo) {
  /** A longer array is a memory, whose words are shown only when they are asked for. */
  private static final int MAX_ELEMENTS = 64;

  private static final int MAX_BITS = 4096;
  private static final Pattern INDEX = Pattern.compile("\\[(-?\\d{1,9})].*");

  Node value() {
    return whole.slice(lo, shape.width());
  }

  /** Whether it is too large to show. */
  boolean isMemory() {
    return shape.width() > MAX_BITS
        || (shape instanceof Shape.Array array && array.range().size() > MAX_ELEMENTS);
  }

  /** What stands in place of a memory's value. */
  String size() {
    return shape instanceof Shape.Array array
        ? "memory, [" + array.range().left() + "] to [" + array.range().right() + "]"
        : shape.width() + " bits";
  }

  /**
   * Its elements and fields, down to single values and memories.
   *
   * @param asked a name such as {@code ram[17]}, which brings that word of a memory too
   */
  Stream<SignalPart> leaves(String asked) {
    if (shape instanceof Shape.Struct struct) {
      return fields(struct).stream().flatMap(field -> field.leaves(asked));
    } else if (!(shape instanceof Shape.Array array)) {
      return Stream.of(this).filter(part -> shape.width() > 0);
    } else if (isMemory()) {
      return Stream.concat(Stream.of(this), word(array, asked));
    } else {
      IndexRange range = array.range();
      return IntStream.rangeClosed(
              Math.min(range.left(), range.right()), Math.max(range.left(), range.right()))
          .boxed()
          .flatMap(index -> element(array, index).leaves(asked));
    }
  }

  /** The start of the name may be left out, as it is in a search. */
  private Stream<SignalPart> word(Shape.Array array, String asked) {
    for (int at = asked.indexOf('['); at > 0; at = asked.indexOf('[', at + 1)) {
      Matcher index = INDEX.matcher(asked.substring(at));
      if (index.matches() && name.regionMatches(true, name.length() - at, asked, 0, at)) {
        int wanted = Integer.parseInt(index.group(1));
        long position = array.range().position(wanted);
        if (position >= 0 && position < array.range().size()) {
          return element(array, wanted).leaves(asked);
        }
      }
    }
    return Stream.empty();
  }

  private SignalPart element(Shape.Array array, int index) {
    int offset = (int) array.range().position(index) * array.element().width();
    return new SignalPart(name + "[" + index + "]", array.element(), whole, lo + offset);
  }

  private List<SignalPart> fields(Shape.Struct struct) {
    List<SignalPart> fields = new ArrayList<>();
    int top = lo + shape.width();
    for (Shape.Field field : struct.fields()) {
      top -= field.shape().width();
      fields.add(new SignalPart(name + "." + field.name(), field.shape(), whole, top));
    }
    return fields;
  }
}
