package pixrom.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.hdl.Language;
import pixrom.hdl.TimingConstants;
import pixrom.model.CounterOrigin;
import pixrom.model.InputException;
import pixrom.model.VideoMode;
import pixrom.video.ClockPlan;
import pixrom.video.ModeFacts;
import pixrom.video.Modes;
import pixrom.video.Pll;

/** {@code pixrom modes}. */
@Command(
    name = "modes",
    description = "Lists the video modes, and how to make their pixel clocks.",
    footer = {
      "",
      "Examples:",
      "  pixrom modes --clock-mhz 100",
      "  pixrom modes 1024x600",
      "  pixrom modes 640x480 --constants verilog"
    })
final class ModesCommand implements Callable<Integer> {
  private static final String ROW = "%-13s %9s  %-19s %-17s %-10s %8s %8s";

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "MODE",
      description = "One mode to describe in full, such as 1024x600 or 800x600@72.")
  private @Nullable String name;

  @Option(
      names = "--clock-mhz",
      paramLabel = "N",
      description = "The board's clock. Adds each mode's divisor, or its PLL factors.")
  private @Nullable Double clockMhz;

  @Option(
      names = "--constants",
      paramLabel = "LANG",
      description = "Prints MODE's counter constants in vhdl, verilog or lucid.")
  private @Nullable Language language;

  @Option(
      names = "--count-from",
      paramLabel = "ORIGIN",
      description =
          "Where the constants' counters are zero: sync or picture. Default: sync for 1024x600, else picture.")
  private @Nullable CounterOrigin origin;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  ModesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<VideoMode> modes = name == null ? Modes.ALL : List.of(Modes.named(name));
    if (language != null) {
      terminal.out().print(constants(modes, language));
    } else if (json) {
      JsonArray list = new JsonArray();
      modes.forEach(mode -> list.add(toJson(mode)));
      terminal.out().println(new GsonBuilder().setPrettyPrinting().create().toJson(list));
    } else {
      (name == null ? table(modes) : details(modes.get(0))).forEach(terminal.out()::println);
    }
    return ExitCode.DONE;
  }

  private String constants(List<VideoMode> modes, Language chosen) {
    if (name == null || json) {
      throw new InputException(
          "--constants needs one mode, and prints no JSON",
          "Run it as in: pixrom modes 640x480 --constants vhdl");
    }
    VideoMode mode = modes.get(0);
    return TimingConstants.write(mode, origin == null ? Modes.usualOrigin(mode) : origin, chosen);
  }

  private Optional<ClockPlan> plan(VideoMode mode) {
    return Optional.ofNullable(clockMhz)
        .map(megahertz -> ClockPlan.of(Math.round(megahertz * 1e6), mode));
  }

  private List<String> table(List<VideoMode> modes) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            ROW,
            "Mode",
            "Clock MHz",
            "Line (clocks)",
            "Frame (lines)",
            "Totals",
            "Line kHz",
            "Frame Hz"));
    for (VideoMode mode : modes) {
      lines.add(
          String.format(
              Locale.ROOT,
              ROW,
              mode.name(),
              thousandths(mode.clockHz() / 1e6),
              parts(mode.h()),
              parts(mode.v()),
              mode.h().total() + "x" + mode.v().total(),
              thousandths(mode.lineHz() / 1e3),
              thousandths(mode.frameHz())));
      plan(mode).ifPresent(plan -> lines.add("    " + ModeFacts.clockAdvice(plan)));
    }
    lines.add("");
    lines.add("Line and frame: picture/front porch/sync/back porch, then + if the pulse is high.");
    return lines;
  }

  private List<String> details(VideoMode mode) {
    List<String> lines = new ArrayList<>(List.of(mode.name()));
    ModeFacts.of(mode)
        .forEach(
            fact ->
                lines.add(String.format(Locale.ROOT, "  %-17s %s", fact.label(), fact.value())));
    plan(mode).ifPresent(plan -> lines.add(ModeFacts.clockAdvice(plan)));
    return lines;
  }

  private static String thousandths(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  private static String parts(VideoMode.Axis axis) {
    return axis.active()
        + "/"
        + axis.front()
        + "/"
        + axis.sync()
        + "/"
        + axis.back()
        + " "
        + polarity(axis);
  }

  private static String polarity(VideoMode.Axis axis) {
    return axis.positive() ? "+" : "-";
  }

  private JsonObject toJson(VideoMode mode) {
    JsonObject object = new JsonObject();
    object.addProperty("name", mode.name());
    object.addProperty("clockMhz", mode.clockHz() / 1e6);
    object.add("h", toJson(mode.h()));
    object.add("v", toJson(mode.v()));
    object.addProperty("lineHz", mode.lineHz());
    object.addProperty("frameHz", mode.frameHz());
    plan(mode).ifPresent(plan -> object.add("clock", toJson(plan)));
    return object;
  }

  private static JsonObject toJson(VideoMode.Axis axis) {
    JsonObject object = new JsonObject();
    object.addProperty("active", axis.active());
    object.addProperty("front", axis.front());
    object.addProperty("sync", axis.sync());
    object.addProperty("back", axis.back());
    object.addProperty("polarity", polarity(axis));
    return object;
  }

  private static JsonObject toJson(ClockPlan plan) {
    JsonObject object = new JsonObject();
    object.addProperty("divisor", plan.divisor());
    object.addProperty("fits", plan.fits());
    object.addProperty("errorPercent", 100 * plan.error());
    if (plan.fits()) {
      plan.dividerGeneric().ifPresent(generic -> object.addProperty("dividerN", generic));
    } else {
      plan.pll().ifPresent(pll -> object.add("pll", toJson(pll)));
    }
    return object;
  }

  private static JsonObject toJson(Pll.Factors pll) {
    JsonObject object = new JsonObject();
    object.addProperty("inputDivisor", pll.inputDivisor());
    object.addProperty("multiplier", pll.multiplier());
    object.addProperty("outputDivisor", pll.outputDivisor());
    object.addProperty("errorPercent", 100 * pll.error());
    return object;
  }
}
