/**
 * Importers that find constant tables in VHDL, Verilog and C. They pick out the declarations that
 * hold pictures and pass over the rest, so a fragment reads as well as a whole file.
 */
package pixrom.format.read.source;
