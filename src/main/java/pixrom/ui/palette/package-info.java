/** The palette in use, the colour on each mouse button, and the commands that edit them. */
package pixrom.ui.palette;
