/** Reads Quartus's block design files (.bdf): pins, symbols and the lines between them. */
package pixrom.syntax.schematic;
