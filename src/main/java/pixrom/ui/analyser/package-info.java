/** The logic analyser. It shows any recorded pins: the raster's, or those of a user's design. */
package pixrom.ui.analyser;
