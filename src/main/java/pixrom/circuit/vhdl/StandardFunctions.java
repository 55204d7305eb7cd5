package pixrom.circuit.vhdl;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import pixrom.circuit.Event;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;

/** The functions of the standard packages. */
final class StandardFunctions {
  /** The standard's names for second parameters. */
  private static final Set<String> SECOND =
      Set.of("size", "new_size", "size_res", "count", "r", "xmap", "y", "base");

  private final Site site;
  private final String name;
  private final List<CallArgument> actuals;
  private final Place place;

  private StandardFunctions(Site site, String name, List<CallArgument> actuals, Place place) {
    this.site = site;
    this.name = name;
    this.actuals = actuals;
    this.place = place;
  }

  static Value call(Site site, String name, List<CallArgument> actuals, Place place) {
    if (name.equals("now")) {
      throw place.unsupported("the simulator's clock, now,");
    } else if (actuals.isEmpty() || actuals.size() > 2) {
      throw Overloading.noMatch(name, actuals, place);
    }
    boolean swapped =
        actuals.size() == 2 && SECOND.contains(actuals.get(0).name()) && !name.equals("arctan");
    return new StandardFunctions(
            site, name, swapped ? List.of(actuals.get(1), actuals.get(0)) : actuals, place)
        .call();
  }

  private Value call() {
    return switch (name) {
      case "rising_edge" -> Datum.truth(bit().rises());
      case "falling_edge" -> Datum.truth(bit().falls());
      case "to_integer", "conv_integer" -> toInteger();
      case "to_unsigned", "to_signed" -> fromInteger();
      case "conv_unsigned" -> converted(Standard.UNSIGNED);
      case "conv_signed" -> converted(Standard.SIGNED);
      case "conv_std_logic_vector" -> converted(Standard.LOGIC_VECTOR);
      case "ext", "sxt" ->
          vector(Standard.LOGIC_VECTOR, vector(0).bits().resize(size(), name.equals("sxt")));
      case "resize" -> ofNumber(a -> VectorOperators.resize(a.bits(), size(), isSigned(a)));
      case "shift_left" -> shifted("sll", natural());
      case "shift_right" -> shifted("sra", natural());
      case "rotate_left" -> shifted("rol", natural());
      case "rotate_right" -> shifted("ror", natural());
      case "shl" -> shifted("sll", vector(1).bits());
      case "shr" -> shifted("sra", vector(1).bits());
      case "std_match" -> match();
      case "find_leftmost", "find_rightmost" -> find();
      case "minimum", "maximum" -> extreme();
      case "is_x" -> Datum.of(!Fitting.undefined(datum(0).bits()).isZero());
      case "to_x01", "to_x01z", "to_ux01", "to_01" -> asLogic();
      case "to_bit" -> new Datum(Standard.BIT, Fitting.plain(bit()));
      case "to_stdulogic" -> new Datum(Standard.LOGIC, bit());
      case "to_bitvector", "to_bit_vector", "to_bv" -> retyped(Standard.BIT_VECTOR);
      case "to_stdlogicvector", "to_stdulogicvector", "to_std_logic_vector", "to_slv", "to_sulv" ->
          retyped(Standard.LOGIC_VECTOR);
      case "and_reduce", "or_reduce", "xor_reduce", "nand_reduce", "nor_reduce", "xnor_reduce" ->
          new Datum(
              Standard.LOGIC,
              VectorOperators.reduce(name.replace("_reduce", ""), vector(0).bits()));
      case "to_string", "to_bstring" -> digits(1);
      case "to_ostring" -> digits(3);
      case "to_hstring" -> digits(4);
      case "endfile" -> Datum.of(TextIo.source(site, actuals.get(0)).isAtEnd());
      default -> {
        require(Reals.FUNCTIONS.contains(name));
        yield Reals.call(
            name, IntStream.range(0, actuals.size()).mapToObj(this::datum).toList(), place);
      }
    };
  }

  private void require(boolean condition) {
    if (!condition) {
      throw Overloading.noMatch(name, actuals, place);
    }
  }

  private Value value(int n) {
    require(n < actuals.size());
    return actuals.get(n).value(site);
  }

  private Datum datum(int n) {
    return Fitting.settle(value(n), place);
  }

  private Datum vector(int n) {
    Datum vector = datum(n);
    require(vector.type().isVector());
    return vector;
  }

  private Datum vector(VhdlType like, Node bits) {
    return VectorOperators.vector(like, bits, place);
  }

  private Node bit() {
    Datum bit = datum(0);
    require(bit.type().isBit());
    return bit.bits();
  }

  /** The first argument, which must be a vector that stands for a number. */
  private Datum number() {
    Value value = value(0);
    Datum number =
        Concatenation.firmType(value).isEmpty()
                && Fitting.fits(value, Standard.UNSIGNED)
                && VectorOperators.signOf(site, Standard.LOGIC_VECTOR, place) == Kind.ARRAY
            ? Fitting.typed(value, Standard.UNSIGNED, place)
            : Fitting.settle(value, place);
    require(
        number.type().isVector()
            && VectorOperators.signOf(site, number.type(), place) != Kind.ARRAY);
    return number;
  }

  private boolean isSigned(Datum number) {
    return VectorOperators.signOf(site, number.type(), place) == Kind.SIGNED;
  }

  private Datum ofNumber(Function<Datum, Node> operation) {
    Datum number = number();
    return vector(number.type(), operation.apply(number));
  }

  private Datum shifted(String operator, Node count) {
    return ofNumber(
        a ->
            VectorOperators.shiftBy(
                operator.equals("sra") && !isSigned(a) ? "srl" : operator, a, count));
  }

  private Node natural() {
    return Fitting.fit(site, value(1), Standard.NATURAL, place).bits();
  }

  /** The second argument: a length, or a vector of that length. */
  private int size() {
    Datum size = datum(1);
    require(size.is(Kind.INTEGER) || size.type().isVector());
    return size.is(Kind.INTEGER)
        ? HdlLimits.checkWidth(
            Math.max(0, Integers.constant(site.design().asConstant(size, place), place)), place)
        : size.width();
  }

  private Datum toInteger() {
    require(actuals.size() == 1);
    VhdlType type = actuals.get(0).type();
    if (type instanceof Scalar && name.equals("conv_integer")) {
      return type.is(Kind.INTEGER) ? datum(0) : Integers.fromVector(bit(), false);
    }
    Datum number = number();
    return Integers.fromVector(number.bits(), isSigned(number));
  }

  private Datum fromInteger() {
    boolean signed = name.equals("to_signed");
    Datum integer = Fitting.typed(value(0), Standard.INTEGER, place);
    if (!signed && Integers.interval(integer).low() < 0) {
      site.note(
          Event.Kind.WRAPPED,
          place,
          integer.bits().sign(),
          "to_unsigned is given a negative number, and kept its low bits");
    }
    Array type =
        site.sees(StandardPackage.NUMERIC_BIT) && !site.sees(StandardPackage.NUMERIC_STD)
            ? signed ? Standard.BIT_SIGNED : Standard.BIT_UNSIGNED
            : signed ? Standard.SIGNED : Standard.UNSIGNED;
    return vector(type, integer.bits().resize(size(), true));
  }

  private Datum converted(Array type) {
    Datum from = datum(0);
    require(from.is(Kind.INTEGER) || from.is(Kind.LOGIC) || from.type().isVector());
    return vector(type, from.bits().resize(size(), from.is(Kind.INTEGER) || isSigned(from)));
  }

  private Datum retyped(Array type) {
    return actuals.get(0).suits(Standard.INTEGER) > 0
        ? converted(type)
        : vector(
            type, type == Standard.BIT_VECTOR ? Fitting.plain(vector(0).bits()) : vector(0).bits());
  }

  private Datum asLogic() {
    Datum from = datum(0);
    require(from.type().isBit() || from.type().isVector());
    Node bits = name.equals("to_01") ? Fitting.plain(from.bits()) : from.bits();
    if (from.type().isBit()) {
      return new Datum(Standard.LOGIC, bits);
    }
    return from.is(Kind.ARRAY) && !name.equals("to_01")
        ? new Datum(Standard.LOGIC_VECTOR.with(Bounds.upTo(1, bits.width()), place), bits)
        : vector(from.type(), bits);
  }

  private Datum match() {
    Datum a = datum(0);
    Datum b = VhdlOperators.beside(value(1), a.type(), place);
    require(a.type().isBit() || a.type().isVector());
    return Datum.truth(
        a.width() == b.width()
            ? VhdlOperators.matching("=", a.bits(), b.bits(), false)
            : Node.FALSE);
  }

  private Datum find() {
    Datum vector = vector(0);
    Node wanted = Fitting.typed(value(1), ((Array) vector.type()).element(), place).bits();
    Bounds bounds = ((Array) vector.type()).bounds();
    Bounds order = name.equals("find_leftmost") ? bounds.reversed() : bounds;
    Datum found = Integers.of(-1);
    site.design().circuit().spend(vector.width(), place);
    for (int n = 0; n < vector.width(); n++) {
      Node hit = vector.bits().bit((int) bounds.fromRight(order.at(n))).equalTo(wanted);
      found = Integers.either(hit, Integers.of(order.at(n)), found);
    }
    return found;
  }

  private Datum extreme() {
    if (actuals.size() == 1) {
      throw place.unsupported(name + " of an array's elements");
    }
    Datum a = datum(0);
    Datum b = VhdlOperators.beside(value(1), a.type(), place);
    Value order =
        VhdlOperators.standard(site, name.equals("minimum") ? "<" : ">", List.of(a, b), place);
    Node first = Fitting.condition(order, place);
    if (a.type() instanceof Scalar && b.type() instanceof Scalar) {
      return a.is(Kind.INTEGER) && b.is(Kind.INTEGER)
          ? Integers.either(first, a, b)
          : first.isConstant() ? first.isZero() ? b : a : a.with(first.mux(a.bits(), b.bits()));
    }
    Datum lead = a.type().isVector() ? a : b;
    require(lead.type().isVector());
    int width = a.type().admits(b.type()) ? Math.max(a.width(), b.width()) : lead.width();
    Node x = a.bits().resize(width, a.is(Kind.INTEGER) || isSigned(lead));
    return vector(
        lead.type(), first.mux(x, b.bits().resize(width, b.is(Kind.INTEGER) || isSigned(lead))));
  }

  private Value digits(int bitsEach) {
    Datum value = datum(0);
    require(
        actuals.size() == 1
            && (value.type() instanceof Scalar
                || value.type().isVector()
                || value.type().isText()));
    return VhdlMessages.digits(value, bitsEach, place);
  }
}
