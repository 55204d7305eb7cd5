/** The text-screen editor: stamping, recolouring and typing on a grid of coloured glyphs. */
package pixrom.ui.screen;
