package pixrom.circuit.vhdl;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Event;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.syntax.Place;

/** The operators that std_logic_1164, the numeric packages and the Synopsys ones give vectors. */
final class VectorOperators {
  private static final Set<String> SHIFTS = Set.of("sll", "srl", "sla", "sra", "rol", "ror");

  private VectorOperators() {}

  /** Whether a vector is {@code SIGNED} or {@code UNSIGNED} here, or no number: {@code ARRAY}. */
  static Kind signOf(Site site, VhdlType type, Place place) {
    if (type.base() == Standard.BIT_VECTOR.base()
        && site.sees(StandardPackage.NUMERIC_BIT_UNSIGNED)) {
      return Kind.UNSIGNED;
    } else if (type.base() != Standard.LOGIC_VECTOR.base()) {
      return type.kind();
    }
    boolean signed = site.sees(StandardPackage.STD_LOGIC_SIGNED);
    boolean unsigned =
        site.sees(StandardPackage.STD_LOGIC_UNSIGNED)
            || site.sees(StandardPackage.NUMERIC_STD_UNSIGNED);
    if (signed && unsigned) {
      site.tolerate(
          place,
          "both std_logic_signed and std_logic_unsigned are used; this is taken as unsigned");
    }
    return unsigned ? Kind.UNSIGNED : signed ? Kind.SIGNED : Kind.ARRAY;
  }

  /** A vector of the same type as another, numbered down to zero. */
  static Datum vector(VhdlType like, Node bits, Place place) {
    return new Datum(((Array) like).with(Bounds.downFrom(bits.width()), place), bits);
  }

  /** With std_logic_arith, the result of an operator can also be a std_logic_vector. */
  private static Value result(Site site, Datum value, Place place) {
    if (!site.sees(StandardPackage.STD_LOGIC_ARITH) || value.is(Kind.ARRAY)) {
      return value;
    }
    return new Pending(
        type -> type.admits(value.type()) || type.admits(Standard.LOGIC_VECTOR),
        type -> vector(type, value.bits(), place),
        value.type(),
        Certainty.FIRM);
  }

  static @Nullable Value ofOne(Site site, String operator, Datum a, Place place) {
    Node bits = a.bits();
    if (VhdlOperators.LOGICAL.contains(operator)) {
      return new Datum(((Array) a.type()).element(), reduce(operator, bits));
    } else if (operator.equals("not")) {
      return result(site, logicResult(a, bits.not(), place), place);
    }
    Kind sign = signOf(site, a.type(), place);
    if (sign == Kind.ARRAY || operator.equals("??")) {
      return null;
    }
    Node value =
        operator.equals("-")
            ? bits.negate()
            : operator.equals("abs") && sign == Kind.SIGNED ? bits.abs() : bits;
    return result(site, vector(a.type(), value, place), place);
  }

  static Node reduce(String operator, Node bits) {
    return switch (operator) {
      case "and" -> bits.all();
      case "nand" -> bits.all().not();
      case "or" -> bits.any();
      case "nor" -> bits.any().not();
      case "xor" -> bits.parity();
      default -> bits.parity().not();
    };
  }

  private static Datum logicResult(Datum like, Node bits, Place place) {
    if (like.type().base() == Standard.LOGIC_VECTOR.base()) {
      return new Datum(Standard.LOGIC_VECTOR.with(Bounds.upTo(1, bits.width()), place), bits);
    }
    return like.is(Kind.ARRAY) ? like.with(bits) : vector(like.type(), bits, place);
  }

  static @Nullable Value ofTwo(Site site, String operator, Datum a, Datum b, Place place) {
    if (VhdlOperators.LOGICAL.contains(operator)) {
      return logical(site, operator, a, b, place);
    } else if (SHIFTS.contains(operator)) {
      return b.is(Kind.INTEGER) ? logicResult(a, shift(operator, a, b.bits()), place) : null;
    }
    Datum vector = a.type().isVector() ? a : b;
    VhdlType element = ((Array) vector.type()).element();
    boolean matches = operator.startsWith("?");
    String plain = matches ? operator.substring(1) : operator;
    boolean compares = VhdlOperators.COMPARING.contains(plain);
    if (!areNumbers(site, a, b, place)) {
      return matches && a.type().admits(b.type()) && a.width() == b.width()
          ? new Datum(element, VhdlOperators.matching(plain, a.bits(), b.bits(), false))
          : null;
    } else if (compares) {
      Node truth = compare(site, plain, a, b, matches, place);
      return new Datum(matches ? element : Standard.BOOLEAN, truth);
    }
    Datum number = arithmetic(site, operator, a, b, place);
    return number == null ? null : result(site, number, place);
  }

  private static boolean areNumbers(Site site, Datum a, Datum b, Place place) {
    Datum vector = a.type().isVector() ? a : b;
    Datum other = vector == a ? b : a;
    if (signOf(site, vector.type(), place) == Kind.ARRAY) {
      return false;
    } else if (other.type().isVector()) {
      return vector.type().admits(other.type())
          || (site.sees(StandardPackage.STD_LOGIC_ARITH) && !a.is(Kind.ARRAY) && !b.is(Kind.ARRAY));
    }
    return other.is(Kind.INTEGER) || ((Array) vector.type()).element().admits(other.type());
  }

  private static @Nullable Value logical(
      Site site, String operator, Datum a, Datum b, Place place) {
    Datum vector = a.type().isVector() ? a : b;
    Datum other = vector == a ? b : a;
    Node second = other.bits();
    if (((Array) vector.type()).element().admits(other.type())) {
      second = second.repeat(vector.width());
    } else if (!a.type().admits(b.type())) {
      return null;
    } else if (a.width() != b.width()) {
      site.tolerate(
          place,
          "\""
              + operator
              + "\" is given "
              + a.width()
              + " and "
              + b.width()
              + " bits; zeros were put before the shorter");
      vector = a.width() > b.width() ? a : b;
      second = (vector == a ? b : a).bits().resize(vector.width(), false);
    }
    Node bits = VhdlOperators.logical(operator, vector.bits(), second);
    return result(site, logicResult(vector, bits, place), place);
  }

  /** A negative count shifts the other way. */
  private static Node shift(String operator, Datum a, Node count) {
    String opposite =
        switch (operator) {
          case "sll" -> "srl";
          case "srl" -> "sll";
          case "sla" -> "sra";
          case "sra" -> "sla";
          case "rol" -> "ror";
          default -> "rol";
        };
    Node forward = shiftBy(operator, a, count);
    return count.sign().isZero()
        ? forward
        : count.sign().mux(shiftBy(opposite, a, count.negate()), forward);
  }

  /** A shift or a rotation by an unsigned count. */
  static Node shiftBy(String operator, Datum a, Node count) {
    Node bits = a.bits();
    int width = bits.width();
    if (width == 0) {
      return bits;
    }
    return switch (operator) {
      case "sll" -> bits.shiftLeft(count);
      case "srl" -> bits.shiftRight(count, false);
      case "sra" -> bits.shiftRight(count, !a.is(Kind.UNSIGNED));
      case "sla" ->
          a.is(Kind.ARRAY)
              ? bits.bit(0).mux(bits.not().shiftLeft(count).not(), bits.shiftLeft(count))
              : bits.shiftLeft(count);
      default -> {
        int wide = Math.max(count.width(), Integers.magnitude(width));
        Node by = count.resize(wide, false).remainder(Node.of(wide, width), false);
        Node back = Node.of(wide, width).minus(by);
        boolean left = operator.equals("rol");
        yield bits.shiftLeft(left ? by : back).or(bits.shiftRight(left ? back : by, false));
      }
    };
  }

  private static boolean isSigned(Site site, Datum value, Place place) {
    return value.is(Kind.INTEGER) || signOf(site, value.type(), place) == Kind.SIGNED;
  }

  /** An operand in two's complement, whatever its type. */
  private static Node exact(Site site, Datum value, Place place) {
    Node bits = value.bits();
    return isSigned(site, value, place) ? bits : bits.resize(bits.width() + 1, false);
  }

  private static Node compare(
      Site site, String operator, Datum a, Datum b, boolean matches, Place place) {
    Node x = comparable(site, a, b, place);
    Node y = comparable(site, b, a, place);
    if (matches) {
      return VhdlOperators.matching(operator, x, y, true);
    } else if (a.width() == 0
        || b.width() == 0
        || !Fitting.undefined(a.bits()).isZero()
        || !Fitting.undefined(b.bits()).isZero()) {
      return Node.of(operator.equals("/="));
    }
    return Integers.compare(operator, x, y, true);
  }

  /** The Synopsys packages cut an integer to the size of the vector that it is compared with. */
  private static Node comparable(Site site, Datum value, Datum partner, Place place) {
    Node bits = exact(site, value, place);
    if (!value.is(Kind.INTEGER) || !isSynopsys(site, partner)) {
      return bits;
    }
    int width = exact(site, partner, place).width();
    if (bits.width() <= width) {
      return bits;
    } else if (bits.isConstant()) {
      Node cut = bits.slice(0, width);
      site.tolerate(
          place,
          bits.bits().toSignedLong()
              + " does not fit the "
              + partner.width()
              + " bits that it is compared with, and the Synopsys packages take it as "
              + cut.bits().toSignedLong());
    }
    return bits.slice(0, width);
  }

  private static boolean isSynopsys(Site site, Datum vector) {
    return vector.is(Kind.ARRAY)
        ? site.sees(StandardPackage.STD_LOGIC_UNSIGNED)
            || site.sees(StandardPackage.STD_LOGIC_SIGNED)
        : site.sees(StandardPackage.STD_LOGIC_ARITH) && !site.sees(StandardPackage.NUMERIC_STD);
  }

  private static @Nullable Datum arithmetic(
      Site site, String operator, Datum a, Datum b, Place place) {
    boolean both = a.type().isVector() && b.type().isVector();
    Datum lead = !a.type().isVector() || (both && b.is(Kind.SIGNED)) ? b : a;
    boolean signed = isSigned(site, lead, place);
    int left = length(a, lead, both);
    int right = length(b, lead, both);
    Node bits =
        switch (operator) {
          case "+", "-" -> {
            int width = Math.max(left, right);
            Node x = exact(site, a, place).resize(width, true);
            Node y = exact(site, b, place).resize(width, true);
            yield operator.equals("+") ? x.plus(y) : x.minus(y);
          }
          case "*" -> {
            int width = HdlLimits.checkWidth((long) left + right, place);
            Node x = exact(site, a, place).resize(left, true).resize(width, signed);
            yield x.times(exact(site, b, place).resize(right, true).resize(width, signed));
          }
          case "/", "mod", "rem" -> {
            Node wide = divide(site, operator, exact(site, a, place), exact(site, b, place), place);
            int width = operator.equals("/") ? left : right;
            yield both ? wide.resize(width, true) : resize(wide, width, signed);
          }
          default -> null;
        };
    return bits == null ? null : vector(lead.type(), bits, place);
  }

  /** An operand's length, as it counts towards the result's. */
  private static int length(Datum operand, Datum lead, boolean bothVectors) {
    if (!bothVectors) {
      return lead.width();
    }
    return operand.width() + (operand.is(Kind.UNSIGNED) && lead.is(Kind.SIGNED) ? 1 : 0);
  }

  private static Node divide(Site site, String operator, Node a, Node b, Place place) {
    site.note(Event.Kind.DIVIDED_BY_ZERO, place, b.any().not(), "this divides by zero");
    int width = Math.max(a.width(), b.width()) + 1;
    Node x = a.resize(width, true);
    Node y = b.resize(width, true);
    return operator.equals("/")
        ? x.dividedBy(y, true)
        : operator.equals("rem") ? x.remainder(y, true) : x.modulo(y);
  }

  /** As numeric_std resizes: a signed number keeps its sign even when it is cut. */
  static Node resize(Node bits, int width, boolean signed) {
    return signed && width > 0 && width < bits.width()
        ? Node.concat(bits.sign(), bits.slice(0, width - 1))
        : bits.resize(width, signed);
  }
}
