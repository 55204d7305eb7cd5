package pixrom.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import pixrom.format.json.PrettyJson;
import pixrom.model.VideoMode;
import pixrom.model.VideoMode.Axis;
import pixrom.video.ClockPlan;
import pixrom.video.ModeFacts;
import pixrom.video.Pll;

/**
 * The output of {@code pixrom modes}: a table, one mode's figures, or JSON.
 *
 * @param plans how to make each mode's pixel clock, if a board's clock is known
 */
record ModeListing(Function<VideoMode, Optional<ClockPlan>> plans) {
  private static final String HEADING =
      "Mode          Clock MHz  Line (clocks)       Frame (lines)     Totals     Line kHz Frame Hz";
  private static final String ROW = "%-13s %9.3f  %-19s %-17s %-10s %8.3f %8.3f";
  private static final String KEY =
      "Line and frame: picture/front porch/sync/back porch, then + if the pulse is high.";

  List<String> table(List<VideoMode> modes) {
    List<String> lines = new ArrayList<>(List.of(HEADING));
    for (VideoMode mode : modes) {
      lines.add(row(mode));
      plans.apply(mode).ifPresent(plan -> lines.add("    " + ModeFacts.clockAdvice(plan)));
    }
    lines.addAll(List.of("", KEY));
    return lines;
  }

  private static String row(VideoMode mode) {
    return String.format(
        Locale.ROOT,
        ROW,
        mode.name(),
        mode.clockHz() / 1e6,
        parts(mode.h()),
        parts(mode.v()),
        mode.h().total() + "x" + mode.v().total(),
        mode.lineHz() / 1e3,
        mode.frameHz());
  }

  private static String parts(Axis axis) {
    return "%s/%s/%s/%s %s"
        .formatted(axis.active(), axis.front(), axis.sync(), axis.back(), polarity(axis));
  }

  private static String polarity(Axis axis) {
    return axis.positive() ? "+" : "-";
  }

  List<String> details(VideoMode mode) {
    List<String> lines = new ArrayList<>(List.of(mode.name()));
    for (ModeFacts.Fact fact : ModeFacts.of(mode)) {
      lines.add("  %-17s %s".formatted(fact.label(), fact.value()));
    }
    plans.apply(mode).map(ModeFacts::clockAdvice).ifPresent(lines::add);
    return lines;
  }

  String json(List<VideoMode> modes) {
    JsonArray list = new JsonArray();
    modes.forEach(mode -> list.add(toJson(mode)));
    return PrettyJson.of(list);
  }

  private JsonObject toJson(VideoMode mode) {
    JsonObject object = new JsonObject();
    object.addProperty("name", mode.name());
    object.addProperty("clockMhz", mode.clockHz() / 1e6);
    object.add("h", toJson(mode.h()));
    object.add("v", toJson(mode.v()));
    object.addProperty("lineHz", mode.lineHz());
    object.addProperty("frameHz", mode.frameHz());
    plans.apply(mode).ifPresent(plan -> object.add("clock", toJson(plan)));
    return object;
  }

  private static JsonObject toJson(Axis axis) {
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
      plan.pll().ifPresent(factors -> object.add("pll", toJson(factors)));
    }
    return object;
  }

  private static JsonObject toJson(Pll.Factors factors) {
    JsonObject object = new JsonObject();
    object.addProperty("kind", factors.pll().title());
    object.addProperty("inputDivisor", factors.inputDivisor());
    object.addProperty("multiplier", factors.multiplier());
    object.addProperty("outputDivisor", factors.outputDivisor());
    object.addProperty("errorPercent", 100 * factors.error());
    return object;
  }
}
