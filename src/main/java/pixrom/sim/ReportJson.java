package pixrom.sim;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import pixrom.model.VideoMode;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.diagnosis.Measurement;
import pixrom.sim.run.Simulator;
import pixrom.video.Units;

/** A report as {@code check --json} prints it. Scripts depend on these keys. */
public final class ReportJson {
  private ReportJson() {}

  /**
   * @param wording words the options that a message speaks of
   */
  public static String of(Report report, UnaryOperator<String> wording) {
    Setup setup = report.setup();
    JsonObject json = new JsonObject();
    json.addProperty("mode", report.mode().map(VideoMode::name).orElse(null));
    json.add("faults", list(report.faults(), each -> finding(each, wording)));
    json.add("notes", list(report.notes(), each -> finding(each, wording)));
    json.addProperty("top", setup.top());
    json.addProperty("simulator", setup.simulator().map(Simulator::key).orElse(null));
    json.add("clockMhz", number(setup.clockHz().stream().map(hertz -> hertz / 1e6).findFirst()));
    JsonObject ports = new JsonObject();
    setup.ports().forEach((role, name) -> ports.addProperty(role.key(), name));
    json.add("ports", ports);
    json.add("assumed", list(setup.assumptions(), each -> new JsonPrimitive(wording.apply(each))));
    json.add("printed", list(report.log().printed(), JsonPrimitive::new));
    json.addProperty("frames", report.frames().size());
    JsonObject timing = new JsonObject();
    report.timing().forEach(measurement -> timing.add(measurement.key(), measurement(measurement)));
    json.add("timing", timing);
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }

  private static JsonElement finding(Finding finding, UnaryOperator<String> wording) {
    JsonObject json = new JsonObject();
    json.addProperty("code", finding.code().key());
    json.addProperty("message", wording.apply(finding.message()));
    finding.shift().ifPresent(shift -> json.addProperty("dx", shift.dx()));
    finding.shift().ifPresent(shift -> json.addProperty("dy", shift.dy()));
    finding.cause().ifPresent(cause -> json.addProperty("cause", cause));
    return json;
  }

  private static JsonElement measurement(Measurement measurement) {
    JsonObject json = new JsonObject();
    json.add("measured", number(OptionalDouble.of(measurement.measured())));
    json.add("standard", number(measurement.standard()));
    return json;
  }

  private static JsonElement number(OptionalDouble value) {
    return value.isPresent()
        ? new JsonPrimitive(new BigDecimal(Units.decimal(value.getAsDouble(), 4)))
        : JsonNull.INSTANCE;
  }

  private static <T> JsonArray list(List<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray();
    items.stream().map(element).forEach(array::add);
    return array;
  }
}
