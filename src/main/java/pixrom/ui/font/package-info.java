/**
 * The font editor: the chart of codes, the glyph's canvas and fields, and writing back to a ROM.
 */
package pixrom.ui.font;
