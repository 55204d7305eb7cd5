/** What keeps work from being lost when something goes wrong. */
package pixrom.ui.recovery;
