/** Importers of bitmap fonts. */
package pixrom.format.read.font;
