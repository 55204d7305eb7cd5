/** The sprite editor, which puts the canvas, palette, layers and timeline together. */
package pixrom.ui.sprite;
