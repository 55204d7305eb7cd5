/** The selected sprite's layers, frames and tags: the timeline, the onion skin and playback. */
package pixrom.ui.timeline;
