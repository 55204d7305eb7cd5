package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression.Conditional;

/** {@code (a when c else b)} within an expression. Only the chosen side's notes count. */
final class ConditionalValue {
  private ConditionalValue() {}

  static Value of(Site site, Conditional choice) {
    Place place = choice.place();
    site.tolerate(place, "VHDL-2008 has \"when\" only after an assignment's whole value");
    Node condition = site.condition(choice.condition());
    if (condition.isConstant() || site.procedure().hasLeft()) {
      return site.value(condition.isZero() ? choice.otherwise() : choice.value());
    }
    List<Value> sides = new ArrayList<>(2);
    site.procedure()
        .when(
            condition,
            () -> sides.add(site.given(condition).value(choice.value())),
            () -> sides.add(site.given(condition.not()).value(choice.otherwise())));
    Value a = sides.get(0);
    Value b = sides.get(1);
    if (a instanceof Pending first && b instanceof Pending second) {
      return new Pending(
          first.fits().and(second.fits()),
          type -> either(condition, a, b, type, place),
          first.usual() == null ? second.usual() : first.usual(),
          (first.certainty().compareTo(second.certainty()) > 0 ? first : second).certainty());
    }
    return either(
        condition, a, b, Fitting.settle(a instanceof Pending ? b : a, place).type(), place);
  }

  private static Datum either(Node condition, Value a, Value b, VhdlType type, Place place) {
    Datum x = Fitting.typed(a, type, place);
    Datum y = Fitting.typed(b, type, place);
    if (x.is(Kind.INTEGER)) {
      return Integers.either(condition, x, y);
    } else if (x.width() != y.width() || x.is(Kind.REAL)) {
      throw place.unsupported("a signal's choice between reals, or values of two lengths,");
    }
    return x.with(condition.mux(x.bits(), y.bits()));
  }
}
