package pixrom.circuit.netlist;

import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;

/**
 * Bits that are kept. At each step of settling, every register takes its next value at once.
 *
 * @param state what the logic reads
 * @param next with edges in it for a flip-flop, and none for a latch or any other loop
 * @param origin the user's signal, of which this is the whole or a part
 */
public record Register(Signal state, Bits initial, Node next, Signal origin) {}
