/**
 * Importers that find the pictures in VHDL, Verilog and C. HDL is elaborated by the front end, and
 * its arrays and ROMs are then found in the circuit, so how they are written does not matter.
 */
package pixrom.format.read.source;
