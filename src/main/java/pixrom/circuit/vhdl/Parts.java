package pixrom.circuit.vhdl;

import pixrom.circuit.Event;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.circuit.vhdl.VhdlType.Struct;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Range;

/** Reads and assigns objects, and picks out their elements, slices and fields. */
final class Parts {
  private Parts() {}

  /** An object as it is, or any other value as a constant. */
  static Part of(Site site, Meaning meaning, Place place) {
    if (meaning instanceof Part part) {
      return part;
    }
    Datum datum = Fitting.settle(VhdlExpressions.value(site, meaning, place), place);
    return Part.constant("", datum.type(), datum.bits());
  }

  static Datum read(Site site, Part part, Place place) {
    if (!part.stray().isZero()) {
      String message = "an index of " + part.name() + " is out of range, and zero was read";
      site.note(Event.Kind.STRAY_READ, place, part.stray(), message);
    }
    Location at = part.at();
    Node whole = part.whole();
    Node bits;
    if (whole == null) {
      bits = site.procedure().read(at);
    } else {
      // With no X in it, a table becomes a ROM.
      Node table = at.isFixed() || whole.width() <= Long.SIZE ? whole : Fitting.plain(whole);
      bits =
          at.inside()
              .mux(table.pick(at.index(), at.stride(), at.lo(), at.width()), Node.zero(at.width()));
    }
    if (!bits.isConstant()
        && part.type() instanceof Scalar type
        && type.is(Kind.INTEGER)
        && !type.isSigned()) {
      return Integers.fromBits(
          type.within(site.premises().narrow(bits, type.range())), bits, false);
    }
    return Fitting.load(part.type(), bits);
  }

  static void write(Site site, Part target, Value value, Place place) {
    if (target.whole() != null || target.mode() == Mode.IN) {
      throw place.mistake(
          target.name() + " is an input or a constant, and cannot be assigned",
          "Assign a signal or a variable.");
    }
    Node bits = Fitting.store(site, value, target.type(), place);
    if (!target.stray().isZero()) {
      String message = "an index of " + target.name() + " is out of range, and nothing was written";
      site.note(Event.Kind.STRAY_WRITE, place, target.stray(), message);
    }
    if (target.storage() == Storage.SIGNAL) {
      site.procedure().schedule(target.at(), bits);
    } else {
      site.procedure().assign(target.at(), bits);
    }
  }

  static Part target(Site site, VhdlExpression name) {
    Meaning meaning = site.meaning(name);
    if (meaning instanceof TextIo.Line) {
      throw name.place().unsupported("an assignment to a line of text");
    } else if (meaning instanceof Part part) {
      return part;
    }
    throw name.place().mistake("this cannot be assigned", "Assign a signal or a variable.");
  }

  static Part field(Part record, Name field) {
    if (!(record.type() instanceof Struct struct)) {
      throw field
          .place()
          .mistake(record.name() + " is not a record", "Remove \"." + field.spelling() + "\".");
    }
    int n = struct.indexOf(field);
    VhdlType type = struct.fields().get(n).type();
    return record.narrowed(type, record.at().slice(struct.startOf(n), type.width()), Node.FALSE);
  }

  /** An element or a slice, whichever the selector asks for. */
  static Part select(Site site, Part array, VhdlExpression selector) {
    Place place = selector.place();
    if (!(array.type() instanceof Array type)) {
      throw place.mistake(array.name() + " is not an array here", "Remove the index.");
    } else if (selector instanceof Range range) {
      return slice(site, array, type, range);
    }
    Meaning meaning = site.meaning(selector);
    if (meaning instanceof TypeMark mark) {
      return slice(array, type, Subtypes.discrete(mark.type(), place).range(), place);
    }
    Datum index = Fitting.typed(VhdlExpressions.value(site, meaning, place), type.index(), place);
    return window(array, type, type.element(), Integers.position(index, place), 1);
  }

  private static Part slice(Site site, Part array, Array type, Range range) {
    Place place = range.place();
    Datum left = Integers.position(site.datum(range.left(), type.index()), place);
    Datum right = Integers.position(site.datum(range.right(), type.index()), place);
    if (!(left.bits().isConstant() && right.bits().isConstant())
        && LinearForm.gap(site, range).isEmpty()) {
      left = site.design().asConstant(left, place);
      right = site.design().asConstant(right, place);
    }
    if (left.bits().isConstant() && right.bits().isConstant()) {
      Bounds bounds =
          new Bounds(
              Integers.constant(left, place), range.ascending(), Integers.constant(right, place));
      return slice(array, type, bounds, place);
    }
    long gap =
        LinearForm.gap(site, range)
            .orElseThrow(() -> place.unsupported("a slice whose length depends on a signal"));
    long length = Math.max(0, gap + 1);
    requireDirection(array, type, range.ascending(), length, place);
    Array sliced = type.with(type.bounds().withLength(length), place);
    return window(array, type, sliced, right, length);
  }

  private static Part slice(Part array, Array type, Bounds bounds, Place place) {
    Array sliced = type.with(bounds, place);
    if (bounds.length() == 0) {
      return array.narrowed(sliced, array.at().slice(0, 0), Node.FALSE);
    }
    requireDirection(array, type, bounds.ascending(), bounds.length(), place);
    if (!type.bounds().contains(bounds)) {
      throw place.mistake(
          "the slice " + bounds + " is outside " + array.name() + ", which is " + type.bounds(),
          "Correct its bounds.");
    }
    return window(array, type, sliced, Integers.of(bounds.right()), bounds.length());
  }

  private static void requireDirection(
      Part array, Array type, boolean ascending, long length, Place place) {
    if (length > 1 && ascending != type.bounds().ascending()) {
      throw place.mistake(
          "this slice runs against " + array.name() + ", which is " + type.bounds(),
          "Turn it round.");
    }
  }

  /** So many elements, of which the rightmost has an index. */
  private static Part window(Part array, Array type, VhdlType result, Datum index, long count) {
    Location at = array.at();
    Bounds all = type.bounds();
    Bounds allowed = new Bounds(all.at(count - 1), all.ascending(), all.right());
    int step = type.element().width();
    Bounds reach = Integers.reach(index.bits());
    if (allowed.length() == 0 || reach.high() < allowed.low() || reach.low() > allowed.high()) {
      Location nowhere = new Location(at.signal(), Node.FALSE, 1, 0, result.width(), Node.FALSE);
      return array.narrowed(result, nowhere, Node.TRUE);
    } else if (index.bits().isConstant() || result.width() == 0) {
      int from = result.width() == 0 ? 0 : (int) all.fromRight(reach.low()) * step;
      return array.narrowed(result, at.slice(from, result.width()), Node.FALSE);
    }
    Node position = all.indices().position(index.bits(), true);
    if (allowed.contains(reach)) {
      position = position.resize(Math.max(1, Integers.magnitude(all.length() - 1)), false);
    }
    Location picked =
        count == 1 ? at.element(position, step) : at.window(scaled(position, step), result.width());
    boolean vouched = allowed.contains(Integers.interval(index));
    return array.narrowed(
        result, picked, vouched ? Node.FALSE : position.below(allowed.length()).not());
  }

  private static Node scaled(Node position, int step) {
    int width = position.width() + Integers.magnitude(step);
    return step == 1 ? position : position.resize(width, false).times(Node.of(width, step));
  }
}
