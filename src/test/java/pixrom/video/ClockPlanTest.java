package pixrom.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.testing.Programs;

/** Divisors and PLL factors, against figures worked by hand or by the vendors' tools. */
class ClockPlanTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "100 | 1024x600 | Divisor 2: 100 MHz / 2 = 50 MHz (exact). The lecture's clock_divider needs N => 1.",
        "100 | 640x480 | Divisor 4: 100 MHz / 4 = 25 MHz (0.7 % slow). The lecture's clock_divider needs N => 2.",
        "50 | 800x600@72 | Divisor 1: use the 50 MHz clock as it is (exact).",
        "125 | 640x480 | Divisor 5: 125 MHz / 5 = 25 MHz (0.7 % slow). The lecture's clock_divider only divides by even numbers, so use a clock enable.",
        "100 | 800x600 | No whole divisor fits: 100 MHz / 3 = 33.333 MHz (16.67 % slow). Use a PLL: 100 MHz / 1 * 6 / 15 = 40 MHz (exact) suits the Xilinx 7-series MMCM.",
        "1 | 640x480 | No whole divisor fits: 1 MHz / 1 = 1 MHz (96.03 % slow). Nor does a PLL make it from this clock."
      })
  void advises(int boardMhz, String mode, String advice) {
    assertThat(ModeFacts.clockAdvice(ClockPlan.of(boardMhz * 1_000_000L, Modes.named(mode))))
        .isEqualTo(advice);
  }

  @Test
  void onePercentOffDoesNotFit() {
    assertThat(ClockPlan.of(50_000_000, Modes.named("800x600@75")).fits()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"640x480", "800x600", "1024x600", "1280x720"})
  void theIce40FactorsGiveTheClockThatIcepllFinds(String name, @TempDir Path folder) {
    long wanted = Modes.named(name).clockHz();

    Pll.Factors factors = Pll.ICE40.closest(12_000_000, wanted).orElseThrow();

    assertThat(Programs.run(folder, "icepll", "-i", 12, "-o", wanted / 1e6).ok())
        .contains(String.format(Locale.ROOT, "%.3f MHz (achieved)", factors.outputHz() / 1e6));
  }
}
