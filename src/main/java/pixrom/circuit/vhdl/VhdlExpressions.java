package pixrom.circuit.vhdl;

import java.util.List;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Inside;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Aggregate;
import pixrom.syntax.vhdl.VhdlExpression.Applied;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Attribute;
import pixrom.syntax.vhdl.VhdlExpression.Binary;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Physical;
import pixrom.syntax.vhdl.VhdlExpression.Qualified;
import pixrom.syntax.vhdl.VhdlExpression.Range;
import pixrom.syntax.vhdl.VhdlExpression.Ranged;
import pixrom.syntax.vhdl.VhdlExpression.Selected;
import pixrom.syntax.vhdl.VhdlExpression.Unary;

/** Finds what an expression or a name stands for. */
final class VhdlExpressions {
  private VhdlExpressions() {}

  static Meaning meaning(Site site, VhdlExpression expression) {
    if (expression instanceof Name name) {
      return site.region().get(name);
    } else if (expression instanceof Literal literal) {
      return LiteralValues.of(literal);
    } else if (expression instanceof Binary binary) {
      return VhdlOperators.binary(site, binary);
    } else if (expression instanceof Applied applied) {
      return applied(site, applied);
    } else if (expression instanceof Unary unary) {
      return VhdlOperators.unary(site, unary);
    } else if (expression instanceof Selected selected) {
      return selected(site, selected);
    } else if (expression instanceof Aggregate aggregate) {
      return AggregateBuilder.of(site, aggregate);
    } else if (expression instanceof Attribute attribute) {
      return VhdlAttributes.of(site, attribute, List.of());
    } else if (expression instanceof Qualified qualified) {
      return site.fitted(qualified.operand(), site.type(qualified.type()));
    }
    return rarerMeaning(site, expression);
  }

  private static Meaning rarerMeaning(Site site, VhdlExpression expression) {
    if (expression instanceof VhdlExpression.Conditional conditional) {
      return ConditionalValue.of(site, conditional);
    } else if (expression instanceof Physical physical) {
      return LiteralValues.physical(site, physical);
    } else if (expression instanceof Range || expression instanceof Ranged) {
      return new TypeMark(site.type(expression));
    } else if (expression instanceof VhdlExpression.Unsupported unsupported) {
      throw unsupported.place().unsupported(unsupported.construct());
    }
    throw notAValue(expression.place());
  }

  /** Reads an object, or calls a function that is given no arguments. */
  static Value value(Site site, Meaning meaning, Place place) {
    if (meaning instanceof Value value) {
      return value;
    } else if (meaning instanceof Part part) {
      return Parts.read(site, part, place);
    } else if (meaning instanceof Overloads overloads) {
      return Overloading.function(site, overloads, List.of(), place);
    }
    throw notAValue(place);
  }

  private static Refusal notAValue(Place place) {
    return place.mistake("a value is needed here", "Give a signal, a constant or an expression.");
  }

  private static Meaning selected(Site site, Selected selected) {
    Meaning prefix = site.meaning(selected.prefix());
    Name suffix = selected.suffix();
    if (prefix instanceof Inside inside) {
      return site.design().member(inside, suffix);
    } else if (prefix instanceof TextIo.Line line && suffix.key().equals("all")) {
      return line.rest(selected.place());
    } else if (prefix instanceof TypeMark mark && mark.type() instanceof VhdlType.Struct struct) {
      // Quartus lets a record's type stand for an object of it, as in point.x'length.
      return new TypeMark(struct.fields().get(struct.indexOf(suffix)).type());
    }
    return Parts.field(Parts.of(site, prefix, selected.place()), suffix);
  }

  private static Meaning applied(Site site, Applied applied) {
    Place place = applied.place();
    List<Association> arguments = applied.arguments();
    if (applied.prefix() instanceof Attribute attribute) {
      return VhdlAttributes.of(site, attribute, arguments);
    } else if (applied.prefix() instanceof Name symbol
        && symbol.key().startsWith("\"")
        && arguments.size() <= 2) {
      String operator = symbol.key().replace("\"", "");
      VhdlExpression first = arguments.get(0).value();
      return site.meaning(
          arguments.size() == 1
              ? new Unary(place, operator, first)
              : new Binary(place, operator, first, arguments.get(1).value()));
    }
    Meaning prefix = site.meaning(applied.prefix());
    if (prefix instanceof Overloads overloads && takesArguments(overloads)) {
      return Overloading.function(site, overloads, CallArgument.all(site, arguments), place);
    } else if (prefix instanceof TypeMark mark) {
      if (arguments.size() != 1) {
        throw place.mistake("a conversion takes one value", "Remove the others.");
      }
      return convert(site, site.value(arguments.get(0).value()), mark.type(), place);
    }
    Part part =
        Parts.of(site, prefix instanceof TextIo.Line line ? line.rest(place) : prefix, place);
    for (Association argument : arguments) {
      part = Parts.select(site, part, argument.value());
    }
    return part;
  }

  private static boolean takesArguments(Overloads overloads) {
    return overloads.builtIn()
        || overloads.routines().stream().anyMatch(routine -> !routine.formals().isEmpty());
  }

  static Datum convert(Site site, Value value, VhdlType type, Place place) {
    if (value instanceof Pending pending
        && pending.certainty() != Certainty.FIRM
        && Fitting.fits(value, type)) {
      return Fitting.fit(site, value, type, place);
    }
    Datum from = Fitting.settle(value, place);
    if (type.is(Kind.REAL)) {
      return Reals.of(Reals.value(from, place));
    } else if (type.is(Kind.INTEGER) && from.is(Kind.REAL)) {
      from = Integers.of(Reals.round(Reals.value(from, place)));
    } else if (type instanceof Array to && from.type() instanceof Array own && related(to, own)) {
      return new Datum(Fitting.complete(to, own, place), from.bits());
    }
    if (!type.admits(from.type())) {
      throw place.mistake(
          from.type().name() + " cannot be converted to " + type.name() + " by naming the type",
          "Use a function, such as to_integer or to_unsigned.");
    }
    return Fitting.fit(site, from, type, place);
  }

  private static boolean related(VhdlType a, VhdlType b) {
    return a instanceof Array x && b instanceof Array y
        ? related(x.element(), y.element())
        : a.admits(b);
  }
}
