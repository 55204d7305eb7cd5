/**
 * The monitor: the preview beside the canvas, and the large view that teaches the timing. All that
 * they show has come from pins, through {@link pixrom.video.Monitor}.
 */
package pixrom.ui.monitor;
