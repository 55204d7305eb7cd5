package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Node;
import pixrom.circuit.Shape;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Field;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.circuit.vhdl.VhdlType.Struct;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Applied;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Attribute;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Open;
import pixrom.syntax.vhdl.VhdlExpression.Range;
import pixrom.syntax.vhdl.VhdlExpression.Ranged;

/** Works out subtypes and ranges, and what follows from them. */
final class Subtypes {
  private Subtypes() {}

  /** A subtype in any of its spellings. A bare range is a subtype of its bounds' type. */
  static VhdlType of(Site site, VhdlExpression expression) {
    Place place = expression.place();
    if (expression instanceof Range range) {
      return range(site, range, null);
    } else if (expression instanceof Ranged ranged) {
      if (!(of(site, ranged.type()) instanceof Scalar type)) {
        throw place.mistake(
            "only a scalar type can have a range", "Put the bounds in parentheses.");
      }
      return ranged.range() instanceof Open || type.is(Kind.REAL)
          ? type
          : type.within(range(site, ranged.range(), type).range());
    } else if (expression instanceof Applied applied && !(applied.prefix() instanceof Attribute)) {
      List<List<Association>> constraints = new ArrayList<>();
      return constrain(site, of(site, peel(applied, constraints)), constraints, place);
    } else if (site.meaning(expression) instanceof TypeMark mark) {
      return mark.type();
    }
    throw place.mistake("a type or a range is needed here", "Check the name.");
  }

  /** The name before some lists in parentheses, which are added in order. */
  private static VhdlExpression peel(VhdlExpression name, List<List<Association>> lists) {
    if (!(name instanceof Applied applied)) {
      return name;
    }
    VhdlExpression root = peel(applied.prefix(), lists);
    lists.add(applied.arguments());
    return root;
  }

  private static VhdlType constrain(
      Site site, VhdlType type, List<List<Association>> lists, Place place) {
    if (lists.isEmpty()) {
      return type;
    }
    List<Association> first = lists.get(0);
    if (type instanceof Struct struct) {
      List<Field> fields = new ArrayList<>(struct.fields());
      for (Association item : first) {
        List<List<Association>> inner = new ArrayList<>();
        if (!(peel(item.value(), inner) instanceof Name name)) {
          throw place.mistake("a record's element is needed here", "Name one, with its bounds.");
        }
        Field field = fields.get(struct.indexOf(name));
        fields.set(
            struct.indexOf(name),
            new Field(field.name(), constrain(site, field.type(), inner, place)));
      }
      return Struct.of(struct.base(), fields, place);
    }
    if (!(type instanceof Array array)) {
      throw place.mistake(type.name() + " is not an array", "Write \"range\" before its bounds.");
    }
    List<List<Association>> rest = new ArrayList<>(lists.subList(1, lists.size()));
    if (first.size() > 1) {
      rest.add(0, first.subList(1, first.size()));
    }
    VhdlExpression index = first.get(0).value();
    Bounds bounds =
        index instanceof Open ? array.range() : range(site, index, array.index()).range();
    return array.with(bounds, constrain(site, array.element(), rest, place), place);
  }

  /** A constant range, whose type is known or not. */
  static Scalar range(Site site, VhdlExpression expression, @Nullable Scalar expected) {
    Place place = expression.place();
    if (!(expression instanceof Range range)) {
      return discrete(of(site, expression), place);
    }
    List<Datum> ends =
        expected == null
            ? ends(site, range)
            : List.of(site.datum(range.left(), expected), site.datum(range.right(), expected));
    if (ends.get(0).is(Kind.REAL)) {
      return Standard.REAL;
    }
    long left = bound(site, ends.get(0), place);
    long right = bound(site, ends.get(1), place);
    return discrete(ends.get(0).type(), place).within(new Bounds(left, range.ascending(), right));
  }

  private static long bound(Site site, Datum end, Place place) {
    Datum fixed = site.once() ? site.design().asConstant(end, place) : end;
    return Integers.constant(Integers.position(fixed, place), place);
  }

  /** A range's two ends, each of which may tell the other's type. */
  static List<Datum> ends(Site site, Range range) {
    Place place = range.place();
    Value left = site.value(range.left());
    Value right = site.value(range.right());
    VhdlType type =
        left instanceof Pending first
                && right instanceof Pending second
                && first.usual() != second.usual()
                && Fitting.fits(left, Standard.CHARACTER)
            ? Standard.CHARACTER
            : Fitting.settle(left instanceof Datum ? left : right, place).type();
    return List.of(Fitting.typed(left, type, place), Fitting.typed(right, type, place));
  }

  static Scalar discrete(VhdlType type, Place place) {
    if (type instanceof Scalar scalar) {
      return scalar;
    }
    throw place.mistake("a range is needed here, not " + type.name(), "Add 'range.");
  }

  static VhdlType constrained(VhdlType type, Name object) {
    if (!type.isConstrained()) {
      throw object.place().mistake(object.spelling() + " has no bounds", "Give its type a range.");
    }
    return type;
  }

  /**
   * What an object holds if it is given no value: its type's leftmost.
   *
   * @param register whether it is hardware, which starts at zero if its range allows that
   */
  static Node startOf(VhdlType type, boolean register) {
    if (type instanceof Array array) {
      return startOf(array.element(), register).repeat(array.length());
    } else if (type instanceof Struct struct) {
      return Node.concat(
          struct.fields().stream().map(field -> startOf(field.type(), register)).toList());
    } else if (type instanceof Scalar scalar
        && (type.is(Kind.INTEGER) || type.is(Kind.ENUMERATION))) {
      return Node.of(
          type.width(), register && scalar.range().contains(0) ? 0 : scalar.range().left());
    }
    return Node.zero(type.width());
  }

  static Shape shape(VhdlType type) {
    if (type.width() == 0) {
      return Shape.of(0);
    } else if (type.isBit()) {
      return Shape.BIT;
    } else if (type instanceof Array array) {
      IndexRange indices = array.bounds().indices();
      return array.isVector()
          ? new Shape.Vector(indices, type.is(Kind.SIGNED))
          : new Shape.Array(indices, shape(array.element()));
    } else if (type instanceof Struct struct) {
      return new Shape.Struct(
          struct.fields().stream()
              .map(field -> new Shape.Field(field.name().spelling(), shape(field.type())))
              .toList());
    } else if (type.is(Kind.ENUMERATION)) {
      Map<Long, String> literals = new LinkedHashMap<>();
      type.base().literals().forEach(literal -> literals.put((long) literals.size(), literal));
      return new Shape.Enumeration(type.width(), literals);
    }
    return new Shape.Whole(type.width(), ((Scalar) type).isSigned());
  }
}
