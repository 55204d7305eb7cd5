/** The window in which a user's design is checked and played. */
package pixrom.ui.check;
