package pixrom.syntax.verilog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;

/** An expression. Operators are kept as they are spelt. */
public sealed interface VerilogExpression {
  Place place();

  /**
   * A whole number.
   *
   * @param length its characters in the file, or 0 if a macro gave any of them
   */
  record Literal(HdlText file, int offset, int length, VerilogNumber number)
      implements VerilogExpression {
    @Override
    public Place place() {
      return file.at(offset);
    }
  }

  /** A number with a point or an exponent. */
  record RealLiteral(Place place, double value) implements VerilogExpression {}

  /**
   * A string.
   *
   * @param value with its escapes worked out
   * @param written as it was typed, which is what a Windows path means
   */
  record StringLiteral(Place place, String value, String written) implements VerilogExpression {}

  /** A name, perhaps after a package's name and two colons. */
  record Name(Place place, @Nullable String inPackage, String name) implements VerilogExpression {}

  /** A field of a struct, or a name inside a block, an interface or an instance. */
  record Member(Place place, VerilogExpression owner, String name) implements VerilogExpression {}

  /** {@code owner[index]}. */
  record Index(Place place, VerilogExpression owner, VerilogExpression index)
      implements VerilogExpression {}

  /** A part select, whose operator is ":", "+:" or "-:". */
  record Slice(
      Place place,
      VerilogExpression owner,
      VerilogExpression left,
      String operator,
      VerilogExpression right)
      implements VerilogExpression {}

  /** An operator before its one operand. */
  record Unary(Place place, String operator, VerilogExpression operand)
      implements VerilogExpression {}

  /** An operator between two operands. */
  record Binary(Place place, VerilogExpression left, String operator, VerilogExpression right)
      implements VerilogExpression {}

  /** {@code condition ? whenTrue : whenFalse}. */
  record Conditional(
      Place place,
      VerilogExpression condition,
      VerilogExpression whenTrue,
      VerilogExpression whenFalse)
      implements VerilogExpression {}

  /** Parts between braces. */
  record Concatenation(Place place, List<VerilogExpression> parts) implements VerilogExpression {}

  /** A count before parts between braces. */
  record Replication(Place place, VerilogExpression count, List<VerilogExpression> parts)
      implements VerilogExpression {}

  /** A streaming concatenation, which with {@code <<} reverses its slices. */
  record Streaming(
      Place place, boolean reverses, @Nullable VerilogExpression slice, Concatenation parts)
      implements VerilogExpression {}

  /** An assignment pattern: an apostrophe and braces, perhaps with a count that repeats it. */
  record AssignmentPattern(Place place, @Nullable VerilogExpression count, List<Entry> entries)
      implements VerilogExpression {}

  /** One value of a pattern. Its key may be an index, a field, a type or the name "default". */
  record Entry(@Nullable VerilogExpression key, VerilogExpression value) {}

  /** A call of a function, a task or an enum's method. */
  record Call(Place place, VerilogExpression callee, List<Argument> arguments)
      implements VerilogExpression {}

  /** A call of a name that starts with a dollar sign. */
  record SystemCall(Place place, String name, List<VerilogExpression> arguments)
      implements VerilogExpression {}

  /** An argument, a parameter's value or a port's connection: by name or position, or empty. */
  record Argument(Place place, @Nullable String name, @Nullable VerilogExpression value) {}

  /** A cast to a type, a sign or a width. */
  record Cast(Place place, VerilogExpression target, VerilogExpression operand)
      implements VerilogExpression {}

  /** A test of whether a value is among others, which may be spans. */
  record Inside(Place place, VerilogExpression value, List<VerilogExpression> set)
      implements VerilogExpression {}

  /** {@code [low:high]} in a set. An end that is written as a dollar sign is null. */
  record Span(Place place, @Nullable VerilogExpression low, @Nullable VerilogExpression high)
      implements VerilogExpression {}

  /** A type where an expression could stand, as in {@code $bits(int)}. */
  record TypeOperand(Place place, VerilogType type) implements VerilogExpression {}
}
