package pixrom.syntax.lucid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import pixrom.syntax.Place;

/** Parses expressions, by the precedence of Lucid's grammar. */
final class LucidExpressionParser {
  /**
   * Operators from the loosest. A reduction takes all that binds more tightly than a comparison.
   */
  private static final Map<LucidVersion, List<String>> LEVELS =
      Map.of(
          LucidVersion.V1,
          List.of("|| &&", "< > == != >= <=", "| & ^ ~^", ">> << <<< >>>", "+ -", "* /"),
          LucidVersion.V2,
          List.of("||", "&&", "< > == != >= <=", "|", "^ ~^", "&", ">> << <<< >>>", "+ -", "* /"));

  private final LucidLexer in;
  private final Set<String> members = new LinkedHashSet<>();
  private final Map<String, LucidExpression.Select> selections = new HashMap<>();
  private final Map<String, Integer> levels = new HashMap<>();

  LucidExpressionParser(LucidLexer in, LucidVersion version) {
    this.in = in;
    List<String> rows = LEVELS.getOrDefault(version, List.of());
    for (int level = 0; level < rows.size(); level++) {
      for (String operator : rows.get(level).split(" ", -1)) {
        levels.put(operator, level);
      }
    }
  }

  LucidExpression expression() {
    LucidExpression condition = binary(0);
    Place place = in.place();
    if (!in.take("?")) {
      return condition;
    }
    LucidExpression then = expression();
    in.expect(":");
    return new LucidExpression.Choice(place, condition, then, expression());
  }

  /** Each {@code name.member} since this was last asked. */
  Set<String> takeMembers() {
    Set<String> taken = new LinkedHashSet<>(members);
    members.clear();
    return taken;
  }

  /** The first expression that indexed each name. */
  Map<String, LucidExpression.Select> selections() {
    return selections;
  }

  /** A declaration's {@code [a][b]}. */
  List<LucidExpression> sizes() {
    List<LucidExpression> sizes = new ArrayList<>();
    while (in.take("[")) {
      sizes.add(expression());
      in.expect("]");
    }
    return sizes;
  }

  LucidExpression bracketed() {
    in.expect("(");
    LucidExpression inner = expression();
    in.expect(")");
    return inner;
  }

  private LucidExpression binary(int loosest) {
    LucidExpression left = unary();
    while (in.kind() == LucidLexer.Kind.MARK) {
      String operator = in.text();
      int level = levels.getOrDefault(operator, -1);
      if (level < loosest || in.isBefore(":")) {
        break;
      }
      Place place = in.place();
      in.advance();
      left = new LucidExpression.Binary(place, operator, left, binary(level + 1));
    }
    return left;
  }

  private LucidExpression unary() {
    Place place = in.place();
    if (in.kind() == LucidLexer.Kind.MARK && in.length() == 1 && "~!-&|^".contains(in.text())) {
      String operator = in.text();
      in.advance();
      return new LucidExpression.Unary(
          place, operator, "&|^".contains(operator) ? reduced() : unary());
    } else if (in.take("~^")) {
      return new LucidExpression.Unary(
          place, "~", new LucidExpression.Unary(place, "^", reduced()));
    }
    LucidExpression value = primary();
    while (in.take("x{")) {
      value = new LucidExpression.Copies(place, value, expression());
      in.expect("}");
    }
    return value;
  }

  private LucidExpression reduced() {
    return binary(levels.getOrDefault("==", 0) + 1);
  }

  private LucidExpression primary() {
    Place place = in.place();
    if (in.kind() == LucidLexer.Kind.LITERAL) {
      LucidExpression literal = new LucidExpression.Literal(place, in.length());
      in.advance();
      return literal;
    } else if (in.kind() == LucidLexer.Kind.NAME) {
      return signal();
    } else if (in.kind() == LucidLexer.Kind.FUNCTION) {
      String function = in.function();
      if (function.equals("$width")) {
        in.spelledAs(LucidVersion.V2);
      }
      in.advance();
      in.expect("(");
      return new LucidExpression.Call(place, function, in.list(")", this::expression));
    } else if (in.is("(")) {
      return new LucidExpression.Group(place, bracketed());
    } else if (in.is("<")) {
      return structValue();
    }
    boolean joined = in.is("c{");
    if (!in.take("c{") && !in.take("{")) {
      throw in.expected("a value");
    } else if (in.is("}")) {
      throw in.expected("a value");
    }
    return new LucidExpression.Braces(place, joined, in.list("}", this::expression));
  }

  /** {@code <name>} or {@code <Global.name>}; empty if none stands here. */
  List<String> structName() {
    List<String> names = new ArrayList<>();
    if (in.take("<")) {
      do {
        names.add(in.name());
      } while (in.take("."));
      in.expect(">");
    }
    return names;
  }

  private LucidExpression structValue() {
    Place place = in.place();
    List<String> struct = structName();
    Map<String, LucidExpression> given = new LinkedHashMap<>();
    in.expect("(");
    Supplier<Map.Entry<String, LucidExpression>> member =
        () -> {
          in.spelledAs(in.take(".") ? LucidVersion.V2 : LucidVersion.V1);
          return Map.entry(in.name(), bracketed());
        };
    in.list(")", member).forEach(each -> given.put(each.getKey(), each.getValue()));
    return new LucidExpression.StructValue(place, struct, given);
  }

  /** A name, with its members and selections. */
  LucidExpression signal() {
    Place place = in.place();
    String root = in.name();
    LucidExpression whole = new LucidExpression.Name(place, root);
    while (in.is("[") || (in.is(".") && !in.startsConnection())) {
      if (in.take(".")) {
        if (in.is("WIDTH") && !Character.isUpperCase(place.file().text().charAt(place.offset()))) {
          in.spelledAs(LucidVersion.V1);
        }
        String member = in.name();
        if (whole instanceof LucidExpression.Name name) {
          members.add(name.name() + "." + member);
        }
        whole = new LucidExpression.Member(place, whole, member);
      } else {
        in.advance();
        LucidExpression first = expression();
        String mark = in.take("+") ? "+:" : in.take("-") ? "-:" : in.is(":") ? ":" : "";
        if (!mark.isEmpty()) {
          in.expect(":");
        }
        whole =
            new LucidExpression.Select(
                place, whole, first, mark, mark.isEmpty() ? null : expression());
        in.expect("]");
      }
    }
    if (whole instanceof LucidExpression.Select select) {
      selections.putIfAbsent(root, select);
    }
    return whole;
  }
}
