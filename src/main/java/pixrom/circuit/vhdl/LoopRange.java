package pixrom.circuit.vhdl;

import java.util.List;
import java.util.OptionalLong;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Range;

/**
 * The values that a {@code for} loop runs through. Its ends may depend on signals.
 *
 * @param first the position of the first value
 * @param last the number of the last turn, counted from 0
 */
record LoopRange(Scalar type, Datum first, boolean ascending, Datum last) {
  static LoopRange of(Site site, VhdlExpression expression) {
    Place place = expression.place();
    if (!(expression instanceof Range range)) {
      Scalar type = Subtypes.range(site, expression, null);
      Bounds bounds = type.range();
      return new LoopRange(
          type, Integers.of(bounds.left()), bounds.ascending(), Integers.of(bounds.length() - 1));
    }
    List<Datum> ends = Subtypes.ends(site, range);
    Datum left = Integers.position(ends.get(0), place);
    Datum right = Integers.position(ends.get(1), place);
    Datum last =
        Integers.apply(
            site, "-", range.ascending() ? right : left, range.ascending() ? left : right, place);
    if (!last.bits().isConstant() && !left.bits().isConstant()) {
      OptionalLong gap = LinearForm.gap(site, range);
      last = gap.isPresent() ? Integers.of(gap.getAsLong()) : last;
    }
    return new LoopRange((Scalar) ends.get(0).type(), left, range.ascending(), last);
  }

  /** One bit: whether there is such a turn. */
  Node has(long turn) {
    return turn > Integers.interval(last).high()
        ? Node.FALSE
        : Integers.compare(">=", last.bits(), Integers.of(turn).bits(), true);
  }

  Datum at(Site site, long turn, Place place) {
    return Integers.valueAt(
        type, Integers.apply(site, ascending ? "+" : "-", first, Integers.of(turn), place));
  }
}
