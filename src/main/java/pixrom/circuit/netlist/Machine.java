package pixrom.circuit.netlist;

import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;

/**
 * A running netlist. It settles in steps: find the edges, work out every register's next value and
 * every write, and commit them all at once. A derived clock thus acts one step after its source.
 */
public interface Machine {
  /** Logic that is still changing after this many steps is left as it is, and reported. */
  int MAX_STEPS = 1000;

  /** The same, once that has happened, so that an oscillator does not stall the rest. */
  int MAX_STEPS_WHEN_UNSETTLED = 24;

  /** Hears of events as they happen. */
  @FunctionalInterface
  interface Listener {
    Listener NONE = (event, message) -> {};

    void happened(Event event, String message);
  }

  /** Sets an input. It takes effect on settling. */
  void set(Signal input, Bits value);

  /**
   * Lets the design answer its inputs. The first time is power-up, at which no clock has an edge.
   */
  void settle();

  /** The present value of one of the netlist's nodes. */
  Bits read(Node linked);

  /** What a listener is told when logic does not settle. */
  static Event unsettled(Register register) {
    return Event.of(
        Event.Kind.UNSETTLED,
        register.state().place(),
        Node.TRUE,
        register.origin().path() + " feeds itself with no clock between, and does not settle");
  }
}
