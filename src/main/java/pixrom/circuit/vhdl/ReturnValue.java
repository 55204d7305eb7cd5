package pixrom.circuit.vhdl;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.Signal;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlStatement.Return;

/** The result of one call of a function, gathered from each {@code return} that can be reached. */
final class ReturnValue {
  private final Procedure procedure;
  private final @Nullable VhdlType type;
  private @Nullable Datum first;
  private @Nullable Signal variable;
  private @Nullable Bounds possible;
  private boolean several;

  /** A procedure has no type. */
  ReturnValue(Procedure procedure, @Nullable VhdlType type) {
    this.procedure = procedure;
    this.type = type;
  }

  void give(Site site, Return statement) {
    Place place = statement.place();
    VhdlExpression expression = statement.value();
    if (type == null || expression == null) {
      if (type != null || expression != null) {
        throw place.mistake("only a function returns a value, and it must", "Correct the return.");
      }
      return;
    }
    Value given = site.value(expression);
    // Vivado lets "others" take its bounds from the function's other results.
    boolean open =
        given instanceof Pending pending && pending.certainty() == Certainty.NEEDS_BOUNDS;
    Datum value = Fitting.fit(site, given, open && first != null ? first.type() : type, place);
    Node bits = Fitting.stored(value, type);
    if (type.is(Kind.INTEGER)) {
      Bounds own = Integers.interval(value);
      possible =
          possible == null
              ? own
              : Integers.hull(own.low(), own.high(), possible.low(), possible.high());
    }
    if (variable == null) {
      // Made here and not beforehand, because only now is its length known.
      first = value;
      variable = procedure.local(bits);
    } else if (variable.width() != bits.width()) {
      throw place.unsupported("a result whose length depends on a signal");
    } else {
      several = true;
      procedure.assign(Location.of(variable), bits);
    }
  }

  Optional<Datum> take() {
    if (first == null || variable == null || type == null) {
      return Optional.empty();
    }
    Node bits = procedure.read(variable);
    procedure.release(variable);
    if (!several) {
      return Optional.of(first);
    } else if (possible != null && type instanceof Scalar integer) {
      return Optional.of(Integers.fromBits(integer.within(possible), bits, integer.isSigned()));
    }
    return Optional.of(Fitting.load(first.type(), bits));
  }
}
