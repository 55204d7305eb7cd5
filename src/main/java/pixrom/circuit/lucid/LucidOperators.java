package pixrom.circuit.lucid;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidVersion;

/**
 * Operators on signals. Alchitry's translator copies them into Verilog as they stand, so Verilog's
 * precedence and widths hold: {@code a & b == c} compares first, whatever Lucid's grammar says. V2
 * casts each sum, product, left shift and inversion to a width of its own.
 */
final class LucidOperators {
  private static final List<Set<String>> VERILOG_LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("|"),
          Set.of("^", "~^"),
          Set.of("&"),
          Set.of("==", "!="),
          Set.of("<", ">", "<=", ">="),
          Set.of("<<", ">>", "<<<", ">>>"),
          Set.of("+", "-"),
          Set.of("*", "/"));

  /** A shift by a signal widens its result by at most so many bits. */
  private static final int MOST_SHIFTED = 1 << 12;

  private final LucidVersion version;
  private final LucidFolding folding;

  LucidOperators(LucidVersion version) {
    this.version = version;
    folding = new LucidFolding(version);
  }

  LucidValue unary(LucidExpression.Unary written, LucidValue operand) {
    String operator = written.operator();
    if (operator.equals("!")) {
      return operand.becoming(LucidType.BIT, operand.isTrue().not());
    } else if (operator.equals("-") && operand.folded()) {
      return folding.negate(
          operand, written.operand() instanceof LucidExpression.Literal, written.place());
    } else if (operator.equals("~") && (operand.folded() || version == LucidVersion.V2)) {
      return operand.becoming(operand.type(), operand.node().not());
    } else if (operator.equals("~") || operator.equals("-")) {
      UnaryOperator<Node> change = operator.equals("~") ? Node::not : Node::negate;
      return new LucidValue(
          operand.type(),
          (width, signed) -> change.apply(operand.bits().at(width, signed)),
          false,
          null);
    }
    return reduce(operator, operand).bracketed();
  }

  /** In Verilog, a reduction takes only the first operand after it. */
  private static LucidValue reduce(String operator, LucidValue operand) {
    LucidValue.Operation open = operand.open();
    if (open != null) {
      return join(open.operator(), reduce(operator, open.left()), open.right());
    }
    Node bits = operand.node();
    return operand.becoming(
        LucidType.BIT,
        operator.equals("&") ? bits.all() : operator.equals("|") ? bits.any() : bits.parity());
  }

  LucidValue binary(String operator, LucidValue left, LucidValue right, Place place) {
    if (left.folded() && right.folded()) {
      return folding.binary(operator, left, right, place);
    }
    LucidValue value = join(operator, left, right);
    long width =
        switch (version == LucidVersion.V2 ? operator : "") {
          case "+", "-" -> Math.max(left.width(), right.width()) + 1L;
          case "*" -> (long) left.width() + right.width();
          case "<<", "<<<" -> left.width() + reach(right, place);
          default -> 0;
        };
    return width == 0 ? value : cast(value, HdlLimits.checkWidth(width, place));
  }

  private static long reach(LucidValue amount, Place place) {
    return amount.folded()
        ? amount.count(place)
        : Math.min(MOST_SHIFTED, (1L << Math.min(amount.width(), Integer.SIZE)) - 1);
  }

  static LucidValue cast(LucidValue value, int width) {
    return value.becoming(LucidType.vector(width, value.signed()), value.fitted(width));
  }

  private static int level(String operator) {
    return IntStream.range(0, VERILOG_LEVELS.size())
        .filter(n -> VERILOG_LEVELS.get(n).contains(operator))
        .sum();
  }

  /** Regroups operands that have no brackets, as Verilog would read them. */
  private static LucidValue join(String operator, LucidValue left, LucidValue right) {
    LucidValue.Operation before = left.open();
    LucidValue.Operation after = right.open();
    int own = level(operator);
    int first = before == null ? Integer.MAX_VALUE : level(before.operator());
    if (after != null && level(after.operator()) <= Math.min(own, first)) {
      return operate(after.operator(), join(operator, left, after.left()), after.right());
    } else if (before != null && first < own) {
      return operate(before.operator(), before.left(), join(operator, before.right(), right));
    }
    return operate(operator, left, right);
  }

  private static LucidValue operate(String operator, LucidValue left, LucidValue right) {
    LucidValue.Operation open = new LucidValue.Operation(operator, left, right);
    boolean bothSigned = left.signed() && right.signed();
    LucidType wider = (left.width() >= right.width() ? left : right).type().withSign(bothSigned);
    return switch (operator) {
      case "<<", "<<<" ->
          new LucidValue(
              left.type(),
              (width, signed) -> left.bits().at(width, signed).shiftLeft(right.node()),
              false,
              open);
      case ">>", ">>>" ->
          new LucidValue(
              left.type(),
              (width, signed) ->
                  left.bits()
                      .at(width, signed)
                      .shiftRight(right.node(), signed && operator.equals(">>>")),
              false,
              open);
      case "+", "-", "*", "/", "&", "|", "^", "~^" ->
          new LucidValue(
              wider,
              (width, signed) ->
                  arithmetic(
                      operator,
                      left.bits().at(width, signed),
                      right.bits().at(width, signed),
                      signed),
              false,
              open);
      default ->
          new LucidValue(
              LucidType.BIT,
              (width, signed) -> test(operator, left, right, wider).resize(width, false),
              false,
              open);
    };
  }

  private static Node arithmetic(String operator, Node a, Node b, boolean signed) {
    return switch (operator) {
      case "+" -> a.plus(b);
      case "-" -> a.minus(b);
      case "*" -> a.times(b);
      case "/" -> a.dividedBy(b, signed);
      case "&" -> a.and(b);
      case "|" -> a.or(b);
      case "^" -> a.xor(b);
      default -> a.xor(b).not();
    };
  }

  private static Node test(String operator, LucidValue left, LucidValue right, LucidType common) {
    if (operator.equals("&&") || operator.equals("||")) {
      return operator.equals("&&")
          ? left.isTrue().and(right.isTrue())
          : left.isTrue().or(right.isTrue());
    }
    boolean signed = common.signed();
    Node a = left.bits().at(common.width(), signed);
    Node b = right.bits().at(common.width(), signed);
    return switch (operator) {
      case "<" -> a.lessThan(b, signed);
      case ">" -> b.lessThan(a, signed);
      case "<=" -> a.atMost(b, signed);
      case ">=" -> b.atMost(a, signed);
      case "==" -> a.equalTo(b);
      default -> a.equalTo(b).not();
    };
  }

  LucidValue choice(Node condition, boolean known, LucidValue then, LucidValue otherwise) {
    LucidType wider = (then.width() >= otherwise.width() ? then : otherwise).type();
    if (known && then.folded() && otherwise.folded()) {
      LucidValue chosen = condition.isZero() ? otherwise : then;
      return version == LucidVersion.V1 || chosen.width() == wider.width() || !wider.isNumber()
          ? chosen
          : cast(chosen, wider.width());
    }
    return new LucidValue(
        wider.withSign(then.signed() && otherwise.signed()),
        (width, signed) ->
            condition.mux(then.bits().at(width, signed), otherwise.bits().at(width, signed)),
        false,
        null);
  }
}
