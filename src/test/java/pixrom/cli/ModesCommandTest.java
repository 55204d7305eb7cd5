package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

/** {@code pixrom modes}. */
class ModesCommandTest {
  /**
   * The published totals and rates check each porch, which the table does not compute them from.
   */
  @ParameterizedTest
  @CsvSource({
    "640x480@60, 800, 525, 31.469, 59.940, -", "640x480@72, 832, 520, 37.861, 72.809, -",
        "640x480@75, 840, 500, 37.500, 75.000, -",
    "640x480@85, 832, 509, 43.269, 85.008, -", "800x600@56, 1024, 625, 35.156, 56.250, +",
        "800x600@60, 1056, 628, 37.879, 60.317, +",
    "800x600@72, 1040, 666, 48.077, 72.188, +", "800x600@75, 1056, 625, 46.875, 75.000, +",
        "800x600@85, 1048, 631, 53.674, 85.061, +",
    "1024x600@60, 1344, 625, 37.202, 59.524, +", "1024x768@60, 1344, 806, 48.363, 60.004, -",
        "1024x768@70, 1328, 806, 56.476, 70.069, -",
    "1024x768@75, 1312, 800, 60.023, 75.029, +", "1024x768@85, 1376, 808, 68.677, 84.997, +",
        "1280x720@60, 1650, 750, 45.000, 60.000, +",
    "1280x1024@60, 1688, 1066, 63.981, 60.020, +", "1920x1080@60, 2200, 1125, 67.500, 60.000, +"
  })
  void eachModeHasItsPublishedTotalsAndRates(
      String name, int clocks, int lines, double lineKhz, double frameHz, String polarity) {
    JsonObject mode =
        list("modes", "--json").stream()
            .filter(each -> each.get("name").getAsString().equals(name))
            .findFirst()
            .orElseThrow();

    double clockHz = mode.get("clockMhz").getAsDouble() * 1e6;
    assertThat(total(mode, "h")).isEqualTo(clocks);
    assertThat(total(mode, "v")).isEqualTo(lines);
    assertThat(clockHz / clocks / 1000).isCloseTo(lineKhz, within(0.0006));
    assertThat(clockHz / clocks / lines).isCloseTo(frameHz, within(0.0006));
    assertThat(
            Stream.of("h", "v")
                .map(axis -> mode.getAsJsonObject(axis).get("polarity").getAsString()))
        .containsOnly(polarity);
  }

  @Test
  void aBoardsClockAddsADivisorOrAPll() {
    JsonObject vga =
        list("modes", "640x480", "--clock-mhz", 100, "--json").get(0).getAsJsonObject("clock");
    JsonObject svga =
        list("modes", "800x600", "--clock-mhz", 100, "--json").get(0).getAsJsonObject("clock");

    assertThat(vga.get("divisor").getAsInt()).isEqualTo(4);
    assertThat(vga.get("dividerN").getAsInt()).isEqualTo(2);
    assertThat(svga.get("fits").getAsBoolean()).isFalse();
    assertThat(svga.getAsJsonObject("pll").get("errorPercent").getAsDouble()).isZero();
  }

  @Test
  void aBoardIsAdvisedOnlyWhatItsOwnPllCanDo() {
    assertThat(Pixrom.run("modes", "640x480", "--board", "icebreaker").ok())
        .contains("12 MHz / 1 * 67 / 32 = 25.125 MHz", "iCE40 PLL");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"640x480 --count-from sync", "--constants vhdl", "--board basys3 --clock-mhz 50"})
  void noOptionIsIgnored(String options) {
    Result result = Pixrom.run((Object[]) ("modes " + options).split(" "));

    assertThat(result.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void oneModeIsDescribedInFull() {
    assertThat(Pixrom.run("modes", "1024X600").ok())
        .contains("37.202 kHz", "59.52 Hz", "840,000", "50,000,000", "26.9 %");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-5", "NaN", "1e30"})
  void refusesAnImpossibleClock(String megahertz) {
    Result result = Pixrom.run("modes", "--clock-mhz=" + megahertz);

    assertThat(result.err()).contains("in MHz");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  private static List<JsonObject> list(Object... args) {
    return JsonParser.parseString(Pixrom.run(args).ok()).getAsJsonArray().asList().stream()
        .map(each -> each.getAsJsonObject())
        .toList();
  }

  private static int total(JsonObject mode, String axis) {
    return Stream.of("active", "front", "sync", "back")
        .mapToInt(part -> mode.getAsJsonObject(axis).get(part).getAsInt())
        .sum();
  }
}
