/**
 * Editing scenes: which scene goes with the selected item, and the forms, commands and drags that
 * change it. {@code ui.monitor} shows the result.
 */
package pixrom.ui.scene;
