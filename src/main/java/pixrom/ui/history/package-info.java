/** The list of undo steps. */
package pixrom.ui.history;
