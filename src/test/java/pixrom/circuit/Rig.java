package pixrom.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pixrom.circuit.netlist.Interpreter;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.syntax.Place;

/** Builds a small circuit by hand, and runs it in the interpreter. */
public final class Rig {
  public static final Place HERE = Place.NOWHERE;

  public final Circuit circuit = new Circuit();
  public final Signal clk = input("clk", 1);
  public final List<String> heard = new ArrayList<>();
  private Netlist netlist;
  private Machine machine;

  public Signal signal(String name, int width) {
    return circuit.top().signal(name, Shape.of(width), HERE);
  }

  public Signal input(String name, int width) {
    Signal signal = signal(name, width);
    circuit.input(signal);
    return signal;
  }

  public void process(Consumer<Procedure> body) {
    Procedure procedure = circuit.procedure(HERE);
    body.accept(procedure);
    procedure.finish();
  }

  public void clocked(Node clock, Consumer<Procedure> body) {
    process(p -> p.when(clock.rises(), () -> body.accept(p)));
  }

  public Netlist start(Node pins) {
    netlist = Netlist.link(circuit, pins, circuit.top().allSignals());
    machine = new Interpreter(netlist, (event, message) -> heard.add(event.kind() + " " + message));
    machine.settle();
    return netlist;
  }

  public Netlist start() {
    return start(Node.FALSE);
  }

  public Rig set(Signal input, long value) {
    machine.set(input, Bits.of(input.width(), value));
    machine.settle();
    return this;
  }

  public Rig tick(int times) {
    for (int n = 0; n < times; n++) {
      set(clk, 1).set(clk, 0);
    }
    return this;
  }

  public long get(Signal signal) {
    return get(netlist.valueOf(signal));
  }

  public long get(Node linked) {
    return machine.read(linked).toLong();
  }
}
