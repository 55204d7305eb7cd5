/**
 * Gives Verilog and SystemVerilog trees their meaning as a circuit. {@link
 * pixrom.circuit.verilog.VerilogUnits} is the way in.
 *
 * <p>Names are bound lazily, so anything may be used before its declaration. An expression is read
 * in the standard's two passes: its width and sign go up from the operands as a {@code Term}, and
 * then those of its context come down.
 */
package pixrom.circuit.verilog;
