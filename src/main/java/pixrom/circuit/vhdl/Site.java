package pixrom.circuit.vhdl;

import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;

/**
 * Where in a design something is being worked out.
 *
 * @param once whether this runs once, during elaboration, and not again and again as hardware
 */
record Site(
    VhdlDesign design, NameRegion region, Procedure procedure, boolean once, Premises premises) {
  Site in(NameRegion other) {
    return new Site(design, other, procedure, once, premises);
  }

  /** This, where a condition is known to hold. */
  Site given(Node condition) {
    Premises more = premises.and(condition);
    return more == premises ? this : new Site(design, region, procedure, once, more);
  }

  boolean sees(StandardPackage standard) {
    return region.sees(standard);
  }

  Meaning meaning(VhdlExpression expression) {
    return VhdlExpressions.meaning(this, expression);
  }

  Value value(VhdlExpression expression) {
    return VhdlExpressions.value(this, meaning(expression), expression.place());
  }

  /** The value of an expression that has nothing around it to say what its type is. */
  Datum datum(VhdlExpression expression) {
    return Fitting.settle(value(expression), expression.place());
  }

  /** The value of an expression that must be of a type, whatever its bounds. */
  Datum datum(VhdlExpression expression, VhdlType type) {
    return Fitting.typed(value(expression), type, expression.place());
  }

  /** The value of an expression as an object of a subtype would hold it. */
  Datum fitted(VhdlExpression expression, VhdlType type) {
    return Fitting.fit(this, value(expression), type, expression.place());
  }

  Node condition(VhdlExpression expression) {
    return Fitting.condition(value(expression), expression.place());
  }

  VhdlType type(VhdlExpression expression) {
    return Subtypes.of(this, expression);
  }

  void note(Event.Kind kind, Place place, Node condition, String message) {
    if (!condition.isZero()) {
      procedure.report(Event.of(kind, place, condition, message));
    }
  }

  /** Notes something that a simulator would refuse, whether or not the design ever gets here. */
  void tolerate(Place place, String message) {
    design.noteOnce(Event.Kind.TOLERATED, place, message);
  }
}
