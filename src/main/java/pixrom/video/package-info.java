/**
 * The video signal, from a scene to the pins and from the pins to a picture.
 *
 * <p>A {@link pixrom.video.Raster} drives the pins clock by clock, as a design on an FPGA would. A
 * {@link pixrom.video.Monitor} knows only the pins, so it shows our model and a simulator running
 * somebody's HDL in the same way. {@link StagedScene} joins the two.
 */
package pixrom.video;
