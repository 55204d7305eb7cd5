/** The list of the project's items, and the commands that rename, copy, order and delete them. */
package pixrom.ui.items;
