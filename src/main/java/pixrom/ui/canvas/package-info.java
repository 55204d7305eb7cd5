/** The drawing surface and its tools, for anything made of cells: sprites, glyphs, text screens. */
package pixrom.ui.canvas;
