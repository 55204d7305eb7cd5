package pixrom.circuit.vhdl;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlDeclaration.Component;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;

/** What a name or an expression stands for. */
interface Meaning {
  /** What an expression gives. */
  sealed interface Value extends Meaning {}

  /**
   * A value of a known type, in that type's layout. An integer is the exception: it is in two's
   * complement, of any width, and its type's range is what it can be while no range is broken.
   */
  record Datum(VhdlType type, Node bits) implements Value {
    static Datum of(boolean truth) {
      return truth(Node.of(truth));
    }

    static Datum truth(Node bit) {
      return new Datum(Standard.BOOLEAN, bit);
    }

    boolean is(Kind kind) {
      return type.is(kind);
    }

    int width() {
      return bits.width();
    }

    Datum with(Node other) {
      return new Datum(type, other);
    }
  }

  /** How much a {@link Pending} value knows of its own type. */
  enum Certainty {
    /** It has its usual type unless its place needs another. */
    FIRM,
    /** Its usual type is only a last resort. */
    LOOSE,
    /** It has {@code others}, and so needs bounds as well as a type. */
    NEEDS_BOUNDS
  }

  /** A value whose type depends on where it is used: a literal, an aggregate and the like. */
  record Pending(
      Predicate<VhdlType> fits,
      Function<VhdlType, Datum> as,
      @Nullable VhdlType usual,
      Certainty certainty)
      implements Value {}

  /** A text with values in it that are known only while the design runs. */
  record Message(List<Node> values, Function<List<Bits>, String> wording) implements Value {}

  /**
   * An object, or a part of one.
   *
   * @param whole a constant's bits, of which the location then picks some; null for other objects
   * @param stray one bit: whether an index that the ranges do not vouch for is out of bounds
   */
  record Part(
      VhdlType type, Location at, Storage storage, Mode mode, @Nullable Node whole, Node stray)
      implements Meaning {
    static Part of(VhdlType type, Signal signal, Storage storage, Mode mode) {
      return new Part(type, Location.of(signal), storage, mode, null, Node.FALSE);
    }

    static Part constant(String name, VhdlType type, Node bits) {
      Location all = Location.of(Signal.hidden(name, bits.width(), Place.NOWHERE));
      return new Part(type, all, Storage.CONSTANT, Mode.IN, bits, Node.FALSE);
    }

    Part narrowed(VhdlType newType, Location newPlace, Node alsoStray) {
      return new Part(newType, newPlace, storage, mode, whole, stray.or(alsoStray));
    }

    Part as(VhdlType newType) {
      return narrowed(newType, at, Node.FALSE);
    }

    String name() {
      return at.signal().name().isEmpty() ? "this value" : at.signal().name();
    }
  }

  /** A type or a subtype. */
  record TypeMark(VhdlType type) implements Meaning {}

  /** All the subprograms and enumeration literals of one name, the innermost first. */
  record Overloads(String name, List<Routine> routines, List<Datum> literals, boolean builtIn)
      implements Meaning {
    Overloads and(Overloads outer) {
      return new Overloads(
          name,
          Stream.concat(routines.stream(), outer.routines.stream()).distinct().toList(),
          Stream.concat(literals.stream(), outer.literals.stream()).distinct().toList(),
          builtIn || outer.builtIn);
    }
  }

  /** A package, or a library if it has no region. */
  record Inside(String name, @Nullable NameRegion region) implements Meaning {}

  /** A component, with the region that its declaration sees. */
  record Declared(Component component, NameRegion region) implements Meaning {}

  /** A declaration that could not be given a meaning, which matters only if it is used. */
  record Refused(Refusal why) implements Meaning {}
}
