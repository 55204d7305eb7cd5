package pixrom.circuit;

import java.util.List;
import java.util.function.Function;
import pixrom.syntax.Place;

/**
 * Something that a running design can tell its user. It happens at each clock edge under which its
 * condition holds or, if the condition has no edge, each time that it becomes true.
 *
 * @param wording makes the message from what the values are at that moment
 */
public record Event(
    Kind kind,
    Place place,
    Node condition,
    List<Node> values,
    Function<List<Bits>, String> wording) {

  /** What sort of thing happens. */
  public enum Kind {
    /** An integer left its range, and kept the bits that it has. */
    WRAPPED,
    /** An index was out of range, and zero was read. */
    STRAY_READ,
    /** An index was out of range, and the write was dropped. */
    STRAY_WRITE,
    DIVIDED_BY_ZERO,
    /** A simulator would have refused this; it was taken as synthesis tools take it. */
    TOLERATED,
    /** A unit is vendor IP that was guessed at or left idle. */
    STOOD_IN,
    /** A memory file could not be found. The memory holds zeros. */
    MISSING_FILE,
    /** Logic that feeds itself did not settle, and was left as it stood. */
    UNSETTLED,
    /** A loop or a process never ends. */
    HANG,
    /** {@code $finish}, {@code $stop} or a failure: the design asks for the run to end. */
    STOP,
    /** A warning, an error or a failed assertion of the design's own. */
    COMPLAINT,
    /** {@code $display}, or a {@code report} of a note. */
    PRINT;

    /** Whether it is told every time, or only the first. */
    public boolean repeats() {
      return this == PRINT || this == COMPLAINT;
    }
  }

  /** An event that always says the same. */
  public static Event of(Kind kind, Place place, Node condition, String message) {
    return new Event(kind, place, condition, List.of(), values -> message);
  }

  /** This, with another condition and values. */
  public Event with(Node newCondition, List<Node> newValues) {
    return new Event(kind, place, newCondition, newValues, wording);
  }
}
