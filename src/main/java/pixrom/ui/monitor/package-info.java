/**
 * The monitor: the preview beside the canvas, the large view that teaches the timing, and the logic
 * analyser. All that they show has come from pins, through {@link pixrom.video.Monitor}.
 */
package pixrom.ui.monitor;
