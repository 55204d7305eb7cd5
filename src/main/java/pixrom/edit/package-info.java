/**
 * Changes to a project, as functions from one immutable value to the next: tools, selections,
 * transforms and the undo history. Nothing here knows about windows or files.
 */
package pixrom.edit;
