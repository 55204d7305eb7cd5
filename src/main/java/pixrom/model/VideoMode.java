package pixrom.model;

/**
 * The timing of a video signal.
 *
 * @param name such as {@code 640x480@60}
 * @param clockHz the pixel clock
 * @param h the line, in pixel clocks
 * @param v the frame, in lines
 */
public record VideoMode(String name, long clockHz, Axis h, Axis v) {
  public VideoMode {
    Limits.checkRange("the pixel clock in Hz", clockHz, 1_000, 1_000_000_000);
  }

  /**
   * One direction's timing: picture, front porch, sync pulse, back porch.
   *
   * @param positive whether the sync pin is high during its pulse
   */
  public record Axis(int active, int front, int sync, int back, boolean positive) {
    public Axis {
      Limits.checkRange("the picture's size", active, 1, Limits.MAX_SIDE);
      Limits.checkRange("a front porch", front, 0, 1024);
      Limits.checkRange("a sync pulse", sync, 1, 1024);
      Limits.checkRange("a back porch", back, 0, 1024);
      if (2 * sync >= active + front + sync + back) {
        throw new InputException(
            "a sync pulse of " + sync + " is half its period or more",
            "Shorten it: a monitor takes the shorter level for the pulse.");
      }
    }

    public int total() {
      return active + front + sync + back;
    }
  }

  public int width() {
    return h.active();
  }

  public int height() {
    return v.active();
  }

  public int clocksPerFrame() {
    return h.total() * v.total();
  }

  public double lineHz() {
    return (double) clockHz / h.total();
  }

  public double frameHz() {
    return (double) clockHz / clocksPerFrame();
  }
}
