package pixrom.circuit.netlist;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;

/** Follows a node back to the inputs that clock it. */
final class ClockSearch {
  private final Netlist netlist;
  private final Map<Signal, Node> nextOf = new IdentityHashMap<>();

  ClockSearch(Netlist netlist) {
    this.netlist = netlist;
    netlist.registers().forEach(register -> nextOf.put(register.state(), register.next()));
  }

  List<Signal> from(Node node) {
    List<Signal> clocks = new ArrayList<>();
    Cone data = new Cone();
    Cone clocking = new Cone();
    data.add(node);
    int clockingSeen = 0;
    for (int n = 0; n < data.nodes().size(); n++) {
      Node next = data.nodes().get(n);
      if (next.op() == Op.READ && nextOf.containsKey(next.signal())) {
        data.add(nextOf.get(next.signal()));
      } else if (next.op() == Op.RISES) {
        clocking.add(next.input(0));
      }
      for (; clockingSeen < clocking.nodes().size(); clockingSeen++) {
        Node source = clocking.nodes().get(clockingSeen);
        if (source.op() == Op.READ && netlist.inputs().contains(source.signal())) {
          clocks.add(source.signal());
        } else if (source.op() == Op.READ && nextOf.containsKey(source.signal())) {
          Cone.of(List.of(nextOf.get(source.signal()))).stream()
              .filter(edge -> edge.op() == Op.RISES)
              .forEach(clocking::add);
        }
      }
    }
    return clocks;
  }
}
