package pixrom.circuit.vhdl;

import java.math.BigInteger;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;

/**
 * Arithmetic on integers. Results are exact, in as few bits as hold them, up to the 32 of VHDL's
 * {@code integer}; constants are worked out in 64.
 */
final class Integers {
  private Integers() {}

  /** The bits that a number needs, apart from its sign. */
  static int magnitude(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
  }

  static Datum of(long value) {
    return of(Standard.INTEGER, value);
  }

  static Datum of(VhdlType type, long value) {
    return new Datum(type, Node.of(magnitude(value) + 1, value));
  }

  /** The integer that some bits stand for. */
  static Datum fromBits(VhdlType type, Node bits, boolean signed) {
    if (bits.isConstant() && bits.width() <= Long.SIZE) {
      return of(type, signed ? bits.bits().toSignedLong() : bits.bits().toLong());
    } else if (!signed || bits.length() < bits.width()) {
      return new Datum(type, bits.resize(bits.length() + 1, false));
    }
    return new Datum(type, bits.op() == Op.SIGN_EXTEND ? bits.input(0) : bits);
  }

  /** A vector as an integer, of which it keeps the low 32 bits. */
  static Datum fromVector(Node bits, boolean signed) {
    Node known = Fitting.plain(bits);
    return bits.width() < Integer.SIZE
        ? fromBits(Standard.INTEGER, known, signed)
        : fromBits(Standard.INTEGER, known.resize(Integer.SIZE, signed), true);
  }

  static long constant(Datum integer, Place place) {
    return Fitting.constant(integer.bits(), place).toSignedLong();
  }

  /** The values that an integer's bits can hold. */
  static Bounds reach(Node bits) {
    if (bits.isConstant()) {
      long value = bits.bits().toSignedLong();
      return Bounds.upTo(value, value);
    }
    return bits.length() < bits.width()
        ? Bounds.upTo(0, Bits.mask(bits.length()))
        : Bounds.upTo(~Bits.mask(bits.width() - 1), Bits.mask(bits.width() - 1));
  }

  /** The values that an integer can have, so long as no object has left its range. */
  static Bounds interval(Datum integer) {
    Bounds reach = reach(integer.bits());
    Bounds declared = ((Scalar) integer.type()).range();
    long low = Math.max(reach.low(), declared.low());
    long high = Math.min(reach.high(), declared.high());
    return integer.bits().isConstant() || low > high ? reach : Bounds.upTo(low, high);
  }

  /** An integer as it is, or the position of an enumeration's value. */
  static Datum position(Datum value, Place place) {
    if (!(value.type() instanceof Scalar type) || type.is(Kind.REAL)) {
      throw Fitting.mismatch("an integer or an enumeration's value", value, place);
    } else if (type.isNumber()) {
      return value;
    } else if (type.is(Kind.LOGIC)) {
      Op op = value.bits().op();
      return op == Op.UNKNOWN || op == Op.FLOATING
          ? of(Standard.LOGIC_VALUES.indexOf(op == Op.UNKNOWN ? 'X' : 'Z'))
          : fromBits(Standard.INTEGER, Node.concat(Node.TRUE, value.bits()), false);
    }
    return fromBits(Standard.INTEGER.within(type.range()), value.bits(), false);
  }

  /** The value of a type at a position. */
  static Datum valueAt(Scalar type, Datum position) {
    Node bits = position.bits();
    if (type.isNumber()) {
      return new Datum(type.within(interval(position)), bits);
    } else if (type.is(Kind.LOGIC) && bits.isConstant()) {
      int n = Math.floorMod(bits.bits().toSignedLong(), Standard.LOGIC_VALUES.length());
      return new Datum(type, LiteralValues.logic(Standard.LOGIC_VALUES.charAt(n)));
    }
    return new Datum(type, bits.resize(type.width(), true));
  }

  static Node compare(String operator, Node a, Node b, boolean signed) {
    int width = Math.max(a.width(), b.width());
    Node x = a.resize(width, signed);
    Node y = b.resize(width, signed);
    return switch (operator) {
      case "=" -> x.equalTo(y);
      case "/=" -> x.equalTo(y).not();
      case "<" -> x.lessThan(y, signed);
      case "<=" -> x.atMost(y, signed);
      case ">" -> y.lessThan(x, signed);
      default -> y.atMost(x, signed);
    };
  }

  /** One bit: whether an integer is in a range, making only the comparisons that can fail. */
  static Node isWithin(Node bits, Bounds possible, Bounds range) {
    Node aboveLow =
        possible.low() >= range.low()
            ? Node.TRUE
            : compare(">=", bits, of(range.low()).bits(), true);
    return possible.high() <= range.high()
        ? aboveLow
        : aboveLow.and(compare("<=", bits, of(range.high()).bits(), true));
  }

  /** One of two integers, chosen by a bit. */
  static Datum either(Node condition, Datum a, Datum b) {
    int width = Math.max(a.width(), b.width());
    Node bits = condition.mux(a.bits().resize(width, true), b.bits().resize(width, true));
    Bounds x = interval(a);
    Bounds y = interval(b);
    return result(a, bits, x.low(), x.high(), y.low(), y.high());
  }

  static Datum absolute(Datum value, Datum negated) {
    Bounds range = interval(value);
    Node bits = either(value.bits().sign(), negated, value).bits();
    return result(value, bits, 0, Math.max(-range.low(), range.high()));
  }

  /** For the arithmetic operators. */
  static Datum apply(Site site, String operator, Datum a, Datum b, Place place) {
    if (operator.equals("/") || operator.equals("mod") || operator.equals("rem")) {
      if (interval(b).contains(0)) {
        site.note(Event.Kind.DIVIDED_BY_ZERO, place, b.bits().any().not(), "this divides by zero");
      }
    }
    if (a.bits().isConstant() && b.bits().isConstant()) {
      return of(a.type(), fold(operator, constant(a, place), constant(b, place), place));
    }
    Datum x = a.width() > Integer.SIZE ? fromVector(a.bits(), true) : a;
    Datum y = b.width() > Integer.SIZE ? fromVector(b.bits(), true) : b;
    return switch (operator) {
      case "+", "-", "*" -> ring(operator, x, y);
      case "**" -> power(x, y, place);
      default -> division(operator, x, y);
    };
  }

  private static long fold(String operator, long a, long b, Place place) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> b == 0 ? 0 : a / b;
      case "mod" -> b == 0 ? a : Math.floorMod(a, b);
      case "rem" -> b == 0 ? a : a % b;
      default -> {
        if (b < 0) {
          throw place.mistake("an integer is raised to a negative power", "Check the exponent.");
        }
        BigInteger modulus = BigInteger.ONE.shiftLeft(Long.SIZE);
        yield BigInteger.valueOf(a).modPow(BigInteger.valueOf(b), modulus).longValue();
      }
    };
  }

  private static Datum ring(String operator, Datum a, Datum b) {
    Bounds widest = corners(operator, reach(a.bits()), reach(b.bits()));
    int needed = Math.max(magnitude(widest.low()), magnitude(widest.high()));
    boolean signed = widest.low() < 0 || needed >= Integer.SIZE;
    int width = Math.min(Integer.SIZE, signed ? needed + 1 : Math.max(1, needed));
    Node x = a.bits().resize(width, true);
    Node y = b.bits().resize(width, true);
    Node bits = operator.equals("+") ? x.plus(y) : operator.equals("-") ? x.minus(y) : x.times(y);
    Bounds likely = corners(operator, interval(a), interval(b));
    return result(a, signed ? bits : bits.resize(width + 1, false), likely.low(), likely.high());
  }

  private static Bounds corners(String operator, Bounds a, Bounds b) {
    return hull(
        fold(operator, a.low(), b.low(), Place.NOWHERE),
        fold(operator, a.low(), b.high(), Place.NOWHERE),
        fold(operator, a.high(), b.low(), Place.NOWHERE),
        fold(operator, a.high(), b.high(), Place.NOWHERE));
  }

  static Bounds hull(long... values) {
    long low = values[0];
    long high = values[0];
    for (long value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return Bounds.upTo(low, high);
  }

  private static Datum division(String operator, Datum a, Datum b) {
    int width = Math.max(a.width(), b.width());
    Node x = a.bits().resize(width, true);
    Node y = b.bits().resize(width, true);
    Bounds top = interval(a);
    Bounds bottom = interval(b);
    long most = Math.max(-top.low(), top.high());
    long rest = Math.max(0, Math.max(-bottom.low(), bottom.high()) - 1);
    if (operator.equals("/")) {
      int wide = Math.min(Integer.SIZE, width + 1);
      Node quotient = x.resize(wide, true).dividedBy(y.resize(wide, true), true);
      Bounds likely =
          bottom.low() > 0
              ? corners("/", top, bottom)
              : hull(top.low() >= 0 && bottom.low() == 0 ? 0 : -most, most);
      return result(a, quotient, likely.low(), likely.high());
    } else if (operator.equals("rem")) {
      return result(a, x.remainder(y, true), top.low() < 0 ? -rest : 0, Math.min(most, rest));
    } else if (y.isConstant() && bottom.low() > 0) {
      int bits = magnitude(rest);
      Node modulus = Long.bitCount(bottom.low()) == 1 ? x : x.modulo(y);
      return result(a, modulus.slice(0, bits).resize(bits + 1, false), 0, rest);
    }
    return result(a, x.modulo(y), bottom.low() < 0 ? -rest : 0, rest);
  }

  private static Datum power(Datum base, Datum exponent, Place place) {
    if (exponent.bits().isConstant()) {
      long times = constant(exponent, place);
      if (times < 0 || times > Long.SIZE) {
        throw place.unsupported("a signal raised to the power " + times);
      }
      Datum product = of(base.type(), 1);
      for (int n = 0; n < times; n++) {
        product = ring("*", product, base);
      }
      return product;
    } else if (!base.bits().isConstant()) {
      throw place.unsupported("a power whose base and exponent are both signals");
    }
    long number = constant(base, place);
    if (number == 2) {
      int top = (int) Math.max(0, Math.min(Integer.SIZE - 2, reach(exponent.bits()).high()));
      Node bits = Node.of(top + 1, 1).shiftLeft(exponent.bits()).resize(top + 2, false);
      return result(base, bits, 1, 1L << Math.max(0, Math.min(top, interval(exponent).high())));
    }
    Datum product = of(base.type(), 1);
    for (int n = 0; n < Math.min(exponent.width() - 1, exponent.bits().length()); n++) {
      product = ring("*", product, either(exponent.bits().bit(n), of(number), of(1)));
      number = (int) (number * number);
    }
    return product;
  }

  /** An integer of the same type as another, which is expected to lie among some values. */
  private static Datum result(Datum like, Node bits, long... extremes) {
    return fromBits(((Scalar) like.type()).within(hull(extremes)), bits, true);
  }
}
