/** The editors of maps and tilesets. */
package pixrom.ui.map;
