/**
 * The window's frame and what features share through it: the document, actions, dialogs and jobs.
 */
package pixrom.ui.shell;
