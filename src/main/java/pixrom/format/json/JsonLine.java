package pixrom.format.json;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A small JSON object that is written on one line, so that a diff shows it whole. */
public final class JsonLine {
  private final StringJoiner members = new StringJoiner(", ", "{", "}");

  /** Adds a member: text, a number, a boolean, an enum constant, a list or another line. */
  public JsonLine put(String key, Object value) {
    members.add(encode(key) + ": " + encode(value));
    return this;
  }

  public void writeTo(JsonWriter json) throws IOException {
    json.jsonValue(toString());
  }

  /** One value as JSON on one line. */
  public static String encode(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(JsonLine::encode).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Enum<?> constant) {
      return encode(constant.name().toLowerCase(Locale.ROOT));
    }
    return value instanceof String text ? new JsonPrimitive(text).toString() : value.toString();
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
