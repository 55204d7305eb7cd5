/** Importers of palette files. */
package pixrom.format.read.palette;
