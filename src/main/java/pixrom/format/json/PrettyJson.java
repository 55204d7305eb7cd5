package pixrom.format.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** Writes JSON that people read too: indented, with a value a line. */
public final class PrettyJson {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private PrettyJson() {}

  /** The text of a JSON tree, or of maps, lists and plain values. It ends with a line feed. */
  public static String of(Object value) {
    return GSON.toJson(value) + "\n";
  }
}
