/** What the window shows while the project is empty. */
package pixrom.ui.welcome;
