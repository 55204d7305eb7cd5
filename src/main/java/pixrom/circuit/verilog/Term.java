package pixrom.circuit.verilog;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Event;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;

/**
 * An expression whose type is known, and whose value waits for the width and sign of its context.
 *
 * @param locator present if it is a variable, or a part of one
 */
record Term(DataType type, Sizer sizer, @Nullable Locator locator) {
  /** Works out the value at a width that is at least the term's own. */
  @FunctionalInterface
  interface Sizer {
    Node at(int width, boolean signed);
  }

  /** Works out the indices, and reports any that is out of range as the given kind of event. */
  @FunctionalInterface
  interface Locator {
    Location find(Event.Kind stray);
  }

  /** A term whose operands take the width of its context. */
  static Term inContext(DataType type, Sizer sizer) {
    return new Term(type, sizer, null);
  }

  /** A term that is worked out at its own width, and then extended. */
  static Term selfSized(DataType type, Supplier<Node> value) {
    return inContext(type, (width, signed) -> value.get().resize(width, signed));
  }

  static Term of(DataType type, Node value) {
    return inContext(type, value::resize);
  }

  static Term bit(Supplier<Node> value) {
    return selfSized(DataType.BIT, value);
  }

  static Term integer(long value) {
    return of(DataType.INTEGER, Node.of(Integer.SIZE, value));
  }

  static Term stored(DataType type, Locator locator, Procedure procedure) {
    return new Term(
        type,
        (width, signed) ->
            procedure.read(locator.find(Event.Kind.STRAY_READ)).resize(width, signed),
        locator);
  }

  /** The type at which some terms meet: the widest, and signed only if all are. */
  static DataType common(List<Term> terms) {
    int width = 0;
    boolean signed = true;
    for (Term term : terms) {
      width = Math.max(width, term.width());
      signed &= term.signed();
    }
    return new DataType.Plain(width, signed);
  }

  int width() {
    return type.width();
  }

  boolean signed() {
    return type.signed();
  }

  Node at(int width, boolean signed) {
    return sizer.at(width, signed);
  }

  Node at(DataType context) {
    return sizer.at(context.width(), context.signed());
  }

  /** The value where the term stands alone. */
  Node value() {
    return at(type);
  }

  /** The value as an assignment to so many bits takes it. */
  Node fitted(int bits) {
    return at(Math.max(bits, width()), signed()).slice(0, bits);
  }
}
