package pixrom.video;

/** A common fault in a VGA design, which the raster can make on purpose to show its result. */
public enum Mistake {
  /** Colour reaches the pins one clock after the syncs that belong to it. */
  ROM_LATENCY,
  /**
   * The background colour, or grey if that is black, is driven through the porches and sync pulses.
   */
  COLOR_IN_BLANKING,
  /** The counters run at twice the pixel clock. */
  WRONG_CLOCK,
  /** A sprite's or a text screen's address steps one word too far for each row. */
  WRONG_STRIDE
}
