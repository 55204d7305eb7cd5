package pixrom.syntax.vhdl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** A statement of a process or a subprogram. */
public sealed interface VhdlStatement {
  Place place();

  /** {@code target <= value} if {@code signal}, else {@code target := value}. */
  record Assign(Place place, VhdlExpression target, boolean signal, VhdlExpression value)
      implements VhdlStatement {}

  /** The first branch whose condition holds runs, or else {@code otherwise}. */
  record If(Place place, List<Branch> branches, List<VhdlStatement> otherwise)
      implements VhdlStatement {}

  /** An {@code if} or an {@code elsif} with what it guards. */
  record Branch(VhdlExpression condition, List<VhdlStatement> body) {}

  /** {@code case}, or {@code case?} if {@code matching}, where a '-' matches any bit. */
  record Case(Place place, VhdlExpression subject, boolean matching, List<Arm> arms)
      implements VhdlStatement {}

  /** One {@code when} of a case. */
  record Arm(List<VhdlExpression> choices, List<VhdlStatement> body) {}

  /** A loop over a range. The label is empty if there is none. */
  record For(
      Place place, String label, Name variable, VhdlExpression range, List<VhdlStatement> body)
      implements VhdlStatement {}

  /** A {@code while} loop, or a plain one if it has no condition. */
  record While(
      Place place, String label, @Nullable VhdlExpression condition, List<VhdlStatement> body)
      implements VhdlStatement {}

  /** {@code exit} if {@code wholeLoop}, else {@code next}. */
  record Leave(Place place, boolean wholeLoop, String label) implements VhdlStatement {}

  /** The end of a subprogram, with a function's result. */
  record Return(Place place, @Nullable VhdlExpression value) implements VhdlStatement {}

  /** A call of a procedure. */
  record Call(Place place, VhdlExpression call) implements VhdlStatement {}

  /** {@code wait on ... until ... for ...}, each part being optional. */
  record Wait(
      Place place,
      List<VhdlExpression> on,
      @Nullable VhdlExpression until,
      @Nullable VhdlExpression timeout)
      implements VhdlStatement {}

  /** An assertion, or a {@code report} if it has no condition. */
  record Report(
      Place place,
      @Nullable VhdlExpression condition,
      @Nullable VhdlExpression message,
      @Nullable VhdlExpression severity)
      implements VhdlStatement {}

  /** Legal VHDL that has no meaning in hardware, such as a waveform of several values. */
  record Unsupported(Place place, String construct) implements VhdlStatement {}
}
