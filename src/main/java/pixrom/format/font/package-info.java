/** Writers of font files. */
package pixrom.format.font;
