package pixrom.hdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pixrom.model.CounterOrigin;
import pixrom.model.VideoMode;
import pixrom.video.Units;

/**
 * A mode's counter values as constants to paste, each with the comparison that it is for.
 *
 * <p>For counters that start at the sync pulse they replace those of exercise 5.4's starter design,
 * whose code compares with the last count of a line and of a pulse. So there, H_TOTAL and H_SYNC
 * are one less.
 */
public final class TimingConstants {
  private TimingConstants() {}

  /** A constant that is {@code count}, or {@code count - 1} if it is the last of so many. */
  private record Constant(String name, int count, boolean last, String use) {}

  public static String write(VideoMode mode, CounterOrigin origin, Language language) {
    List<String> lines = new ArrayList<>();
    lines.add(
        language.comment(
            mode.name()
                + ", pixel clock "
                + Units.hertz(mode.clockHz())
                + ". Counters start at the "
                + (origin == CounterOrigin.SYNC ? "sync pulse." : "picture.")));
    for (Constant constant :
        Stream.concat(
                constants("H_", "hcount", "x", mode.h(), origin),
                constants("V_", "vcount", "y", mode.v(), origin))
            .toList()) {
      String declaration = declare(constant, language);
      lines.add(
          declaration
              + " "
                  .repeat(Math.max(1, (language == Language.VHDL ? 41 : 32) - declaration.length()))
              + language.comment(constant.use()));
    }
    return String.join("\n", lines) + "\n";
  }

  private static Stream<Constant> constants(
      String prefix, String counter, String coordinate, VideoMode.Axis axis, CounterOrigin origin) {
    String pulse =
        prefix.toLowerCase(Locale.ROOT).charAt(0) + "sync is " + (axis.positive() ? "high" : "low");
    int start = origin.pictureStart(axis);
    int sync = origin.syncStart(axis);
    Stream<Constant> counting =
        origin == CounterOrigin.SYNC
            ? Stream.of(
                new Constant(
                    prefix + "TOTAL", axis.total(), true, "wrap when " + counter + " equals this"),
                new Constant(
                    prefix + "SYNC", axis.sync(), true, pulse + " while " + counter + " <= this"))
            : Stream.of(
                new Constant(
                    prefix + "TOTAL",
                    axis.total(),
                    false,
                    "wrap when " + counter + " equals this - 1"),
                new Constant(
                    prefix + "SYNC_START", sync, false, pulse + " while " + counter + " >= this"),
                new Constant(
                    prefix + "SYNC_END", sync + axis.sync(), false, "and " + counter + " < this"));
    return Stream.concat(
        counting,
        Stream.of(
            new Constant(prefix + "START", start, false, "visible while " + counter + " >= this"),
            new Constant(
                prefix + "END", start + axis.active(), false, "and " + counter + " < this"),
            new Constant(
                prefix + "ACTIVE",
                axis.active(),
                false,
                coordinate + " = " + counter + " - " + prefix + "START stays below this"),
            new Constant(prefix + "FRONT", axis.front(), false, "front porch"),
            new Constant(prefix + "BACK", axis.back(), false, "back porch")));
  }

  private static String declare(Constant constant, Language language) {
    String value = constant.count() + (constant.last() ? " - 1" : "");
    return switch (language) {
      case VHDL -> "constant " + constant.name() + " : integer := " + value + ";";
      case VERILOG -> "localparam " + constant.name() + " = " + value + ";";
      // Thirteen bits hold the longest line that a mode can have.
      case LUCID ->
          "const "
              + constant.name()
              + " = 13d"
              + (constant.count() - (constant.last() ? 1 : 0))
              + ";";
      case C -> "#define " + constant.name() + " (" + value + ")";
    };
  }
}
