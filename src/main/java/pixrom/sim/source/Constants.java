package pixrom.sim.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.sim.wiring.TopPort;

/** Works out whole-number expressions, such as a port's width, from the constants in sight. */
final class Constants {
  private static final int MAX_STEPS = 2000;
  private static final int MAX_DEPTH = 60;
  private static final List<String[]> PRECEDENCE =
      List.of(
          new String[] {"<<", ">>"},
          new String[] {"+", "-"},
          new String[] {"*", "/"},
          new String[] {"**"});

  private final Map<String, SourceTokens> definitions;
  private int steps;

  Constants(Map<String, SourceTokens> definitions) {
    this.definitions = definitions;
  }

  /** The range between two bounds, if there are two and both can be worked out. */
  Optional<TopPort.Range> range(List<SourceTokens> bounds) {
    return bounds.size() != 2
        ? Optional.empty()
        : evaluate(bounds.get(0))
            .flatMap(left -> evaluate(bounds.get(1)).map(right -> new TopPort.Range(left, right)));
  }

  /** The value, unless the expression needs more than arithmetic on known constants. */
  private Optional<Integer> evaluate(SourceTokens expression) {
    steps = 0;
    try {
      return Optional.of(Math.toIntExact(binary(expression, 0, 0)));
    } catch (ArithmeticException | NumberFormatException unknown) {
      return Optional.empty();
    }
  }

  private long binary(SourceTokens tokens, int level, int depth) {
    if (++steps > MAX_STEPS || depth > MAX_DEPTH) {
      throw new ArithmeticException("defined in terms of itself");
    }
    if (level == PRECEDENCE.size()) {
      return operand(tokens, depth + 1);
    }
    String[] operators = PRECEDENCE.get(level);
    int at = tokens.find(0, operators);
    long value = at == 0 && tokens.is(0, "-") ? 0 : binary(tokens.slice(0, at), level + 1, depth);
    while (at < tokens.size()) {
      SourceTokens right = tokens.until(at + 1, operators);
      value = apply(value, tokens.text(at), binary(right, level + 1, depth));
      at += right.size() + 1;
    }
    return value;
  }

  private static long apply(long left, String operator, long right) {
    return switch (operator) {
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      default -> (long) Math.pow(left, right);
    };
  }

  private long operand(SourceTokens tokens, int depth) {
    if (tokens.is(0, "(") && tokens.after(0) == tokens.size()) {
      return binary(tokens.inside(0), 0, depth);
    }
    if (tokens.is(0, "$clog2")) {
      return Long.SIZE - Long.numberOfLeadingZeros(binary(tokens.from(1), 0, depth) - 1);
    }
    SourceTokens bare = tokens.is(1, "::") ? tokens.from(2) : tokens;
    if (bare.size() != 1) {
      throw new ArithmeticException("not plain arithmetic");
    }
    SourceTokens definition = definitions.get(bare.text(0));
    return definition != null
        ? binary(definition, 0, depth)
        : Long.parseLong(bare.text(0).replaceFirst("^\\d*'[sS]?[dD]", "").replace("_", ""));
  }
}
