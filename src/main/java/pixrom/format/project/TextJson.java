package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import pixrom.format.json.JsonLine;
import pixrom.format.json.JsonValue;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Inks;
import pixrom.model.Rgb444;
import pixrom.model.TextScreen;

/** Fonts and text screens in a project file. */
final class TextJson {
  private TextJson() {}

  static boolean hasOwnSignal(Font font) {
    return !font.signal().equals(Font.USUAL_SIGNAL);
  }

  static void writeFont(Font font, JsonWriter json) throws IOException {
    json.name("width").value(font.width()).name("height").value(font.height());
    if (hasOwnSignal(font)) {
      json.name("signal").value(font.signal());
    }
    json.name("glyphs").beginArray();
    for (Map.Entry<Integer, Glyph> entry : font.glyphs().entrySet()) {
      json.beginObject()
          .name("code")
          .value(entry.getKey())
          .name("name")
          .value(entry.getValue().name());
      json.name("rows").beginArray();
      for (String row : rows(entry.getValue())) {
        json.value(row);
      }
      json.endArray().endObject();
    }
    json.endArray().name("baseline").beginArray();
    for (Map.Entry<Integer, Glyph> entry : font.baseline().entrySet()) {
      Glyph glyph = entry.getValue();
      new JsonLine()
          .put("code", entry.getKey())
          .put("name", glyph.name())
          .put("rows", rows(glyph))
          .writeTo(json);
    }
    json.endArray();
  }

  private static List<String> rows(Glyph glyph) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < glyph.height(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < glyph.width(); x++) {
        row.append(glyph.lit(x, y) ? '#' : '.');
      }
      rows.add(row.toString());
    }
    return rows;
  }

  static Font readFont(JsonValue item) {
    int width = item.get("width").number();
    int height = item.get("height").number();
    Glyph.checkSize(width, height);
    return new Font(
        item.get("name").text(),
        width,
        height,
        readGlyphs(item.get("glyphs"), width, height),
        readGlyphs(item.get("baseline"), width, height),
        item.has("signal") ? item.get("signal").text() : Font.USUAL_SIGNAL);
  }

  private static SortedMap<Integer, Glyph> readGlyphs(JsonValue list, int width, int height) {
    Pattern wellFormed = Pattern.compile("[.#]{" + width + "}");
    SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
    for (JsonValue entry : list.list()) {
      List<JsonValue> rows = entry.get("rows").list(height, "rows");
      for (JsonValue row : rows) {
        if (!wellFormed.matcher(row.text()).matches()) {
          throw row.error("a row of this font is " + width + " characters, each \"#\" or \".\"");
        }
      }
      Glyph glyph =
          Glyph.of(
              entry.get("name").text(),
              width,
              height,
              (x, y) -> rows.get(y).text().charAt(x) == '#');
      if (glyphs.put(entry.get("code").number(), glyph) != null) {
        throw entry.error("an earlier glyph has the code " + entry.get("code").number() + " too");
      }
    }
    return glyphs;
  }

  static void writeScreen(TextScreen screen, JsonWriter json) throws IOException {
    json.name("font").value(screen.font()).name("scale").value(screen.scale());
    json.name("columns").value(screen.columns()).name("rows").value(screen.rows());
    if (screen.inks().isOwn()) {
      json.name("inks")
          .jsonValue(JsonLine.encode(screen.inks().colors().stream().map(Rgb444::hex).toList()));
    }
    Rows.write(screen.words(), screen.inks().maxWord() + 1, json.name("words"));
  }

  static TextScreen readScreen(JsonValue item) {
    int columns = item.get("columns").number();
    int rows = item.get("rows").number();
    TextScreen.checkSize(columns, rows);
    Inks inks =
        item.has("inks")
            ? item.get("inks").read(list -> Inks.own(list.list(JsonValue::color)))
            : Inks.PLAIN;
    return new TextScreen(
        item.get("name").text(),
        item.get("font").text(),
        item.get("scale").number(),
        Rows.read(item.get("words"), columns, rows, inks.maxWord() + 1, false),
        inks);
  }
}
