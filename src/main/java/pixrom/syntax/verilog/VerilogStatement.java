package pixrom.syntax.verilog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;

/** A procedural statement. */
public sealed interface VerilogStatement {
  Place place();

  /** {@code begin … end}. A lone semicolon is an empty one. */
  record Block(
      Place place,
      @Nullable String label,
      List<VerilogItem> declarations,
      List<VerilogStatement> statements)
      implements VerilogStatement {}

  /** An assignment. {@code a += b} and {@code a++} are given in their long form. */
  record Assignment(
      Place place, VerilogExpression target, boolean blocking, VerilogExpression value)
      implements VerilogStatement {}

  /** An {@code if} with all of its {@code else if}s. */
  record If(Place place, List<Branch> branches, @Nullable VerilogStatement otherwise)
      implements VerilogStatement {}

  /** One condition of an {@code if}, and what it guards. */
  record Branch(VerilogExpression condition, VerilogStatement body) {}

  /** A case statement, whose kind is "case", "casez", "casex" or "inside". */
  record Case(Place place, String kind, VerilogExpression selector, List<Arm> arms)
      implements VerilogStatement {}

  /** One arm of a case. The default has no labels. */
  record Arm(List<VerilogExpression> labels, VerilogStatement body) {}

  /**
   * A {@code for}, {@code while}, {@code do} or {@code forever} loop. A {@code for} stands in a
   * block that holds its start.
   */
  record Loop(
      Place place,
      @Nullable VerilogExpression condition,
      boolean testsFirst,
      List<VerilogStatement> steps,
      VerilogStatement body)
      implements VerilogStatement {}

  /** {@code repeat (count) body}. */
  record Repeat(Place place, VerilogExpression count, VerilogStatement body)
      implements VerilogStatement {}

  /** A loop over an array's indices. A dimension that is passed over has an empty name. */
  record Foreach(Place place, VerilogExpression array, List<String> indices, VerilogStatement body)
      implements VerilogStatement {}

  /** A call whose result, if it has one, is not used. */
  record Invoke(Place place, VerilogExpression call) implements VerilogStatement {}

  /** "break", "continue", "return" with its value, or "disable" with a block's name. */
  record Jump(Place place, String keyword, @Nullable VerilogExpression operand)
      implements VerilogStatement {}

  /** A statement after an at sign. A star has no events. */
  record Triggered(Place place, List<Trigger> events, VerilogStatement body)
      implements VerilogStatement {}

  /** One entry of a sensitivity list. Its edge is "posedge", "negedge" or empty. */
  record Trigger(String edge, VerilogExpression signal, @Nullable VerilogExpression guard) {}

  /** A statement after a delay. */
  record Delayed(Place place, VerilogStatement body) implements VerilogStatement {}

  /** An assertion about one moment. */
  record Assertion(
      Place place,
      VerilogExpression condition,
      @Nullable VerilogStatement passed,
      @Nullable VerilogStatement failed)
      implements VerilogStatement {}

  /** An assertion or a coverage point that spans time. Synthesis tools leave these out. */
  record Property(Place place) implements VerilogStatement {}
}
