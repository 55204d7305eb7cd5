package pixrom.circuit.vhdl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Attribute;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** The attributes of types, arrays and signals. */
final class VhdlAttributes {
  private VhdlAttributes() {}

  static Meaning of(Site site, Attribute attribute, List<Association> arguments) {
    Place place = attribute.place();
    String name = attribute.attribute();
    if (attribute.prefix() instanceof Name owner
        && site.region().find(new Name(place, key(owner, name))) != null) {
      Meaning value = site.region().get(new Name(place, key(owner, name)));
      for (Association argument : arguments) {
        value = Parts.select(site, Parts.of(site, value, place), argument.value());
      }
      return value;
    }
    Meaning prefix = site.meaning(attribute.prefix());
    if (prefix instanceof TextIo.Line line) {
      prefix = line.rest(place);
    }
    VhdlType type =
        prefix instanceof TypeMark mark ? mark.type() : Parts.of(site, prefix, place).type();
    VhdlExpression argument = arguments.isEmpty() ? null : arguments.get(0).value();
    return switch (name) {
      case "event", "stable", "last_value" -> ofSignal(site, attribute, prefix, argument);
      case "subtype" -> new TypeMark(type);
      case "base" -> new TypeMark(baseOf(type));
      case "element" -> new TypeMark(dimension(type, 1, place).element());
      case "left", "right", "low", "high", "length", "ascending", "range", "reverse_range" ->
          ofRange(name, rangeOf(site, type, argument, place));
      case "image", "value", "pos", "val", "succ", "pred", "leftof", "rightof" -> {
        Value operand =
            argument != null ? site.value(argument) : VhdlExpressions.value(site, prefix, place);
        yield ofScalar(site, name, Subtypes.discrete(type, place), operand, place);
      }
      default -> throw place.unsupported("the attribute '" + name);
    };
  }

  /** The name under which a region keeps an attribute that the design itself specifies. */
  static String key(Name owner, String attribute) {
    return owner.key() + "'" + attribute;
  }

  private static VhdlType baseOf(VhdlType type) {
    if (type instanceof Array array) {
      return array.unbounded();
    } else if (type.is(Kind.ENUMERATION)) {
      return new Scalar(type.base(), Bounds.upTo(0, type.base().literals().size() - 1L));
    }
    return type.is(Kind.INTEGER) ? Standard.INTEGER : type;
  }

  private static Datum ofSignal(
      Site site, Attribute attribute, Meaning prefix, @Nullable VhdlExpression argument) {
    Place place = attribute.place();
    Datum level = Fitting.settle(VhdlExpressions.value(site, prefix, place), place);
    if (!level.type().isBit() || argument != null) {
      throw place.unsupported("'" + attribute.attribute() + " on anything but a clock");
    }
    Node event = ClockEdges.event(level.bits());
    return switch (attribute.attribute()) {
      case "event" -> Datum.truth(event);
      case "stable" -> Datum.truth(event.not());
      default -> level.with(level.bits().not());
    };
  }

  private static Array dimension(VhdlType type, long number, Place place) {
    if (number < 1 || !(type instanceof Array array)) {
      throw place.mistake("this has no such dimension", "Use the attribute on an array.");
    }
    return number == 1 ? array : dimension(array.element(), number - 1, place);
  }

  private static Scalar rangeOf(
      Site site, VhdlType type, @Nullable VhdlExpression argument, Place place) {
    if (type instanceof Scalar scalar) {
      return scalar;
    }
    long number =
        argument == null ? 1 : Integers.constant(site.datum(argument, Standard.INTEGER), place);
    Array array = dimension(type, number, place);
    if (array.range() == null) {
      throw place.mistake(type.name() + " has no bounds", "Use the attribute on an object.");
    }
    return array.index().within(array.bounds());
  }

  private static Meaning ofRange(String name, Scalar type) {
    Bounds range = type.range();
    return switch (name) {
      case "range" -> new TypeMark(type);
      case "reverse_range" -> new TypeMark(type.within(range.reversed()));
      case "length" -> Integers.of(range.length());
      case "ascending" -> Datum.of(range.ascending());
      case "left" -> bound(type, range.left());
      case "right" -> bound(type, range.right());
      case "low" -> bound(type, range.low());
      default -> bound(type, range.high());
    };
  }

  private static Datum bound(Scalar type, long position) {
    return type.is(Kind.REAL)
        ? Reals.of(Math.copySign(Double.MAX_VALUE, (double) position))
        : Integers.valueAt(type, Integers.of(position));
  }

  private static Value ofScalar(Site site, String name, Scalar type, Value operand, Place place) {
    if (name.equals("val")) {
      return Integers.valueAt(type, Fitting.typed(operand, Standard.INTEGER, place));
    } else if (name.equals("value")) {
      String text = LiteralValues.constantText(operand, place).strip();
      return TextIo.scalar(type, text)
          .orElseThrow(
              () -> place.mistake("\"" + text + "\" is no " + type.name(), "Correct the text."));
    }
    Datum value = Fitting.typed(operand, type, place);
    if (name.equals("image")) {
      return VhdlMessages.image(value, place);
    }
    Datum position = Integers.position(value, place);
    if (name.equals("pos")) {
      return new Datum(Standard.INTEGER.within(Integers.interval(position)), position.bits());
    }
    boolean up =
        name.equals("succ") || name.equals(type.range().ascending() ? "rightof" : "leftof");
    Datum next = Integers.apply(site, up ? "+" : "-", position, Integers.of(1), place);
    return Integers.valueAt(
        type,
        type.is(Kind.ENUMERATION)
            ? Fitting.fit(
                site, next, Standard.INTEGER.within(((Scalar) baseOf(type)).range()), place)
            : next);
  }
}
