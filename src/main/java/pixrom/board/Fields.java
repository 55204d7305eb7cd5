package pixrom.board;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.model.InputException;

/** The keys of a JSON object that a person wrote, with messages that name the key at fault. */
final class Fields {
  /** What a text value may hold. */
  record Syntax(String pattern, String description) {}

  static final Syntax WORD =
      new Syntax("\\w[\\w.-]{0,63}", "one word of letters, digits, dots and hyphens");
  static final Syntax WORDS =
      new Syntax("\\w[\\w .-]{0,63}", "letters, digits, dots, hyphens and spaces");
  static final Syntax PROSE = new Syntax("[^\\p{C}\\p{Zl}\\p{Zp}]{0,1000}", "one line of text");
  private static final Syntax PIN = new Syntax("\\w{1,16}", "a pin name such as \"W5\"");

  private final JsonObject object;
  private final String prefix;
  private final Set<String> known = new LinkedHashSet<>();

  private Fields(JsonObject object, String prefix) {
    this.object = object;
    this.prefix = prefix;
  }

  /** Parses leniently, so that the file may hold comments. Anything but an object has no keys. */
  static Fields parse(String text) {
    try {
      JsonElement root = JsonParser.parseString(text);
      return new Fields(root.isJsonObject() ? root.getAsJsonObject() : new JsonObject(), "");
    } catch (JsonParseException e) {
      Matcher line = Pattern.compile("line \\d+").matcher(String.valueOf(e.getMessage()));
      InputException error =
          new InputException(
              "this is not valid JSON", "Look for a missing or extra comma, quote or bracket.");
      throw line.find() ? error.at(line.group()) : error;
    }
  }

  boolean has(String key) {
    known.add(key);
    return object.has(key);
  }

  Fields object(String key) {
    JsonElement value = get(key);
    if (!value.isJsonObject()) {
      throw wrong(key, "an object in braces");
    }
    return new Fields(value.getAsJsonObject(), prefix + key + ".");
  }

  String text(String key, Syntax syntax) {
    return text(key, get(key), syntax);
  }

  private String text(String key, JsonElement value, Syntax syntax) {
    if (!value.isJsonPrimitive() || !value.getAsString().strip().matches(syntax.pattern())) {
      throw wrong(key, syntax.description());
    }
    return value.getAsString().strip();
  }

  /** One pin or a list of them, in upper case and without the prefix that Quartus adds. */
  List<String> pins(String key, int most) {
    JsonElement value = get(key);
    List<JsonElement> pins = value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
    if (pins.isEmpty() || pins.size() > most) {
      throw wrong(key, most == 1 ? "one pin" : "a list of 1 to " + most + " pins");
    }
    return pins.stream()
        .map(pin -> text(key, pin, PIN).toUpperCase(Locale.ROOT).replaceFirst("^PIN_(?=.)", ""))
        .toList();
  }

  double number(String key, double min, double max) {
    String wanted = String.format(Locale.ROOT, "a number from %.0f to %.0f", min, max);
    double number = Double.parseDouble(text(key, new Syntax("\\d+(\\.\\d+)?", wanted)));
    if (number < min || number > max) {
      throw wrong(key, wanted);
    }
    return number;
  }

  boolean flag(String key) {
    return Boolean.parseBoolean(text(key, new Syntax("true|false", "true or false")));
  }

  int whole(String key, int min, int max) {
    double number = number(key, min, max);
    if (number != Math.rint(number)) {
      throw wrong(key, "a whole number");
    }
    return (int) number;
  }

  /** Refuses any key that was never asked for, since it is most likely a misspelt one. */
  void refuseOthers() {
    for (String key : object.keySet()) {
      if (!known.contains(key)) {
        throw new InputException(
            "there is no key \"" + prefix + key + "\"",
            "The keys here are " + String.join(", ", known) + ".");
      }
    }
  }

  private JsonElement get(String key) {
    if (!has(key)) {
      throw new InputException("\"" + prefix + key + "\" is missing", "Add it.");
    }
    return object.get(key);
  }

  private InputException wrong(String key, String wanted) {
    return new InputException("\"" + prefix + key + "\" must be " + wanted, "Correct it.");
  }
}
