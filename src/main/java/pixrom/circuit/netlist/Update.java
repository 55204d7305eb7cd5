package pixrom.circuit.netlist;

import java.util.IdentityHashMap;
import java.util.Map;
import pixrom.circuit.Node;
import pixrom.circuit.Op;

/** A next value, taken apart into whether anything is written, and what. */
public record Update(Node enable, Node value) {
  /**
   * @param kept the interned node that stands for the old value
   */
  public static Update of(Node next, Node kept) {
    return of(next, kept, new IdentityHashMap<>());
  }

  private static Update of(Node next, Node kept, Map<Node, Update> done) {
    if (next == kept || next.op() != Op.MUX) {
      return new Update(Node.of(next != kept), next);
    }
    Update update = done.get(next);
    if (update == null) {
      Node condition = next.input(0);
      Update one = of(next.input(1), kept, done);
      Update zero = of(next.input(2), kept, done);
      Node value = one.enable.isZero() ? zero.value : one.value;
      if (!one.enable.isZero() && !zero.enable.isZero()) {
        value = condition.mux(one.value, zero.value);
      }
      update = new Update(condition.mux(one.enable, zero.enable), value);
      done.put(next, update);
    }
    return update;
  }
}
