/** Readers of tile maps: Tiled's files, and tables of tile numbers. */
package pixrom.format.read.tiles;
