package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import pixrom.format.json.JsonValue;
import pixrom.model.Posture;
import pixrom.model.ReferenceImage;
import pixrom.model.Rgb444;

/** A sprite's reference image in a project file. */
final class ReferenceJson {
  private static final int COLORS = Rgb444.WHITE.value() + 1;

  private ReferenceJson() {}

  static void write(ReferenceImage reference, JsonWriter json) throws IOException {
    Posture posture = reference.posture();
    json.beginObject();
    json.name("x").value(posture.middle().x()).name("y").value(posture.middle().y());
    json.name("shownWidth").value(posture.width()).name("shownHeight").value(posture.height());
    json.name("degrees").value(posture.degrees()).name("opacity").value(reference.opacity());
    json.name("visible").value(reference.visible()).name("inFront").value(reference.inFront());
    json.name("width").value(reference.colors().width());
    json.name("height").value(reference.colors().height());
    Rows.write(reference.colors(), COLORS, json.name("rows"));
    json.endObject();
  }

  /** {@code sprites} keeps the count of the project's pixels. */
  static ReferenceImage read(JsonValue json, SpriteJson sprites) {
    int width = json.get("width").number();
    int height = json.get("height").number();
    ReferenceImage.checkSize(width, height);
    sprites.count(width, height, 1, 1);
    return new ReferenceImage(
        Rows.read(json.get("rows"), width, height, COLORS, true),
        new Posture(
            new Posture.Place(json.get("x").decimal(), json.get("y").decimal()),
            json.get("shownWidth").decimal(),
            json.get("shownHeight").decimal(),
            json.get("degrees").number()),
        json.get("opacity").number(),
        json.get("visible").flag(),
        json.get("inFront").flag());
  }
}
