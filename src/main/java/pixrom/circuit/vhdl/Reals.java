package pixrom.circuit.vhdl;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;

/** Floating-point numbers and {@code math_real}, which serve only to work out constants. */
final class Reals {
  static final Map<String, Double> CONSTANTS =
      Map.ofEntries(
          Map.entry("math_e", Math.E),
          Map.entry("math_1_over_e", 1 / Math.E),
          Map.entry("math_pi", Math.PI),
          Map.entry("math_2_pi", 2 * Math.PI),
          Map.entry("math_1_over_pi", 1 / Math.PI),
          Map.entry("math_pi_over_2", Math.PI / 2),
          Map.entry("math_pi_over_3", Math.PI / 3),
          Map.entry("math_pi_over_4", Math.PI / 4),
          Map.entry("math_3_pi_over_2", 3 * Math.PI / 2),
          Map.entry("math_log_of_2", Math.log(2)),
          Map.entry("math_log_of_10", Math.log(10)),
          Map.entry("math_log2_of_e", 1 / Math.log(2)),
          Map.entry("math_log10_of_e", 1 / Math.log(10)),
          Map.entry("math_sqrt_2", Math.sqrt(2)),
          Map.entry("math_1_over_sqrt_2", 1 / Math.sqrt(2)),
          Map.entry("math_sqrt_pi", Math.sqrt(Math.PI)),
          Map.entry("math_deg_to_rad", Math.PI / 180),
          Map.entry("math_rad_to_deg", 180 / Math.PI));

  static final List<String> FUNCTIONS =
      List.of(
          ("sign ceil floor round trunc sqrt cbrt exp log log2 log10 sin cos tan arcsin arccos"
                  + " arctan sinh cosh tanh arcsinh arccosh arctanh realmax realmin")
              .split(" "));

  private Reals() {}

  static Datum of(double value) {
    return new Datum(Standard.REAL, Node.of(Long.SIZE, Double.doubleToLongBits(value)));
  }

  /** The value of a real, an integer or a time. */
  static double value(Datum number, Place place) {
    if (!(number.type() instanceof Scalar type && type.isNumber())) {
      throw Fitting.mismatch("a number", number, place);
    } else if (!number.bits().isConstant()) {
      throw place.unsupported("a real number that changes while the design runs");
    }
    long bits = number.bits().bits().toSignedLong();
    return number.is(Kind.REAL) ? Double.longBitsToDouble(bits) : (double) bits;
  }

  /** Halves go away from zero. */
  static long round(double value) {
    return value < 0 ? -Math.round(-value) : Math.round(value);
  }

  /** An operator of which at least one operand is real. */
  static @Nullable Datum apply(String operator, Datum left, Datum right, Place place) {
    double a = value(left, place);
    double b = value(right, place);
    if (VhdlOperators.COMPARING.contains(operator)) {
      Node order = Node.of(2, a < b ? -1 : a > b ? 1 : 0);
      return Datum.truth(Integers.compare(operator, order, Node.FALSE, true));
    }
    Double result =
        switch (operator) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*" -> a * b;
          case "/" -> a / b;
          case "**" -> Math.pow(a, b);
          case "mod" -> a - b * Math.floor(a / b);
          default -> null;
        };
    if (result == null) {
      return null;
    }
    Datum physical = left.is(Kind.PHYSICAL) ? left : right;
    return physical.is(Kind.PHYSICAL)
        ? Integers.of(physical.type(), round(result))
        : finite(result, operator, place);
  }

  static Datum call(String function, List<Datum> arguments, Place place) {
    double x = value(arguments.get(0), place);
    if (arguments.size() == 1) {
      return finite(ofOne(function, x), function, place);
    }
    double y = value(arguments.get(1), place);
    double result =
        switch (function) {
          case "realmax" -> Math.max(x, y);
          case "realmin" -> Math.min(x, y);
          case "arctan" -> Math.atan2(x, y);
          case "log" -> log2(x) / log2(y);
          default -> Double.NaN;
        };
    return finite(result, function, place);
  }

  private static double ofOne(String function, double x) {
    return switch (function) {
      case "sign" -> Math.signum(x);
      case "ceil" -> Math.ceil(x);
      case "floor" -> Math.floor(x);
      case "round" -> (double) round(x);
      case "trunc" -> x < 0 ? Math.ceil(x) : Math.floor(x);
      case "sqrt" -> Math.sqrt(x);
      case "cbrt" -> StrictMath.cbrt(x);
      case "exp" -> StrictMath.exp(x);
      case "log" -> StrictMath.log(x);
      case "log2" -> log2(x);
      case "log10" -> StrictMath.log10(x);
      case "sin" -> StrictMath.sin(x);
      case "cos" -> StrictMath.cos(x);
      case "tan" -> StrictMath.tan(x);
      case "arcsin" -> StrictMath.asin(x);
      case "arccos" -> StrictMath.acos(x);
      case "arctan" -> StrictMath.atan(x);
      case "sinh" -> StrictMath.sinh(x);
      case "cosh" -> StrictMath.cosh(x);
      case "tanh" -> StrictMath.tanh(x);
      case "arcsinh" -> StrictMath.log(x + Math.sqrt(x * x + 1));
      case "arccosh" -> StrictMath.log(x + Math.sqrt(x * x - 1));
      case "arctanh" -> StrictMath.log((1 + x) / (1 - x)) / 2;
      default -> Double.NaN;
    };
  }

  /** Exact for powers of two, on which the widths of counters depend. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
  }

  private static Datum finite(double result, String operation, Place place) {
    if (!Double.isFinite(result)) {
      throw place.mistake("\"" + operation + "\" has no result here", "Check its operands.");
    }
    return of(result);
  }
}
