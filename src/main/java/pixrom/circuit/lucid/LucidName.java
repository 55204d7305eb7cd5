package pixrom.circuit.lucid;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Location;
import pixrom.circuit.Signal;

/** What a name, or a part of one, stands for. */
sealed interface LucidName {
  /** A constant, a parameter, a state or a loop's variable; or some bits of one. */
  record Value(LucidValue value) implements LucidName {}

  /** Bits that have a place in a signal. */
  record Stored(Location location, LucidType type, Access access) implements LucidName {
    static Stored of(Signal signal, LucidType type, Access access) {
      return new Stored(Location.of(signal), type, access);
    }
  }

  /** How a signal may be used. */
  enum Access {
    READ,
    WRITE,
    /** A read gives what is on the pin, and not what was just assigned. */
    PIN
  }

  /**
   * A dff, an instance, an enum, a global or one of V1's inouts: something with named parts.
   *
   * @param type what its width is taken from, if it has one
   */
  record Bundle(Function<String, @Nullable LucidName> parts, @Nullable LucidType type)
      implements LucidName {}

  /** A struct's declaration. */
  record Type(LucidType type) implements LucidName {}
}
