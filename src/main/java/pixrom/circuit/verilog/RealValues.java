package pixrom.circuit.verilog;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** Real numbers, which exist only while a design is elaborated. */
final class RealValues {
  private RealValues() {}

  static Node node(double value) {
    return Node.of(Double.SIZE, Double.doubleToLongBits(value));
  }

  static Term term(Supplier<Double> value) {
    return Term.selfSized(DataType.REAL, () -> node(value.get()));
  }

  static double of(Term term, Place place) {
    return of(term.value(), term.type(), place);
  }

  static double of(Node value, DataType type, Place place) {
    Node known = value.twoState();
    if (!known.isConstant()) {
      throw place.unsupported("real arithmetic on a signal");
    }
    return of(known.bits(), type);
  }

  static double of(Bits bits, DataType type) {
    if (type.isReal()) {
      return Double.longBitsToDouble(bits.toLong());
    }
    return (type.signed() ? bits.signed() : bits.unsigned()).doubleValue();
  }

  /** Halves round away from zero. What is not a number is zero. */
  static BigInteger whole(double value, RoundingMode rounding) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(0, rounding).toBigInteger()
        : BigInteger.ZERO;
  }

  static Term arithmetic(Term left, String operator, Term right, Place place) {
    DoubleBinaryOperator function =
        switch (operator) {
          case "+" -> Double::sum;
          case "-" -> (a, b) -> a - b;
          case "*" -> (a, b) -> a * b;
          case "/" -> (a, b) -> a / b;
          case "%" -> (a, b) -> a % b;
          case "**" -> Math::pow;
          default -> throw notForReals(operator, place);
        };
    return term(() -> function.applyAsDouble(of(left, place), of(right, place)));
  }

  static Refusal notForReals(String operator, Place place) {
    return place.mistake(
        "\"" + operator + "\" cannot be used on a real number", "Convert it with $rtoi.");
  }

  /** One bit: whether one is less than the other. A signal may be compared with a real constant. */
  static Node less(Term left, Term right, Place place) {
    if (left.type().isReal() && right.type().isReal()) {
      return Node.of(of(left, place) < of(right, place));
    }
    boolean realFirst = left.type().isReal();
    Term whole = realFirst ? right : left;
    BigInteger bound =
        whole(
            of(realFirst ? left : right, place),
            realFirst ? RoundingMode.FLOOR : RoundingMode.CEILING);
    int width = Math.max(whole.width(), bound.bitLength()) + 1;
    Node value = whole.value().resize(width, whole.signed());
    Node limit = Node.of(width, bound);
    return realFirst ? limit.lessThan(value, true) : value.lessThan(limit, true);
  }

  static @Nullable DoubleUnaryOperator function(String name) {
    return switch (name) {
      case "$itor" -> x -> x;
      case "$ln" -> Math::log;
      case "$log10" -> Math::log10;
      case "$exp" -> Math::exp;
      case "$sqrt" -> Math::sqrt;
      case "$floor" -> Math::floor;
      case "$ceil" -> Math::ceil;
      case "$sin" -> Math::sin;
      case "$cos" -> Math::cos;
      case "$tan" -> Math::tan;
      case "$asin" -> Math::asin;
      case "$acos" -> Math::acos;
      case "$atan" -> Math::atan;
      case "$sinh" -> Math::sinh;
      case "$cosh" -> Math::cosh;
      case "$tanh" -> Math::tanh;
      default -> null;
    };
  }

  static @Nullable DoubleBinaryOperator functionOfTwo(String name) {
    return switch (name) {
      case "$pow" -> Math::pow;
      case "$atan2" -> Math::atan2;
      case "$hypot" -> Math::hypot;
      default -> null;
    };
  }
}
