/**
 * Alchitry's Lucid: font ROMs, screen memories and sprite arrays, written in the subset that V1 and
 * V2 both accept and read from either, and font ROMs updated in place.
 */
package pixrom.format.lucid;
