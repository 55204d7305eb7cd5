package pixrom.video;

import java.util.List;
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
        new Fact("Clocks a frame", Units.count(mode.clocksPerFrame())),
        new Fact("Pixels a second", Units.count(mode.clockHz()) + " in all"),
        new Fact(
            "Visible a second",
            Units.count(Math.round(mode.frameHz() * mode.width() * mode.height()))),
        new Fact("Blanking", Units.decimal(100 * Modes.blankingShare(mode), 1) + " % of the time"),
        new Fact("Sync pulses", "hsync " + level(mode.h()) + ", vsync " + level(mode.v())));
  }

  /** How to get the pixel clock from a board's clock, in a sentence or two. */
  public static String clockAdvice(ClockPlan plan) {
    String board = Units.hertz(plan.boardHz());
    String divided =
        "%s / %s = %s".formatted(board, plan.divisor(), rate(plan.pixelHz(), plan.error()));
    if (!plan.fits()) {
      String remedy =
          plan.pll()
              .map(factors -> pllAdvice(board, factors))
              .orElse("Nor does a PLL make it from this clock.");
      return "No whole divisor fits: %s. %s".formatted(divided, remedy);
    }
    if (plan.divisor() == 1) {
      return "Divisor 1: use the %s clock as it is (%s)."
          .formatted(board, Units.error(plan.error()));
    }
    return "Divisor %s: %s. %s".formatted(plan.divisor(), divided, dividerAdvice(plan));
  }

  private static String dividerAdvice(ClockPlan plan) {
    OptionalInt generic = plan.dividerGeneric();
    return generic.isPresent()
        ? "The lecture's clock_divider needs N => " + generic.getAsInt() + "."
        : "The lecture's clock_divider only divides by even numbers, so use a clock enable.";
  }

  private static String pllAdvice(String board, Pll.Factors factors) {
    return "Use a PLL: %s / %s * %s / %s = %s suits the %s."
        .formatted(
            board,
            factors.inputDivisor(),
            factors.multiplier(),
            factors.outputDivisor(),
            rate(factors.outputHz(), factors.error()),
            factors.pll().title());
  }

  private static String rate(double hertz, double error) {
    return Units.hertz(hertz) + " (" + Units.error(error) + ")";
  }

  private static String sum(VideoMode.Axis axis) {
    return "%s = %s + %s + %s + %s"
        .formatted(axis.total(), axis.active(), axis.front(), axis.sync(), axis.back());
  }

  private static String level(VideoMode.Axis axis) {
    return axis.positive() ? "high" : "low";
  }
}
