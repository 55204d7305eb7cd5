package pixrom.circuit.vhdl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Generic;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Refused;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlDeclaration.AttributeValue;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.LiteralKind;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Open;

/** A value for a generic, whose name is empty if it goes by position. */
record GivenGeneric(String name, Value value, Place place) {
  static List<GivenGeneric> of(Site site, List<Association> map) {
    List<GivenGeneric> given = new ArrayList<>();
    for (Association item : map) {
      Place place = item.value().place();
      String name = "";
      if (!item.choices().isEmpty()) {
        if (!(item.choices().get(0) instanceof Name formal)) {
          throw place.unsupported("a value for only part of a generic");
        }
        name = formal.spelling();
      }
      if (name.isEmpty() || !(item.value() instanceof Open)) {
        Value value = item.value() instanceof Open ? OPEN : site.value(item.value());
        given.add(
            new GivenGeneric(
                name,
                value instanceof Datum datum ? site.design().asConstant(datum, place) : value,
                place));
      }
    }
    return given;
  }

  /** An attribute's value. As text it is a number: in hexadecimal for the contents of a memory. */
  static GivenGeneric of(Site site, AttributeValue attribute) {
    Place place = attribute.value().place();
    Value value = site.value(attribute.value());
    if (Fitting.fits(value, Standard.STRING)
        && !(attribute.value() instanceof Literal literal
            && literal.kind() == LiteralKind.BIT_STRING)) {
      String text = LiteralValues.constantText(value, place);
      Optional<Datum> number =
          !attribute.name().key().startsWith("init")
              ? TextIo.scalar(text.contains(".") ? Standard.REAL : Standard.INTEGER, text)
              : Optional.of(text)
                  .filter(digits -> digits.matches("\\p{XDigit}{1,256}"))
                  .map(digits -> Node.of(4 * digits.length(), new BigInteger(digits, 16)))
                  .map(bits -> VectorOperators.vector(Standard.BIT_VECTOR, bits, place));
      value = number.orElseThrow(() -> place.unsupported("the attribute value \"" + text + "\""));
    }
    return new GivenGeneric(attribute.name().spelling(), value, place);
  }

  /** Stands for {@code open} in a map by position. */
  private static final Value OPEN = Datum.of(false);

  /** A value from another language or from the command line, which takes the generic's type. */
  static GivenGeneric of(Instantiation.Setting setting, Place place) {
    Function<VhdlType, Datum> as =
        type ->
            convert(setting.value(), type, place)
                .orElseThrow(
                    () ->
                        place.mistake(
                            "the generic "
                                + setting.name()
                                + " cannot take the value that it is given",
                            "Give it a value of type " + type.name() + "."));
    return new GivenGeneric(
        setting.name(), new Pending(type -> true, as, null, Certainty.LOOSE), place);
  }

  private static Optional<Datum> convert(Generic value, VhdlType type, Place place) {
    if (value instanceof Generic.Text text) {
      return fromText(text.value(), type, place);
    } else if (value instanceof Generic.Real real) {
      return type.is(Kind.REAL) ? Optional.of(Reals.of(real.value())) : Optional.empty();
    }
    Generic.Integral integral = (Generic.Integral) value;
    Node bits = Node.of(integral.bits());
    Datum number =
        Integers.fromBits(Standard.INTEGER, bits.resize(Long.SIZE, integral.signed()), true);
    if (type.isText()) {
      return Optional.of(LiteralValues.text(LiteralValues.characters(integral.bits()), place));
    } else if (type.is(Kind.REAL)) {
      return Optional.of(Reals.of(Reals.value(number, place)));
    } else if (type.isBit()) {
      return Optional.of(new Datum(type, bits.any()));
    } else if (type instanceof Scalar scalar) {
      return Optional.of(Integers.valueAt(scalar, number));
    } else if (type.isConstrained()) {
      return Optional.of(new Datum(type, bits.resize(type.width(), integral.signed())));
    }
    return type.isVector()
        ? Optional.of(VectorOperators.vector(type, bits, place))
        : Optional.empty();
  }

  private static Optional<Datum> fromText(String text, VhdlType type, Place place) {
    if (type.isText()) {
      return Optional.of(LiteralValues.text(text, place));
    } else if (type instanceof Scalar scalar) {
      return TextIo.scalar(scalar, text);
    }
    return type.isVector() && text.matches("[01]+")
        ? Optional.of(LiteralValues.spelled((Array) type, text, place))
        : Optional.empty();
  }

  /** Vivado lets a component and its entity differ in the kind of vector that a generic is. */
  private Datum fittedTo(Site site, VhdlType type) {
    return type.isVector()
            && value instanceof Datum datum
            && !(type.isConstrained() && type.admits(datum.type()))
        ? VhdlExpressions.convert(site, value, type, place)
        : Fitting.fit(site, value, type, place);
  }

  /** This as another language can take it, if it has a type of its own. */
  Optional<Instantiation.Setting> toSetting() {
    if (value == OPEN || (value instanceof Pending pending && pending.usual() == null)) {
      return Optional.empty();
    }
    Datum datum = Fitting.settle(value, place);
    VhdlType type = datum.type();
    Bits bits = Fitting.constant(datum.bits(), place);
    Generic generic;
    if (type.is(Kind.REAL)) {
      generic = new Generic.Real(Reals.value(datum, place));
    } else if (type.is(Kind.INTEGER) || type.is(Kind.PHYSICAL)) {
      generic = Generic.of(bits.toSignedLong());
    } else if (type.isText() || (type.is(Kind.ENUMERATION) && !type.isBit())) {
      generic = new Generic.Text(VhdlMessages.spell(type, bits, 1));
    } else {
      generic = new Generic.Integral(bits, type.is(Kind.SIGNED));
    }
    return Optional.of(new Instantiation.Setting(name, generic));
  }

  /**
   * Declares a unit's generics in a site's region. One that has no value is refused if it is used.
   *
   * @return those that have a value
   */
  static List<GivenGeneric> declare(
      Site site,
      Name unit,
      List<Data> formals,
      List<GivenGeneric> given,
      @Nullable Namespace namespace) {
    Map<String, GivenGeneric> byName = new LinkedHashMap<>();
    for (int n = 0; n < given.size(); n++) {
      GivenGeneric one = given.get(n);
      byName.put(
          one.name.isEmpty() && n < formals.size()
              ? formals.get(n).name().key()
              : one.name.toLowerCase(Locale.ROOT),
          one);
    }
    List<GivenGeneric> values = new ArrayList<>();
    for (Data formal : formals) {
      Name name = formal.name();
      VhdlType type = site.type(formal.type());
      GivenGeneric one = byName.remove(name.key());
      Datum value =
          one != null && one.value != OPEN
              ? one.fittedTo(site, type)
              : formal.initial() == null
                  ? null
                  : site.design().asConstant(site.fitted(formal.initial(), type), name.place());
      if (value == null) {
        site.region()
            .declare(
                name,
                new Refused(
                    name.place()
                        .mistake(
                            "the generic " + name.spelling() + " has no value", "Give it one.")));
        continue;
      }
      Fitting.constant(value.bits(), one == null ? name.place() : one.place);
      site.region().declare(name, VhdlDeclarations.constant(name, value));
      values.add(new GivenGeneric(name.spelling(), value, name.place()));
      if (namespace != null) {
        VhdlDeclarations.publish(namespace, name, type, value);
      }
    }
    for (GivenGeneric spare : byName.values()) {
      throw spare.place.mistake(
          unit.spelling()
              + (spare.name.isEmpty() ? " has fewer generics" : " has no generic " + spare.name),
          "Check it against the declaration.");
    }
    return values;
  }
}
