package pixrom.board.kit;

import java.util.List;
import java.util.Optional;
import pixrom.board.Board;
import pixrom.model.InputException;
import pixrom.model.VideoMode;
import pixrom.video.ClockPlan;
import pixrom.video.Modes;
import pixrom.video.Pll;
import pixrom.video.Units;

/**
 * How a board makes a mode's pixel clock: by counting its own clock, or else with its PLL.
 *
 * @param divisor clocks of {@code vga_top} to a pixel
 */
public record Clocking(long boardHz, int divisor, Optional<Pll.Factors> pll) {
  /** The way to clock a mode, if the board has one. */
  public static Optional<Clocking> find(Board board, VideoMode mode) {
    if (mode.clockHz() > board.maxPixelHz()) {
      return Optional.empty();
    }
    ClockPlan plan = board.clockPlan(mode);
    if (plan.fits()) {
      return Optional.of(new Clocking(board.clockHz(), plan.divisor(), Optional.empty()));
    }
    return plan.pll().map(factors -> new Clocking(board.clockHz(), 1, Optional.of(factors)));
  }

  /** The way to clock a mode. One that the board cannot clock is refused with those it can. */
  public static Clocking of(Board board, VideoMode mode) {
    return find(board, mode).orElseThrow(() -> refusal(board, mode));
  }

  /** The standard modes that a board can clock. */
  public static List<VideoMode> modesOf(Board board) {
    return Modes.ALL.stream().filter(mode -> find(board, mode).isPresent()).toList();
  }

  private static InputException refusal(Board board, VideoMode mode) {
    String reason =
        mode.clockHz() > board.maxPixelHz()
            ? "its fastest pixel clock is " + Units.hertz(board.maxPixelHz())
            : "neither a divisor nor its PLL makes that from " + Units.hertz(board.clockHz());
    List<String> possible = modesOf(board).stream().map(VideoMode::name).toList();
    return new InputException(
        "the %s cannot clock %s, which needs %s: %s"
            .formatted(board.title(), mode.name(), Units.hertz(mode.clockHz()), reason),
        possible.isEmpty()
            ? "It can clock no standard mode; check the clocks in its board file."
            : "It can clock " + String.join(", ", possible) + ".");
  }

  /** The rate of {@code vga_top}'s clock. */
  public double clkHz() {
    return pll.map(Pll.Factors::outputHz).orElse((double) boardHz);
  }

  public double pixelHz() {
    return clkHz() / divisor;
  }

  /** Such as "25 MHz, the board's 100 MHz divided by 4". */
  public String describe() {
    String board = "the board's " + Units.hertz(boardHz);
    if (pll.isPresent()) {
      return Units.hertz(pixelHz()) + ", made by a PLL from " + board;
    }
    return divisor == 1 ? board : Units.hertz(pixelHz()) + ", " + board + " divided by " + divisor;
  }
}
