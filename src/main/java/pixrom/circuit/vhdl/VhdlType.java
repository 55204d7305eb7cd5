package pixrom.circuit.vhdl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.HdlLimits;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** A type with its constraint. It also says how a value is laid out as bits. */
sealed interface VhdlType {
  /** The width of a type that still lacks some bounds. */
  int OPEN = -1;

  Base base();

  int width();

  default Kind kind() {
    return base().kind;
  }

  default boolean is(Kind kind) {
    return kind() == kind;
  }

  default String name() {
    return base().name;
  }

  default boolean isConstrained() {
    return width() != OPEN;
  }

  /** Whether it is {@code std_logic}, {@code bit} or {@code boolean}. */
  default boolean isBit() {
    return is(Kind.LOGIC) || base() == Standard.BIT.base() || isBoolean();
  }

  default boolean isBoolean() {
    return base() == Standard.BOOLEAN.base();
  }

  /** Whether it is an array of bits. */
  default boolean isVector() {
    return this instanceof Array array && array.element.isBit();
  }

  default boolean isText() {
    return this instanceof Array array && array.element.base() == Standard.CHARACTER.base();
  }

  /** Whether a value of the other type can stand for one of this. */
  default boolean admits(VhdlType other) {
    return base() == other.base()
        || (kind() == other.kind() && (is(Kind.INTEGER) || is(Kind.REAL)));
  }

  /** The families of types. */
  enum Kind {
    ENUMERATION,
    /** {@code std_ulogic}, whose nine values are kept in one bit. */
    LOGIC,
    INTEGER,
    PHYSICAL,
    /** Kept as the 64 bits of a {@code double}, and only ever a constant. */
    REAL,
    ARRAY,
    UNSIGNED,
    SIGNED,
    RECORD,
    LINE,
    FILE
  }

  /** What all the subtypes of one declared type share. It is told apart by identity. */
  final class Base {
    private final String name;
    private final Kind kind;
    private final List<String> literals;
    private final Map<String, Integer> positions = new HashMap<>();

    Base(String name, Kind kind) {
      this(name, kind, List.of());
    }

    Base(String name, Kind kind, List<String> literals) {
      this.name = name;
      this.kind = kind;
      this.literals = literals;
      literals.forEach(literal -> positions.put(literal, positions.size()));
    }

    List<String> literals() {
      return literals;
    }

    /** The position of a literal, or -1. */
    int positionOf(String literal) {
      return positions.getOrDefault(literal, -1);
    }
  }

  /** An enumeration or a number. An integer has the bits of its range. */
  record Scalar(Base base, Bounds range) implements VhdlType {
    static Scalar listing(String name, Kind kind, List<String> literals) {
      return new Scalar(new Base(name, kind, literals), Bounds.upTo(0, literals.size() - 1L));
    }

    Scalar within(Bounds bounds) {
      return new Scalar(base, bounds);
    }

    boolean isNumber() {
      return base.literals.isEmpty();
    }

    boolean isSigned() {
      return is(Kind.PHYSICAL) || (is(Kind.INTEGER) && range.low() < 0);
    }

    @Override
    public int width() {
      return switch (kind()) {
        case LOGIC -> 1;
        case ENUMERATION -> Math.max(1, Integers.magnitude(base.literals.size() - 1L));
        case INTEGER ->
            Math.max(
                1,
                Math.max(Integers.magnitude(range.low()), Integers.magnitude(range.high()))
                    + (isSigned() ? 1 : 0));
        default -> Long.SIZE;
      };
    }
  }

  /** An array, whose leftmost element is the highest. Further dimensions are its element. */
  record Array(Base base, Scalar index, @Nullable Bounds range, VhdlType element, int width)
      implements VhdlType {
    static Array open(Base base, Scalar index, VhdlType element) {
      return new Array(base, index, null, element, OPEN);
    }

    Bounds bounds() {
      return Objects.requireNonNull(range);
    }

    int length() {
      return (int) bounds().length();
    }

    Array unbounded() {
      return open(base, index, element);
    }

    Array with(@Nullable Bounds bounds, VhdlType newElement, Place place) {
      int bits = OPEN;
      if (bounds != null) {
        long length = HdlLimits.checkWidth(bounds.length(), place);
        bits =
            newElement.isConstrained()
                ? HdlLimits.checkWidth(length * newElement.width(), place)
                : OPEN;
      }
      return new Array(base, index, bounds, newElement, bits);
    }

    Array with(Bounds bounds, Place place) {
      return with(bounds, element, place);
    }

    /** With the bounds that a literal of this length gets. */
    Array ofLength(long length, Place place) {
      return with(index.range.withLength(length), place);
    }
  }

  /** A record, whose first field is the highest. */
  record Struct(Base base, List<Field> fields, int width) implements VhdlType {
    static Struct of(Base base, List<Field> fields, Place place) {
      long bits = 0;
      for (Field field : fields) {
        if (!field.type.isConstrained()) {
          return new Struct(base, fields, OPEN);
        }
        bits += field.type.width();
      }
      return new Struct(base, fields, HdlLimits.checkWidth(bits, place));
    }

    int indexOf(Name field) {
      for (int n = 0; n < fields.size(); n++) {
        if (fields.get(n).name.key().equals(field.key())) {
          return n;
        }
      }
      throw field
          .place()
          .mistake(name() + " has no element " + field.spelling(), "Check its spelling.");
    }

    /** The position of a field's lowest bit. */
    int startOf(int field) {
      return fields.stream().skip(field + 1L).mapToInt(later -> later.type.width()).sum();
    }
  }

  /** One element of a record. */
  record Field(Name name, VhdlType type) {}

  /** A file or a line of text, which exists only while constants are worked out. */
  record Handle(Base base) implements VhdlType {
    @Override
    public int width() {
      return 0;
    }
  }
}
