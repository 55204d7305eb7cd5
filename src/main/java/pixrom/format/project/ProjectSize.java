package pixrom.format.project;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import pixrom.model.Item;
import pixrom.model.Limits;

/** Holds a project's text to the limit on pixels as it streams by, without keeping any of it. */
public final class ProjectSize {
  private static final Set<String> COUNTED =
      Set.of(Item.Kind.SPRITE.word(), Item.Kind.TILESET.word(), Item.Kind.MAP.word());

  private ProjectSize() {}

  /** Refuses a project with too many pixels. Any other fault is left to {@link ProjectFile}. */
  public static void check(Reader text) {
    try {
      JsonReader json = new JsonReader(text);
      json.beginObject();
      while (json.hasNext()) {
        String key = json.nextName();
        if (key.equals("items")) {
          checkItems(json);
        } else if (!key.equals("pixrom")) {
          json.skipValue();
        } else if (json.nextInt() > ProjectFile.VERSION) {
          return;
        }
      }
    } catch (IOException | IllegalStateException | NumberFormatException damaged) {
      // Reading it whole says what is wrong, and where.
    }
  }

  private static void checkItems(JsonReader json) throws IOException {
    long cells = 0;
    json.beginArray();
    while (json.hasNext()) {
      cells += cellsOf(json);
      Limits.checkCells(cells);
    }
    json.endArray();
  }

  private static long cellsOf(JsonReader json) throws IOException {
    Map<String, Integer> numbers = new HashMap<>();
    String kind = "";
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      switch (key) {
        case "kind" -> kind = json.nextString();
        case "width", "height" -> numbers.put(key, json.nextInt());
        case "durations", "layers" -> numbers.put(key, length(json));
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (!COUNTED.contains(kind)) {
      return 0;
    }
    int width = numbers.getOrDefault("width", 1);
    int height = numbers.getOrDefault("height", 1);
    int frames = numbers.getOrDefault("durations", 1);
    int layers = numbers.getOrDefault("layers", 1);
    Limits.checkSprite(width, height, frames, layers);
    return Limits.cells(width, height, frames, layers);
  }

  private static int length(JsonReader json) throws IOException {
    int length = 0;
    json.beginArray();
    for (; json.hasNext(); length++) {
      json.skipValue();
    }
    json.endArray();
    return length;
  }
}
