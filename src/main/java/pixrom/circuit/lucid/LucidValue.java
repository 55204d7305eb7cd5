package pixrom.circuit.lucid;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;

/**
 * An expression that has been read. As in Verilog, its bits depend on the width and the sign of the
 * expression around it.
 *
 * @param folded whether Alchitry's translator would have worked it out, and written a literal
 * @param open its operands, if it is an operation that the translator writes with no brackets
 */
record LucidValue(LucidType type, InContext bits, boolean folded, @Nullable Operation open) {
  /** Gives the bits at a width that is at least the value's own. */
  @FunctionalInterface
  interface InContext {
    Node at(int width, boolean signed);
  }

  record Operation(String operator, LucidValue left, LucidValue right) {}

  static LucidValue of(LucidType type, Node node) {
    return new LucidValue(type, node::resize, false, null);
  }

  static LucidValue bit(Node node) {
    return of(LucidType.BIT, node);
  }

  /** One that holds X or Z is left unfolded. */
  static LucidValue constant(LucidType type, Node node) {
    return new LucidValue(type, node::resize, node.isConstant(), null);
  }

  static LucidValue constant(BigInteger value, int width, boolean signed) {
    return constant(LucidType.vector(width, signed), Node.of(width, value));
  }

  /** In as few bits as hold it. */
  static LucidValue constant(BigInteger value) {
    return constant(value, bitsFor(value), value.signum() < 0);
  }

  static int bitsFor(BigInteger value) {
    return Math.max(1, value.bitLength() + (value.signum() < 0 ? 1 : 0));
  }

  int width() {
    return type.width();
  }

  boolean signed() {
    return type.signed();
  }

  /** At its own width. */
  Node node() {
    return bits.at(width(), signed());
  }

  /** As it is assigned to so many bits. */
  Node fitted(int width) {
    return bits.at(Math.max(width, width()), signed()).slice(0, width);
  }

  Node isTrue() {
    return node().any();
  }

  LucidValue bracketed() {
    return open == null ? this : new LucidValue(type, bits, folded, null);
  }

  /** Other bits, which are folded if these are. */
  LucidValue becoming(LucidType newType, Node node) {
    return folded ? constant(newType, node) : of(newType, node);
  }

  BigInteger number(Place place) {
    Node node = node();
    if (!node.isConstant()) {
      throw place.mistake(
          "this must be a constant number", "Use only literals, constants and parameters in it.");
    }
    return signed() ? node.bits().signed() : node.bits().unsigned();
  }

  /** A size or a count. */
  int count(Place place) {
    BigInteger number = number(place);
    if (number.signum() < 0) {
      throw place.mistake("this is " + number + ", and cannot be negative", "Correct it.");
    }
    return HdlLimits.checkWidth(
        number.bitLength() < Integer.SIZE ? number.longValue() : Long.MAX_VALUE, place);
  }
}
