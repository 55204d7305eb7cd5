/**
 * Links a circuit into registers, memories and the logic between them, and runs that plainly. Here
 * wires have gone, equal logic is shared, and X and Z are masks beside two-state values.
 */
package pixrom.circuit.netlist;
