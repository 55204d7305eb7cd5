/** Editing fonts and text screens: codes, blocks of glyphs, cutting sprites, the shipped font. */
package pixrom.edit.glyph;
