/** The dialog that turns a scene into a kit for a board. */
package pixrom.ui.board;
