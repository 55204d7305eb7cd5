/** Reads the VGA pins out of a value change dump (IEEE 1364), in constant memory. */
package pixrom.sim.vcd;
