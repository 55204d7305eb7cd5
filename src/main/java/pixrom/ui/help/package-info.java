/** The Help menu: every command, the shortcuts, and the About box. */
package pixrom.ui.help;
