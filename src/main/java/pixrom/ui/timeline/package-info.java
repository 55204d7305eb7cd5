/** The selected sprite's frames: the timeline, the onion skin and playback. */
package pixrom.ui.timeline;
