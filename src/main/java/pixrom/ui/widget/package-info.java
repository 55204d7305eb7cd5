/** Widgets and helpers that several features share. They know nothing of the open project. */
package pixrom.ui.widget;
