package pixrom.video;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import pixrom.model.VideoMode;

/** The figures of a mode and of its clock, worded once for the command line and the editor. */
public final class ModeFacts {
  private ModeFacts() {}

  /** One figure and what it is. */
  public record Fact(String label, String value) {}

  public static List<Fact> of(VideoMode mode) {
    return List.of(
        new Fact("Pixel clock", Units.hertz(mode.clockHz())),
        new Fact("Line rate", Units.hertz(mode.lineHz())),
        new Fact("Frame rate", Units.hertz(mode.frameHz())),
        new Fact("Clocks a line", sum(mode.h())),
        new Fact("Lines a frame", sum(mode.v())),
        new Fact("Clocks a frame", count(mode.clocksPerFrame())),
        new Fact("Pixels a second", count(mode.clockHz()) + " in all"),
        new Fact(
            "Visible a second", count(Math.round(mode.frameHz() * mode.width() * mode.height()))),
        new Fact("Blanking", Units.decimal(100 * Modes.blankingShare(mode), 1) + " % of the time"),
        new Fact("Sync pulses", "hsync " + level(mode.h()) + ", vsync " + level(mode.v())));
  }

  /** How to get the pixel clock from a board's clock, in a sentence or two. */
  public static String clockAdvice(ClockPlan plan) {
    String board = Units.hertz(plan.boardHz());
    String divided =
        board
            + " / "
            + plan.divisor()
            + " = "
            + Units.hertz(plan.pixelHz())
            + " ("
            + Units.error(plan.error())
            + ")";
    if (!plan.fits()) {
      return "No whole divisor fits: " + divided + ". " + pllAdvice(plan);
    }
    if (plan.divisor() == 1) {
      return "Divisor 1: use the " + board + " clock as it is (" + Units.error(plan.error()) + ").";
    }
    OptionalInt generic = plan.dividerGeneric();
    return "Divisor "
        + plan.divisor()
        + ": "
        + divided
        + ". "
        + (generic.isPresent()
            ? "The lecture's clock_divider needs N => " + generic.getAsInt() + "."
            : "The lecture's clock_divider only divides by even numbers, so use a clock enable.");
  }

  private static String pllAdvice(ClockPlan plan) {
    return plan.pll()
        .map(
            pll ->
                "Use a PLL: "
                    + Units.hertz(plan.boardHz())
                    + " / "
                    + pll.inputDivisor()
                    + " * "
                    + pll.multiplier()
                    + " / "
                    + pll.outputDivisor()
                    + " = "
                    + Units.hertz(pll.outputHz())
                    + " ("
                    + Units.error(pll.error())
                    + ").")
        .orElse("No usual PLL makes it from this clock either.");
  }

  private static String sum(VideoMode.Axis axis) {
    return axis.total()
        + " = "
        + axis.active()
        + " + "
        + axis.front()
        + " + "
        + axis.sync()
        + " + "
        + axis.back();
  }

  private static String level(VideoMode.Axis axis) {
    return axis.positive() ? "high" : "low";
  }

  private static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
