package pixrom.circuit.netlist;

import java.util.List;
import pixrom.circuit.Bits;
import pixrom.circuit.Signal;
import pixrom.circuit.Store;

/**
 * A signal that is written at run-time indices.
 *
 * @param ports of two that write the same bit at once, the later wins
 */
public record Ram(Signal signal, Bits initial, List<Store> ports) {}
