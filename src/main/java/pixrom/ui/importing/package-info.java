/**
 * Bringing other files and pasted text into the project, with a dialog that previews the result.
 */
package pixrom.ui.importing;
