/** The export panel: code that follows every stroke, its options and cost, and saved recipes. */
package pixrom.ui.export;
