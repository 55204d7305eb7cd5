package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Field;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.circuit.vhdl.VhdlType.Struct;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** Gives a value the type and the bounds that its place asks for. */
final class Fitting {
  private Fitting() {}

  static boolean fits(Value value, VhdlType type) {
    if (value instanceof Pending pending) {
      return pending.fits().test(type);
    }
    return value instanceof Datum datum ? type.admits(datum.type()) : type.isText();
  }

  /** A value where nothing says what its type is. */
  static Datum settle(Value value, Place place) {
    if (value instanceof Datum datum) {
      return datum;
    }
    if (!(value instanceof Pending pending)) {
      throw place.unsupported("a text made while the design runs, other than in a report,");
    }
    if (pending.usual() == null) {
      throw place.mistake(
          "the type of this value cannot be told", "Name it, as in unsigned'(\"0101\").");
    }
    return pending.as().apply(pending.usual());
  }

  /** A value as one of a type. It keeps its own bounds, where it has any. */
  static Datum typed(Value value, VhdlType type, Place place) {
    if (!fits(value, type)) {
      throw mismatch("a value of type " + type.name(), value, place);
    }
    return value instanceof Pending pending ? pending.as().apply(type) : settle(value, place);
  }

  /** A value as an object of a subtype would hold it. */
  static Datum fit(Site site, Value value, VhdlType type, Place place) {
    Datum datum = typed(value, type, place);
    if (type instanceof Scalar scalar) {
      return scalar.is(Kind.INTEGER)
          ? wrap(site, datum, scalar, place)
          : new Datum(type, datum.bits());
    } else if (type instanceof Array array
        && array.isVector()
        && array.isConstrained()
        && array.width() != datum.width()) {
      String problem = datum.width() + " bits are given where " + array.width() + " are needed";
      site.tolerate(
          place,
          problem
              + (datum.width() > array.width()
                  ? "; the leftmost were dropped"
                  : "; zeros were put before them"));
      return new Datum(type, datum.bits().resize(array.width(), false));
    }
    return new Datum(complete(type, datum.type(), place), datum.bits());
  }

  /** A subtype, with the bounds that it leaves open taken from a value's. */
  static VhdlType complete(VhdlType type, VhdlType given, Place place) {
    if (type == given) {
      return type;
    } else if (type instanceof Array array && given instanceof Array other) {
      if (array.range() != null && array.length() != other.length()) {
        throw place.mistake(
            other.length() + " elements are given where " + array.length() + " are needed",
            "Make the two lengths equal.");
      }
      VhdlType element = complete(array.element(), other.element(), place);
      return array.isConstrained()
          ? array
          : array.with(array.range() == null ? other.range() : array.range(), element, place);
    } else if (type instanceof Struct struct && given instanceof Struct other) {
      List<Field> fields = new ArrayList<>();
      for (Field field : struct.fields()) {
        VhdlType actual = other.fields().get(fields.size()).type();
        fields.add(new Field(field.name(), complete(field.type(), actual, place)));
      }
      return Struct.of(struct.base(), fields, place);
    } else if (type.width() != given.width()) {
      throw place.unsupported("a conversion between arrays whose elements differ in range");
    }
    return type;
  }

  private static Datum wrap(Site site, Datum integer, Scalar type, Place place) {
    Bounds range = type.range();
    Bounds possible = Integers.interval(integer);
    if (!range.contains(possible)) {
      Node outside = Integers.isWithin(integer.bits(), possible, range).not();
      Function<List<Bits>, String> wording =
          values ->
              values.get(0).toSignedLong()
                  + " is outside the range "
                  + range
                  + ", and was kept in "
                  + type.width()
                  + " bits";
      site.procedure()
          .report(new Event(Event.Kind.WRAPPED, place, outside, List.of(integer.bits()), wording));
      return load(type, integer.bits().resize(type.width(), true));
    }
    return load(
        integer.bits().isConstant() ? type : type.within(possible),
        integer.bits().resize(type.width(), true),
        type.isSigned());
  }

  /** The value that an object's bits stand for. */
  static Datum load(VhdlType type, Node bits) {
    return load(type, bits, type instanceof Scalar scalar && scalar.isSigned());
  }

  private static Datum load(VhdlType type, Node bits, boolean signed) {
    return type.is(Kind.INTEGER) || type.is(Kind.PHYSICAL)
        ? Integers.fromBits(type, bits, signed)
        : new Datum(type, bits);
  }

  /** The bits that an object holds for a value that has been fitted to its subtype. */
  static Node stored(Datum fitted, VhdlType type) {
    return type instanceof Scalar ? fitted.bits().resize(type.width(), true) : fitted.bits();
  }

  static Node store(Site site, Value value, VhdlType type, Place place) {
    return stored(fit(site, value, type, place), type);
  }

  /** VHDL-2008 lets a bit stand as a condition. */
  static Node condition(Value value, Place place) {
    Datum datum =
        fits(value, Standard.BOOLEAN)
            ? typed(value, Standard.BOOLEAN, place)
            : settle(value, place);
    if (!datum.type().isBit()) {
      throw mismatch("a condition", datum, place);
    }
    return plain(datum.bits());
  }

  /** A literal with zeros for its X and Z, or anything else as it is. */
  static Node plain(Node bits) {
    return undefined(bits).isZero() ? bits : bits.twoState();
  }

  /** A constant with a 1 wherever a value is spelled with a letter or a '-'. */
  static Node undefined(Node bits) {
    if (bits.op() == Op.CONCAT) {
      return Node.concatLowFirst(bits.inputs().stream().map(Fitting::undefined).toList());
    }
    return Node.of(bits.width(), bits.op() == Op.UNKNOWN || bits.op() == Op.FLOATING ? -1 : 0);
  }

  static Bits constant(Node bits, Place place) {
    Node known = bits.twoState();
    if (!known.isConstant()) {
      throw place.mistake(
          "this must be a constant, but it depends on a signal", "Use a constant or a generic.");
    }
    return known.bits();
  }

  static Refusal mismatch(String needed, Value found, Place place) {
    return place.mistake(
        needed + " is needed here, but this is " + describe(found), "Convert it, or correct it.");
  }

  static String describe(Value value) {
    if (value instanceof Pending pending) {
      return pending.usual() == null
          ? "an aggregate or an overloaded name"
          : pending.usual().name();
    }
    return value instanceof Datum datum ? datum.type().name() : "string";
  }
}
