package pixrom.syntax.vhdl;

import java.util.List;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;

/**
 * An expression, a name, a range or a subtype. VHDL's grammar cannot tell these apart without the
 * declarations, so they share one tree.
 */
public sealed interface VhdlExpression {
  Place place();

  /**
   * An identifier, an operator symbol or an enumeration's character.
   *
   * @param key in lower case; an operator keeps its double quotes and a character its single ones
   */
  record Name(Place place, String key) implements VhdlExpression {
    /** The name in the letter case that its author used. */
    public String spelling() {
      String text = place.file().text();
      return text.regionMatches(true, place.offset(), key, 0, key.length())
          ? text.substring(place.offset(), place.offset() + key.length())
          : key;
    }
  }

  /** What a {@link Literal} is. */
  enum LiteralKind {
    NUMBER,
    CHARACTER,
    STRING,
    BIT_STRING
  }

  /** A literal, kept as a span of its file so that a large ROM stays small. */
  record Literal(HdlText file, int start, int end, LiteralKind kind) implements VhdlExpression {
    @Override
    public Place place() {
      return file.at(start);
    }

    /** As written, with its quotes. {@link VhdlLiterals} gives the value. */
    public String text() {
      return file.text().substring(start, end);
    }
  }

  /** A number with a unit, such as {@code 10 ns}. */
  record Physical(Place place, Literal amount, Name unit) implements VhdlExpression {}

  /** {@code prefix.suffix}, where the suffix may be {@code all}. */
  record Selected(Place place, VhdlExpression prefix, Name suffix) implements VhdlExpression {}

  /** {@code prefix(...)}: a call, an index, a slice, a conversion or a constrained type. */
  record Applied(Place place, VhdlExpression prefix, List<Association> arguments)
      implements VhdlExpression {}

  /** {@code prefix'attribute}. */
  record Attribute(Place place, VhdlExpression prefix, String attribute)
      implements VhdlExpression {}

  /** {@code type'(operand)}. */
  record Qualified(Place place, VhdlExpression type, VhdlExpression operand)
      implements VhdlExpression {}

  /** The value of an array or a record, element by element. */
  record Aggregate(Place place, List<Association> elements) implements VhdlExpression {}

  /** An operator before its operand. */
  record Unary(Place place, String operator, VhdlExpression operand) implements VhdlExpression {}

  /** An operator between two operands. */
  record Binary(Place place, String operator, VhdlExpression left, VhdlExpression right)
      implements VhdlExpression {}

  /** {@code (value when condition else otherwise)}. */
  record Conditional(
      Place place, VhdlExpression value, VhdlExpression condition, VhdlExpression otherwise)
      implements VhdlExpression {}

  /** {@code left to right} or {@code left downto right}. */
  record Range(Place place, VhdlExpression left, boolean ascending, VhdlExpression right)
      implements VhdlExpression {}

  /** {@code type range ...}. */
  record Ranged(Place place, VhdlExpression type, VhdlExpression range) implements VhdlExpression {}

  /** {@code open}, or the {@code <>} of a range that is left open. */
  record Open(Place place) implements VhdlExpression {}

  /** The choice {@code others}. */
  record Others(Place place) implements VhdlExpression {}

  /** Legal VHDL that has no meaning in hardware, such as {@code new}. */
  record Unsupported(Place place, String construct) implements VhdlExpression {}

  /**
   * One item between parentheses.
   *
   * @param choices what stands before {@code =>}; empty for an item given by position
   */
  record Association(List<VhdlExpression> choices, VhdlExpression value) {}
}
