package pixrom.format.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;
import pixrom.model.Rgb444;

/**
 * A JSON value that knows its place in the file and what has been read of it, so that a wrong type,
 * a missing key, a repeated key and a misspelt key are each reported where they stand.
 */
public final class JsonValue {
  private static final String REMEDY =
      "Correct it in a text editor, or go back to an earlier copy.";
  private static final Pattern LINE = Pattern.compile(" at line (\\d+) ");
  private static final int MAX_DEPTH = 32;

  private final @Nullable JsonValue parent;

  /** This value's key in its parent, or its index there. */
  private final Object step;

  private final Map<String, JsonValue> members;
  private final List<JsonValue> elements;
  private final JsonToken type;
  private final String scalar;
  private boolean wasRead;

  private JsonValue(@Nullable JsonValue parent, Object step, JsonReader in) throws IOException {
    this.parent = parent;
    this.step = step;
    type = in.peek();
    members = type == JsonToken.BEGIN_OBJECT ? new LinkedHashMap<>() : Map.of();
    elements = type == JsonToken.BEGIN_ARRAY ? new ArrayList<>() : List.of();
    scalar =
        switch (type) {
          case BEGIN_OBJECT -> readMembers(in);
          case BEGIN_ARRAY -> readElements(in);
          case BOOLEAN -> String.valueOf(in.nextBoolean());
          case STRING, NUMBER -> in.nextString();
          default -> throw error("a value is missing, or there is a comma too many");
        };
  }

  /** Parses a whole text. Comments are allowed. */
  public static JsonValue parse(String text) {
    JsonReader in = new JsonReader(new StringReader(text));
    in.setStrictness(Strictness.LENIENT);
    in.setNestingLimit(MAX_DEPTH);
    try {
      JsonValue root = new JsonValue(null, "", in);
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw onLine(in, "there is more text after the closing brace");
      }
      return root;
    } catch (IOException e) {
      boolean cut = e instanceof EOFException || !text.stripTrailing().endsWith("}");
      throw onLine(in, cut ? "the file is cut off" : "this is not well-formed JSON");
    }
  }

  private static InputException onLine(JsonReader in, String problem) {
    Matcher line = LINE.matcher(in.toString());
    InputException error = new InputException(problem, REMEDY);
    return line.find() ? error.at("line " + line.group(1)) : error;
  }

  private String readMembers(JsonReader in) throws IOException {
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      if (members.containsKey(key)) {
        throw onLine(in, "\"" + key + "\" is given twice");
      }
      members.put(key, new JsonValue(this, key, in));
    }
    in.endObject();
    return "";
  }

  private String readElements(JsonReader in) throws IOException {
    in.beginArray();
    while (in.hasNext()) {
      elements.add(new JsonValue(this, elements.size(), in));
    }
    in.endArray();
    return "";
  }

  private String path() {
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    return step instanceof Integer
        ? above + "[" + step + "]"
        : above + (above.isEmpty() ? "" : ".") + step;
  }

  public InputException error(String problem) {
    return new InputException(problem, REMEDY).at(path());
  }

  private void expect(JsonToken wanted, String description) {
    if (type != wanted) {
      throw error("this should be " + description);
    }
  }

  public Set<String> keys() {
    expect(JsonToken.BEGIN_OBJECT, "an object in braces");
    return members.keySet();
  }

  public boolean has(String key) {
    return keys().contains(key);
  }

  public JsonValue get(String key) {
    JsonValue member = has(key) ? members.get(key) : null;
    if (member == null) {
      throw error("\"" + key + "\" is missing");
    }
    member.wasRead = true;
    return member;
  }

  public List<JsonValue> list() {
    expect(JsonToken.BEGIN_ARRAY, "a list in brackets");
    return elements;
  }

  /** A list that must have exactly {@code size} elements, which messages call {@code what}. */
  public List<JsonValue> list(int size, String what) {
    if (list().size() != size) {
      throw error("there are " + elements.size() + " " + what + " where " + size + " belong");
    }
    return elements;
  }

  public <T> List<T> list(Function<JsonValue, T> reader) {
    return list().stream().map(element -> element.read(reader)).toList();
  }

  /** Applies a reader, and gives this place to any refusal of the model's. */
  public <T> T read(Function<JsonValue, T> reader) {
    try {
      return reader.apply(this);
    } catch (InputException e) {
      throw e.at(path());
    }
  }

  public String text() {
    expect(JsonToken.STRING, "text in quotes");
    return scalar;
  }

  public boolean flag() {
    expect(JsonToken.BOOLEAN, "true or false");
    return Boolean.parseBoolean(scalar);
  }

  public int number() {
    expect(JsonToken.NUMBER, "a whole number");
    try {
      return Integer.parseInt(scalar);
    } catch (NumberFormatException e) {
      throw error("this should be a whole number of at most nine digits");
    }
  }

  public double decimal() {
    expect(JsonToken.NUMBER, "a number");
    return Double.parseDouble(scalar);
  }

  public boolean isList() {
    return type == JsonToken.BEGIN_ARRAY;
  }

  public Rgb444 color() {
    return Rgb444.parse(text())
        .filter(color -> scalar.length() == 3)
        .orElseThrow(() -> error("a colour is three hex digits, such as \"F80\""));
  }

  public <E extends Enum<E>> E choice(Class<E> choices) {
    for (E choice : choices.getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(text())) {
        return choice;
      }
    }
    throw error("this should be one of " + JsonLine.encode(List.of(choices.getEnumConstants())));
  }

  /** Refuses a key that nothing asked for: it is misspelt, and saving would drop it. */
  public void refuseUnreadKeys() {
    for (JsonValue member : members.values()) {
      if (!member.wasRead) {
        throw member.error("pixrom does not know this key");
      }
      member.refuseUnreadKeys();
    }
    elements.forEach(JsonValue::refuseUnreadKeys);
  }
}
