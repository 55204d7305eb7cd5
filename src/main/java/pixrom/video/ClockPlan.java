package pixrom.video;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pixrom.model.InputException;
import pixrom.model.VideoMode;

/**
 * How a board's clock becomes a pixel clock by counting. Where that does not {@link #fits fit}, a
 * {@link Pll} has to make it.
 *
 * @param plls those to try, in order
 */
public record ClockPlan(long boardHz, long wantedHz, List<Pll> plls) {
  /** Monitors are specified to 0.5 %, and all take 25 MHz for 25.175, which is 0.7 % slow. */
  public static final double TOLERANCE = 0.0075;

  private static final double MIN_BOARD_HZ = 1e3;
  private static final double MAX_BOARD_HZ = 2e9;

  public ClockPlan {
    if (boardHz < MIN_BOARD_HZ || boardHz > MAX_BOARD_HZ) {
      throw new InputException(
          "the board's clock is out of range", "Give it in MHz, from 0.001 to 2000.");
    }
    plls = List.copyOf(plls);
  }

  /** The plan for a board of which only the clock is known. */
  public static ClockPlan of(long boardHz, VideoMode mode) {
    return new ClockPlan(boardHz, mode.clockHz(), List.of(Pll.values()));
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
   * The generic N of the {@code clock_divider} that exercise 5.4 supplies. That toggles its output
   * every N clocks, so it can only divide by an even number.
   */
  public OptionalInt dividerGeneric() {
    return divisor() % 2 == 0 ? OptionalInt.of(divisor() / 2) : OptionalInt.empty();
  }

  /** The factors of the first PLL that can make the clock. */
  public Optional<Pll.Factors> pll() {
    return plls.stream()
        .flatMap(pll -> pll.closest(boardHz, wantedHz).stream())
        .filter(Pll.Factors::fits)
        .findFirst();
  }
}
