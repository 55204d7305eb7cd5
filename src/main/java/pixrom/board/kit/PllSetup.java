package pixrom.board.kit;

import java.util.List;
import java.util.Locale;
import pixrom.board.Board;
import pixrom.board.Family;
import pixrom.video.Pll;

/** Sets up a family's PLL for one pixel clock. */
final class PllSetup {
  private static final String LABEL = "pll";

  /** The input rates in MHz at which an iCE40's loop filter needs its next setting. */
  private static final List<Integer> FILTER_STEPS = List.of(17, 26, 44, 66, 101);

  private PllSetup() {}

  /** The PLL with its generics given, and its ports still to connect. */
  static Instance instance(Board board, Pll.Factors factors) {
    long inputPs = Math.round(1e12 / board.clockHz());
    Family family = board.chip().family();
    return switch (family) {
      case XILINX_7 ->
          new Instance(KitCatalogue.XILINX_PLL, LABEL)
              .generic("INPUT_PS", inputPs)
              .generic("INPUT_DIVISOR", factors.inputDivisor())
              .generic("MULTIPLIER", factors.multiplier())
              .generic("OUTPUT_DIVISOR", factors.outputDivisor());
      case CYCLONE_IV_E, MAX_10 ->
          new Instance(KitCatalogue.ALTPLL_PLL, LABEL)
              .generic("FAMILY", new Actual.Text(family.title()))
              .generic("INPUT_PS", inputPs)
              .generic("MULTIPLIER", factors.multiplier())
              .generic("DIVISOR", (long) factors.inputDivisor() * factors.outputDivisor());
      case CYCLONE_V ->
          new Instance(KitCatalogue.CYCLONE_V_PLL, LABEL)
              .generic("INPUT_FREQUENCY", frequency(board.clockHz()))
              .generic("OUTPUT_FREQUENCY", frequency(factors.outputHz()));
      case ICE40 ->
          new Instance(KitCatalogue.ICE40_PLL, LABEL)
              .generic("DIVR", factors.inputDivisor() - 1)
              .generic("DIVF", factors.multiplier() - 1)
              .generic("DIVQ", Integer.numberOfTrailingZeros(factors.outputDivisor()))
              .generic("FILTER_RANGE", filterRange(board.clockHz() / 1e6 / factors.inputDivisor()))
              .generic("ON_PAD", Actual.bit(board.chip().clockOnPllPad()));
    };
  }

  /** Whole hertz, rounded down, as Quartus writes a frequency itself. */
  private static Actual frequency(double hertz) {
    return new Actual.Text(String.format(Locale.ROOT, "%.6f MHz", Math.floor(hertz) / 1e6));
  }

  private static long filterRange(double comparedMhz) {
    return 1 + FILTER_STEPS.stream().filter(step -> comparedMhz >= step).count();
  }
}
