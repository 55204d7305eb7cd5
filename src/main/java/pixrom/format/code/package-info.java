/** Writers of VHDL, Verilog and C source. */
package pixrom.format.code;
