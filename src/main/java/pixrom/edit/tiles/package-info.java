/** Cutting pictures into tiles, and changes to tilesets and maps. */
package pixrom.edit.tiles;
