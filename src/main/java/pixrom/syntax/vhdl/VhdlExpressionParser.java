package pixrom.syntax.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression.Aggregate;
import pixrom.syntax.vhdl.VhdlExpression.Applied;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Attribute;
import pixrom.syntax.vhdl.VhdlExpression.Binary;
import pixrom.syntax.vhdl.VhdlExpression.Conditional;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.LiteralKind;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Open;
import pixrom.syntax.vhdl.VhdlExpression.Others;
import pixrom.syntax.vhdl.VhdlExpression.Physical;
import pixrom.syntax.vhdl.VhdlExpression.Qualified;
import pixrom.syntax.vhdl.VhdlExpression.Range;
import pixrom.syntax.vhdl.VhdlExpression.Ranged;
import pixrom.syntax.vhdl.VhdlExpression.Selected;
import pixrom.syntax.vhdl.VhdlExpression.Unary;
import pixrom.syntax.vhdl.VhdlExpression.Unsupported;
import pixrom.syntax.vhdl.VhdlLexer.Kind;

/** Reads expressions, names, ranges and subtypes. */
final class VhdlExpressionParser {
  private static final Set<String> LOGICAL = Set.of("and", "or", "xor", "nand", "nor", "xnor");
  private static final Set<String> RELATIONAL =
      Set.of("=", "/=", "<", "<=", ">", ">=", "?=", "?/=", "?<", "?<=", "?>", "?>=");
  private static final Set<String> SHIFTING = Set.of("sll", "srl", "sla", "sra", "rol", "ror");
  private static final Set<String> ADDING = Set.of("+", "-", "&");
  private static final Set<String> MULTIPLYING = Set.of("*", "/", "mod", "rem");

  private final VhdlTokens in;

  VhdlExpressionParser(VhdlTokens in) {
    this.in = in;
  }

  VhdlExpression expression() {
    if (in.is("??")) {
      return new Unary(in.place(), in.take(), primary());
    }
    VhdlExpression left = relation();
    String first = in.word();
    while (LOGICAL.contains(in.word())) {
      if (!in.is(first)) {
        throw in.place()
            .mistake(
                "\"" + first + "\" and \"" + in.word() + "\" are mixed without parentheses",
                "Add parentheses to say which comes first.");
      }
      left = new Binary(in.place(), in.take(), left, relation());
    }
    return left;
  }

  /** The expression after a word, if that word comes next. */
  @Nullable VhdlExpression after(String word) {
    return in.accept(word) ? expression() : null;
  }

  private VhdlExpression relation() {
    return chain(shift(), RELATIONAL, this::shift);
  }

  private VhdlExpression shift() {
    return chain(sum(), SHIFTING, this::sum);
  }

  private VhdlExpression sum() {
    VhdlExpression first =
        in.is("-") || in.is("+") ? new Unary(in.place(), in.take(), term()) : term();
    return chain(first, ADDING, this::term);
  }

  private VhdlExpression term() {
    return chain(factor(), MULTIPLYING, this::factor);
  }

  private VhdlExpression chain(
      VhdlExpression first, Set<String> operators, Supplier<VhdlExpression> operand) {
    VhdlExpression left = first;
    while (operators.contains(in.word())) {
      left = new Binary(in.place(), in.take(), left, operand.get());
    }
    return left;
  }

  /** The standard allows no sign here, as in {@code a * -1}, but synthesis tools do. */
  private VhdlExpression factor() {
    if (in.is("not") || in.is("abs") || in.is("-") || in.is("+") || LOGICAL.contains(in.word())) {
      return new Unary(in.place(), in.take(), in.nested(this::factor));
    }
    VhdlExpression base = primary();
    return in.is("**") ? new Binary(in.place(), in.take(), base, in.nested(this::factor)) : base;
  }

  private VhdlExpression primary() {
    return switch (in.kind()) {
      case NUMBER -> number();
      case CHARACTER -> in.literal(LiteralKind.CHARACTER);
      case BIT_STRING -> in.literal(LiteralKind.BIT_STRING);
      case STRING -> in.is(1, "(") ? name() : in.literal(LiteralKind.STRING);
      case IDENTIFIER -> name();
      default -> symbolic();
    };
  }

  private VhdlExpression number() {
    Literal amount = in.literal(LiteralKind.NUMBER);
    return in.kind() == Kind.IDENTIFIER
        ? new Physical(amount.place(), amount, in.identifier())
        : amount;
  }

  private VhdlExpression symbolic() {
    Place place = in.place();
    if (in.is("(")) {
      return parenthesised();
    } else if (in.accept("null")) {
      return new Unsupported(place, "an access value");
    } else if (in.accept("new")) {
      in.nested(this::subtype);
      return new Unsupported(place, "an allocator (\"new\")");
    } else if (in.is("<<")) {
      return name();
    }
    throw in.expected("a value");
  }

  /** An aggregate, or one expression in parentheses. */
  VhdlExpression parenthesised() {
    Place place = in.place();
    List<Association> items = associations();
    return items.size() == 1 && items.get(0).choices().isEmpty()
        ? items.get(0).value()
        : new Aggregate(place, items);
  }

  List<Association> associations() {
    in.expect("(");
    List<Association> items = in.nested(() -> in.list(",", this::association));
    in.expect(")");
    return items;
  }

  private Association association() {
    VhdlExpression first = choice();
    if (!in.is("=>") && !in.is("|")) {
      return new Association(List.of(), conditional(first));
    }
    List<VhdlExpression> choices = List.of(first);
    if (in.accept("|")) {
      choices = new ArrayList<>(choices);
      choices.addAll(choices());
    }
    in.expect("=>");
    in.accept("inertial");
    return new Association(choices, conditional(choice()));
  }

  /** A value with the alternatives that follow it, if any do. */
  VhdlExpression conditional(VhdlExpression value) {
    Place place = in.place();
    if (!in.accept("when")) {
      return value;
    }
    VhdlExpression condition = expression();
    in.expect("else");
    return new Conditional(place, value, condition, in.nested(() -> conditional(expression())));
  }

  List<VhdlExpression> choices() {
    return in.list("|", this::choice);
  }

  private VhdlExpression choice() {
    if (in.is("others") || in.is("open")) {
      Place place = in.place();
      return in.take().equals("open") ? new Open(place) : new Others(place);
    }
    return range();
  }

  /** A range in any of its forms, or else an expression. */
  VhdlExpression range() {
    VhdlExpression left = expression();
    if (in.is("to") || in.is("downto")) {
      return new Range(left.place(), left, in.take().equals("to"), expression());
    }
    return constrained(left);
  }

  private VhdlExpression constrained(VhdlExpression type) {
    if (!in.accept("range")) {
      return type;
    }
    Place place = in.place();
    return new Ranged(
        type.place(), type, in.accept("<>") ? new Open(place) : in.nested(this::range));
  }

  /** A type's name with its constraint. A resolution function before it is read and dropped. */
  VhdlExpression subtype() {
    if (in.is("(")) {
      associations();
    }
    VhdlExpression type = name();
    return constrained(in.kind() == Kind.IDENTIFIER ? name() : type);
  }

  /** Identifiers joined by dots. */
  VhdlExpression dottedName() {
    VhdlExpression name = in.identifier();
    while (in.accept(".")) {
      name = selected(name);
    }
    return name;
  }

  VhdlExpression name() {
    Place place = in.place();
    if (in.accept("<<")) {
      in.skipPast(">>");
      return new Unsupported(place, "an external name");
    }
    VhdlExpression name = in.designator();
    while (true) {
      if (in.accept(".")) {
        name = selected(name);
      } else if (in.is("(")) {
        name = new Applied(place, name, associations());
      } else if (in.accept("[")) {
        in.skipPast("]");
      } else if (in.accept("'")) {
        name = ticked(name);
      } else {
        return name;
      }
    }
  }

  private VhdlExpression selected(VhdlExpression prefix) {
    Name suffix = in.is("all") ? new Name(in.place(), in.take()) : in.designator();
    return new Selected(prefix.place(), prefix, suffix);
  }

  private VhdlExpression ticked(VhdlExpression prefix) {
    if (in.is("(")) {
      return new Qualified(prefix.place(), prefix, parenthesised());
    }
    String attribute = in.is("range") || in.is("subtype") ? in.take() : in.identifier().key();
    return new Attribute(prefix.place(), prefix, attribute);
  }
}
