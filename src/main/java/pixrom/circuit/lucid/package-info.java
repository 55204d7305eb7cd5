/**
 * Elaborates Lucid. On a board, Lucid means what the Verilog that Alchitry Labs makes of it means,
 * so that is the meaning given here: constants are folded by Lucid's rules, and the rest follows
 * Verilog's, with the casts that V2 adds.
 */
package pixrom.circuit.lucid;
