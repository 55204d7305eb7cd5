/**
 * Runs a design in GHDL, Icarus Verilog or Verilator, under a bench that records its pins. All of
 * it happens in a temporary folder, and no program is started through a shell.
 */
package pixrom.sim.run;
