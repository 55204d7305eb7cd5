package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Event;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.Binary;

/** The operators, with the standard's rules for their widths and signs. */
final class OperatorRules {
  /** Multiplying and dividing take time that grows faster than the width. */
  private static final int MOST_MULTIPLIED = 1 << 16;

  private final ExpressionReader reader;

  OperatorRules(ExpressionReader reader) {
    this.reader = reader;
  }

  /** One bit: whether a value counts as true. */
  static Node truth(Term term, Place place) {
    return term.type().isReal() ? Node.of(RealValues.of(term, place) != 0) : term.value().any();
  }

  Term unary(VerilogExpression.Unary unary) {
    Term operand = reader.term(unary.operand());
    String operator = unary.operator();
    if (operator.equals("!")) {
      return Term.bit(() -> truth(operand, unary.place()).not());
    } else if (operand.type().isReal()) {
      return RealValues.arithmetic(Term.integer(0), operator, operand, unary.place());
    }
    DataType type = Term.common(List.of(operand));
    return switch (operator) {
      case "+" -> Term.inContext(type, operand::at);
      case "-" -> Term.inContext(type, (width, signed) -> operand.at(width, signed).negate());
      case "~" -> Term.inContext(type, (width, signed) -> operand.at(width, signed).not());
      case "&" -> Term.bit(() -> operand.value().all());
      case "~&" -> Term.bit(() -> operand.value().all().not());
      case "|" -> Term.bit(() -> operand.value().any());
      case "~|" -> Term.bit(() -> operand.value().any().not());
      case "^" -> Term.bit(() -> operand.value().parity());
      default -> Term.bit(() -> operand.value().parity().not());
    };
  }

  Term binary(Binary binary) {
    Place place = binary.place();
    String operator = binary.operator();
    Term left = reader.term(binary.left());
    Term right = reader.termLike(binary.right(), left.type());
    return switch (operator) {
      case "&&", "||" -> Term.bit(() -> logical(left, operator.equals("&&"), right, place));
      case "<" -> Term.bit(() -> less(left, right, place));
      case ">" -> Term.bit(() -> less(right, left, place));
      case "<=" -> Term.bit(() -> less(right, left, place).not());
      case ">=" -> Term.bit(() -> less(left, right, place).not());
      case "==", "!=", "===", "!==", "==?", "!=?" ->
          Term.bit(() -> equality(left, operator, right, place));
      default ->
          left.type().isReal() || right.type().isReal()
              ? RealValues.arithmetic(left, operator, right, place)
              : arithmetic(left, operator, right, place);
    };
  }

  /** The right operand is worked out only where it matters, so a guarded index leaves no note. */
  private Node logical(Term left, boolean and, Term right, Place place) {
    Node first = truth(left, place);
    Node[] second = {Node.of(and)};
    reader.procedure().when(and ? first : first.not(), () -> second[0] = truth(right, place));
    return and ? first.and(second[0]) : first.or(second[0]);
  }

  static Node less(Term left, Term right, Place place) {
    if (left.type().isReal() || right.type().isReal()) {
      return RealValues.less(left, right, place);
    }
    DataType type = Term.common(List.of(left, right));
    return left.at(type).lessThan(right.at(type), type.signed());
  }

  Node equality(Term left, String operator, Term right, Place place) {
    boolean negated = operator.startsWith("!");
    if (left.type().isReal() || right.type().isReal()) {
      return less(left, right, place).or(less(right, left, place)).xor(Node.of(!negated));
    }
    DataType type = Term.common(List.of(left, right));
    Node a = left.at(type);
    Node b = right.at(type);
    FourStates first = FourStates.of(a);
    FourStates second = FourStates.of(b);
    Node same;
    if (!hasUnknowns(first) && !hasUnknowns(second)) {
      same = a.equalTo(b);
    } else if (operator.endsWith("?")) {
      same = second == null ? a.equalTo(b) : second.matches(a);
    } else if (operator.length() == 3) {
      same = first == null || second == null ? Node.FALSE : first.identicalTo(second);
    } else {
      reader.scope().tolerate(place, "a comparison with x or z is never equal; a board may differ");
      FourStates pattern = Objects.requireNonNull(hasUnknowns(second) ? second : first);
      return negated ? pattern.matches(hasUnknowns(second) ? a : b).not() : Node.FALSE;
    }
    return negated ? same.not() : same;
  }

  private static boolean hasUnknowns(@Nullable FourStates value) {
    return value != null && !value.unknown().isZero();
  }

  private Term arithmetic(Term left, String operator, Term right, Place place) {
    DataType ofLeft = Term.common(List.of(left));
    return switch (operator) {
      case "<<", "<<<" -> Term.inContext(ofLeft, (w, s) -> left.at(w, s).shiftLeft(right.value()));
      case ">>", ">>>" ->
          Term.inContext(
              ofLeft,
              (w, s) -> left.at(w, s).shiftRight(right.value(), s && operator.equals(">>>")));
      case "**" -> Term.inContext(ofLeft, (w, s) -> power(left.at(w, s), s, right, place));
      default ->
          Term.inContext(
              Term.common(List.of(left, right)),
              (w, s) -> combine(left.at(w, s), operator, right.at(w, s), s, place));
    };
  }

  private Node combine(Node a, String operator, Node b, boolean signed, Place place) {
    reader.spendOn(a.width(), place);
    return switch (operator) {
      case "+" -> a.plus(b);
      case "-" -> a.minus(b);
      case "&" -> a.and(b);
      case "~&" -> a.and(b).not();
      case "|" -> a.or(b);
      case "~|" -> a.or(b).not();
      case "^" -> a.xor(b);
      case "*" -> multipliable(a, place).times(b);
      case "/" -> multipliable(a, place).dividedBy(divisor(b, place), signed);
      case "%" -> multipliable(a, place).remainder(divisor(b, place), signed);
      default -> a.xor(b).not();
    };
  }

  private Node multipliable(Node value, Place place) {
    if (value.width() > MOST_MULTIPLIED) {
      throw HdlLimits.exceeded(
          place, MOST_MULTIPLIED, "bits in a product or a quotient", "Use narrower values.");
    }
    int words = value.width() / Long.SIZE;
    reader.scope().circuit().spend(words * words / Long.SIZE, place);
    return value;
  }

  private Node divisor(Node value, Place place) {
    String message = "a value is divided by zero; a board may differ";
    reader
        .procedure()
        .report(Event.of(Event.Kind.DIVIDED_BY_ZERO, place, value.any().not(), message));
    return value;
  }

  private Node power(Node base, boolean signed, Term exponent, Place place) {
    Node times = exponent.value();
    Node one = Node.of(base.width(), 1);
    Node result = one;
    if (base.isConstant() && base.length() == 2 && base.width() > 2 && !base.bits().bit(0)) {
      result = one.shiftLeft(times);
    } else {
      Node square = multipliable(base, place);
      // Past the width's count of squarings, a square is 0 or 1 and stays so.
      int squarings = Math.min(times.length(), base.width());
      for (int bit = 0; bit < squarings; bit++) {
        result = times.bit(bit).mux(multipliable(result, place).times(square), result);
        square = square.times(square);
      }
      result =
          times.slice(squarings, times.width() - squarings).any().mux(result.times(square), result);
    }
    if (!exponent.signed()) {
      return result;
    }
    Node isUnit = base.equalTo(one).or(base.all().and(Node.of(signed)));
    Node inverse = isUnit.mux(times.bit(0).mux(base, one), Node.zero(base.width()));
    return times.sign().mux(inverse, result);
  }

  Term conditional(VerilogExpression.Conditional choice) {
    Place place = choice.place();
    Term condition = reader.term(choice.condition());
    Term one = reader.term(choice.whenTrue());
    Term other = reader.termLike(choice.whenFalse(), one.type());
    Procedure procedure = reader.procedure();
    if (one.type().isReal() || other.type().isReal()) {
      return Term.selfSized(
          DataType.REAL,
          () ->
              procedure.either(
                  truth(condition, place),
                  () -> reader.convert(one, DataType.REAL, place),
                  () -> reader.convert(other, DataType.REAL, place)));
    }
    DataType type = Term.common(List.of(one, other));
    if (one.type() instanceof DataType.Characters && other.type() instanceof DataType.Characters) {
      type = one.width() > other.width() ? one.type() : other.type();
    } else if (one.type().isUnpacked() && one.width() == other.width()) {
      type = one.type();
    }
    return Term.inContext(
        type,
        (w, s) ->
            procedure.either(truth(condition, place), () -> one.at(w, s), () -> other.at(w, s)));
  }

  /** One bit: whether a value is a member of a set, lies in its span, or is in its array. */
  Node isAmong(Term value, VerilogExpression member) {
    Place place = member.place();
    if (member instanceof VerilogExpression.Span span) {
      VerilogExpression low = span.low();
      VerilogExpression high = span.high();
      Node under = low == null ? Node.FALSE : less(value, reader.term(low), place);
      Node over = high == null ? Node.FALSE : less(reader.term(high), value, place);
      return under.or(over).not();
    }
    return isAmong(value, reader.term(member), place);
  }

  private Node isAmong(Term value, Term member, Place place) {
    if (!member.type().isUnpacked()) {
      return equality(value, "==?", member, place);
    }
    DataType element = member.type().asArray().element();
    Node all = member.value();
    List<Node> hits = new ArrayList<>();
    for (int lo = 0; lo < all.width(); lo += element.width()) {
      reader.scope().circuit().spend(Long.SIZE, place);
      hits.add(isAmong(value, Term.of(element, all.slice(lo, element.width())), place));
    }
    return Node.reduce(hits, Node::or);
  }
}
