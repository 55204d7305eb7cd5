/**
 * Elaborates Quartus schematics: finds their nets, builds their gates and instantiates the rest.
 */
package pixrom.circuit.schematic;
