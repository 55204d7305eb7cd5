package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import pixrom.format.json.JsonValue;
import pixrom.model.Pose;
import pixrom.model.Rgb444;
import pixrom.model.Tracing;

/** A sprite's reference image in a project file. */
final class TracingJson {
  private static final int COLORS = Rgb444.WHITE.value() + 1;

  private TracingJson() {}

  static void write(Tracing tracing, JsonWriter json) throws IOException {
    Pose pose = tracing.pose();
    json.beginObject();
    json.name("x").value(pose.middle().x()).name("y").value(pose.middle().y());
    json.name("shownWidth").value(pose.width()).name("shownHeight").value(pose.height());
    json.name("degrees").value(pose.degrees()).name("opacity").value(tracing.opacity());
    json.name("visible").value(tracing.visible()).name("inFront").value(tracing.inFront());
    json.name("width").value(tracing.colors().width());
    json.name("height").value(tracing.colors().height());
    Rows.write(tracing.colors(), COLORS, json.name("rows"));
    json.endObject();
  }

  /** {@code sprites} keeps the count of the project's pixels. */
  static Tracing read(JsonValue json, SpriteJson sprites) {
    int width = json.get("width").number();
    int height = json.get("height").number();
    Tracing.checkSize(width, height);
    sprites.count(width, height, 1, 1);
    return new Tracing(
        Rows.read(json.get("rows"), width, height, COLORS, true),
        new Pose(
            new Pose.Place(json.get("x").decimal(), json.get("y").decimal()),
            json.get("shownWidth").decimal(),
            json.get("shownHeight").decimal(),
            json.get("degrees").number()),
        json.get("opacity").number(),
        json.get("visible").flag(),
        json.get("inFront").flag());
  }
}
