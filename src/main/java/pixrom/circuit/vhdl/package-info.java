/**
 * Gives VHDL its meaning as a circuit. {@link pixrom.circuit.vhdl.VhdlLibrary} is the way in.
 *
 * <p>There is no separate pass for types: trees are walked as if they were run, and each expression
 * gives a typed value. One whose type depends on where it is used, such as {@code "0101"}, stays
 * pending until then. The standard packages are built in.
 */
package pixrom.circuit.vhdl;
