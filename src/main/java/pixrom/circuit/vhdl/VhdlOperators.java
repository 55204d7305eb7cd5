package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlExpression.Binary;
import pixrom.syntax.vhdl.VhdlExpression.Unary;

/** Chooses what an operator means: a function of the design's, or one of the standard ones. */
final class VhdlOperators {
  static final Set<String> COMPARING = Set.of("=", "/=", "<", "<=", ">", ">=");
  static final Set<String> LOGICAL = Set.of("and", "or", "xor", "nand", "nor", "xnor");
  static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "mod", "rem", "**");

  private VhdlOperators() {}

  static Value binary(Site site, Binary binary) {
    String operator = binary.operator();
    Place place = binary.place();
    Overloads own = site.design().operators(site.region(), operator, place);
    if (own == null && operator.equals("&")) {
      return Concatenation.of(site, binary);
    }
    Value left = site.value(binary.left());
    if (own == null
        && left instanceof Datum first
        && first.type().isBoolean()
        && (operator.equals("and") || operator.equals("or"))) {
      return shortCircuit(site, first.bits(), binary);
    }
    return apply(site, own, operator, List.of(left, site.value(binary.right())), place);
  }

  static Value unary(Site site, Unary unary) {
    Overloads own = site.design().operators(site.region(), unary.operator(), unary.place());
    return apply(site, own, unary.operator(), List.of(site.value(unary.operand())), unary.place());
  }

  private static Value apply(
      Site site, @Nullable Overloads own, String operator, List<Value> operands, Place place) {
    if (own != null) {
      List<CallArgument> actuals =
          operands.stream().map(value -> new CallArgument("", value, place)).toList();
      Value result = Overloading.operator(site, own, actuals, place);
      if (result != null) {
        return result;
      }
    }
    return standard(site, operator, operands, place);
  }

  static Value standard(Site site, String operator, List<Value> operands, Place place) {
    site.design().circuit().spend(1, place);
    if (operator.equals("&")) {
      return Concatenation.of(site, operands, place);
    }
    return operands.size() == 1
        ? ofOne(site, operator, operands.get(0), place)
        : ofTwo(site, operator, operands.get(0), operands.get(1), place);
  }

  /** The right operand counts only if the left has not decided, as in {@code i < 8 and v(i)}. */
  private static Value shortCircuit(Site site, Node left, Binary binary) {
    boolean and = binary.operator().equals("and");
    Node undecided = and ? left : left.not();
    List<Node> right = new ArrayList<>(1);
    site.procedure()
        .when(undecided, () -> right.add(site.given(undecided).condition(binary.right())));
    if (right.isEmpty()) {
      return Datum.truth(left);
    }
    return Datum.truth(and ? ClockEdges.and(left, right.get(0)) : left.or(right.get(0)));
  }

  private static boolean isLoose(Value value) {
    return value instanceof Pending pending && pending.certainty() != Certainty.FIRM;
  }

  private static Value ofOne(Site site, String operator, Value operand, Place place) {
    boolean keepsType = !LOGICAL.contains(operator) && !operator.equals("??");
    if (keepsType && operand instanceof Pending pending && isLoose(pending)) {
      return new Pending(
          pending.fits(),
          type ->
              Fitting.typed(ofOne(site, operator, pending.as().apply(type), place), type, place),
          pending.usual(),
          pending.certainty());
    }
    Datum a = Fitting.settle(operand, place);
    Value result =
        a.type().isVector()
            ? VectorOperators.ofOne(site, operator, a, place)
            : scalar(site, operator, a, place);
    if (result == null) {
      throw undefined(operator, a.type().name(), place);
    }
    return result;
  }

  private static @Nullable Datum scalar(Site site, String operator, Datum a, Place place) {
    if (a.type().isBit()) {
      return operator.equals("not")
          ? a.with(a.bits().not())
          : operator.equals("??") ? Datum.truth(a.bits()) : null;
    } else if (!(a.type() instanceof Scalar type && type.isNumber())) {
      return null;
    }
    Datum negated =
        a.is(Kind.REAL)
            ? Reals.of(-Reals.value(a, place))
            : Integers.apply(site, "-", Integers.of(a.type(), 0), a, place);
    return switch (operator) {
      case "+" -> a;
      case "-" -> negated;
      case "abs" ->
          a.is(Kind.REAL)
              ? Reals.of(Math.abs(Reals.value(a, place)))
              : Integers.absolute(a, negated);
      default -> null;
    };
  }

  private static Value ofTwo(Site site, String operator, Value left, Value right, Place place) {
    boolean compares = COMPARING.contains(operator) || operator.startsWith("?");
    if (!compares && takesTypeFromItsPlace(left, right)) {
      return deferred(site, operator, left, right, place);
    }
    boolean leftLeads = leads(left, right);
    Datum lead = Fitting.settle(leftLeads ? left : right, place);
    Datum other = beside(leftLeads ? right : left, lead.type(), place);
    Datum a = leftLeads ? lead : other;
    Datum b = leftLeads ? other : lead;
    Value result =
        a.type().isVector() || b.type().isVector()
            ? VectorOperators.ofTwo(site, operator, a, b, place)
            : ofScalars(site, operator, a, b, place);
    if (result == null && COMPARING.contains(operator) && a.type().admits(b.type())) {
      result = Datum.truth(compareElements(operator, a, b, place));
    }
    if (result == null) {
      throw undefined(operator, a.type().name() + " and " + b.type().name(), place);
    }
    return result;
  }

  /** As in {@code "0011" + 1}, where neither operand says what kind of vector is meant. */
  private static boolean takesTypeFromItsPlace(Value left, Value right) {
    if (isLoose(left) && isLoose(right)) {
      return true;
    }
    Value loose = isLoose(left) ? left : right;
    return isLoose(loose)
        && (loose == left ? right : left) instanceof Datum other
        && other.type() instanceof Scalar
        && !Fitting.fits(loose, other.type());
  }

  private static Value deferred(Site site, String operator, Value left, Value right, Place place) {
    boolean leftLeads =
        isLoose(left) && !(isLoose(right) && ((Pending) left).usual() instanceof Scalar);
    Pending lead = (Pending) (leftLeads ? left : right);
    return new Pending(
        lead.fits(),
        type -> {
          Datum typed = beside(lead, type, place);
          Value result =
              ofTwo(site, operator, leftLeads ? typed : left, leftLeads ? right : typed, place);
          return Fitting.typed(result, type, place);
        },
        lead.usual(),
        lead.certainty());
  }

  /** Whether the left operand is the better guide to the type of both. */
  private static boolean leads(Value left, Value right) {
    if (!(left instanceof Pending first)) {
      return true;
    }
    if (!(right instanceof Pending second)) {
      return false;
    }
    VhdlType usual = first.usual();
    return usual != null
        && (second.usual() == null
            || (second.certainty() != Certainty.FIRM && second.fits().test(usual))
            || first.certainty() == Certainty.FIRM);
  }

  /** An operand, as its partner's type if it can be that, or as one element of it. */
  static Datum beside(Value value, VhdlType partner, Place place) {
    if (value instanceof Pending pending && pending.fits().test(partner)) {
      boolean bare = partner instanceof Array && pending.certainty() != Certainty.NEEDS_BOUNDS;
      return pending.as().apply(bare ? ((Array) partner).unbounded() : partner);
    } else if (value instanceof Pending pending
        && partner instanceof Array array
        && pending.fits().test(array.element())) {
      return pending.as().apply(array.element());
    }
    return Fitting.settle(value, place);
  }

  private static @Nullable Datum ofScalars(
      Site site, String operator, Datum a, Datum b, Place place) {
    if (!(a.type() instanceof Scalar x && b.type() instanceof Scalar y)) {
      return null;
    } else if (x.isNumber() && y.isNumber()) {
      return ofNumbers(site, operator, a, b, place);
    } else if (!x.admits(y) || !x.isBit()) {
      return null;
    } else if (operator.startsWith("?")) {
      return a.with(matching(operator.substring(1), a.bits(), b.bits(), false));
    }
    return LOGICAL.contains(operator) ? a.with(logical(operator, a.bits(), b.bits())) : null;
  }

  private static @Nullable Datum ofNumbers(
      Site site, String operator, Datum a, Datum b, Place place) {
    if (a.is(Kind.REAL) || b.is(Kind.REAL)) {
      return Reals.apply(operator, a, b, place);
    } else if (COMPARING.contains(operator)) {
      return Datum.truth(Integers.compare(operator, a.bits(), b.bits(), true));
    } else if (!ARITHMETIC.contains(operator)) {
      return null;
    }
    Datum result = Integers.apply(site, operator, a, b, place);
    if (!a.is(Kind.PHYSICAL) && !b.is(Kind.PHYSICAL)) {
      return result;
    } else if (!result.bits().isConstant()) {
      throw place.unsupported("a time that changes while the design runs");
    }
    boolean ratio = operator.equals("/") && b.is(Kind.PHYSICAL);
    return new Datum(
        ratio ? Standard.INTEGER : a.is(Kind.PHYSICAL) ? a.type() : b.type(), result.bits());
  }

  static Node logical(String operator, Node a, Node b) {
    return switch (operator) {
      case "and" -> a.and(b);
      case "or" -> a.or(b);
      case "xor" -> a.xor(b);
      case "nand" -> a.and(b).not();
      case "nor" -> a.or(b).not();
      default -> a.xor(b).not();
    };
  }

  /** A comparison in which a '-' equals anything. */
  static Node matching(String comparison, Node a, Node b, boolean signed) {
    int width = Math.max(a.width(), b.width());
    Node x = a.resize(width, signed);
    Node y = b.resize(width, signed);
    Node cares = Fitting.undefined(x).or(Fitting.undefined(y)).not();
    return Integers.compare(
        comparison, Fitting.plain(x).and(cares), Fitting.plain(y).and(cares), signed);
  }

  /** The comparison that every type has: element by element from the left, like words. */
  private static Node compareElements(String operator, Datum a, Datum b, Place place) {
    boolean equality = operator.equals("=") || operator.equals("/=");
    if (equality) {
      Node undefined = Fitting.undefined(a.bits());
      // No wire is ever 'X' or 'Z', so only a literal can equal one.
      boolean possible =
          a.width() == b.width() && undefined.bits().equals(Fitting.undefined(b.bits()).bits());
      Node equal = possible ? Fitting.plain(a.bits()).equalTo(Fitting.plain(b.bits())) : Node.FALSE;
      return operator.equals("=") ? equal : equal.not();
    }
    VhdlType element = a.type() instanceof Array array ? array.element() : a.type();
    if (!(element instanceof Scalar scalar) || scalar.isSigned() || scalar.is(Kind.REAL)) {
      throw place.unsupported("\"" + operator + "\" on " + a.type().name());
    }
    int common = Math.min(a.width(), b.width());
    Node x = a.bits().slice(a.width() - common, common);
    Node y = b.bits().slice(b.width() - common, common);
    return a.width() == b.width()
        ? Integers.compare(operator, x, y, false)
        : Integers.compare(
            operator,
            Node.concat(x, Node.of(a.width() > common)),
            Node.concat(y, Node.of(b.width() > common)),
            false);
  }

  private static Refusal undefined(String operator, String types, Place place) {
    return place.mistake(
        "no \"" + operator + "\" is defined for " + types,
        "Convert an operand, or use the package that defines it.");
  }
}
