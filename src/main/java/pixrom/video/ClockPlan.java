package pixrom.video;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import pixrom.model.Limits;
import pixrom.model.VideoMode;

/**
 * How a board's clock becomes a pixel clock by counting. Where that does not {@link #fits fit}, a
 * {@link Pll} has to make it.
 */
public record ClockPlan(long boardHz, long wantedHz) {
  /** Monitors are specified to 0.5 %, and all take 25 MHz for 25.175, which is 0.7 % slow. */
  public static final double TOLERANCE = 0.0075;

  public ClockPlan {
    Limits.checkRange("the board's clock in Hz", boardHz, 1_000, 2_000_000_000);
  }

  public static ClockPlan of(long boardHz, VideoMode mode) {
    return new ClockPlan(boardHz, mode.clockHz());
  }

  /** The whole divisor that comes closest. */
  public int divisor() {
    int below = (int) Math.max(1, boardHz / wantedHz);
    return Math.abs(errorWith(below)) <= Math.abs(errorWith(below + 1)) ? below : below + 1;
  }

  /** The pixel clock that the divisor gives. */
  public double pixelHz() {
    return (double) boardHz / divisor();
  }

  /** How far the divided clock is from the wanted one: 0.01 is 1 % fast. */
  public double error() {
    return errorWith(divisor());
  }

  private double errorWith(int divisor) {
    return (double) boardHz / divisor / wantedHz - 1;
  }

  /** Whether a monitor accepts the divided clock. */
  public boolean fits() {
    return Math.abs(error()) <= TOLERANCE;
  }

  /**
   * The generic N of the lecture's {@code clock_divider}. That toggles its output every N clocks,
   * so it can only divide by an even number.
   */
  public OptionalInt dividerGeneric() {
    return divisor() % 2 == 0 ? OptionalInt.of(divisor() / 2) : OptionalInt.empty();
  }

  /** The factors with which a usual PLL makes the clock, trying Xilinx's and then Intel's. */
  public Optional<Pll.Factors> pll() {
    return Stream.of(Pll.XILINX_7, Pll.INTEL)
        .flatMap(pll -> pll.closest(boardHz, wantedHz).stream())
        .filter(Pll.Factors::fits)
        .findFirst();
  }
}
