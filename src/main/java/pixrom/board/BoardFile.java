package pixrom.board;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import pixrom.format.DecodedText;
import pixrom.format.json.JsonValue;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.video.Modes;

/**
 * Reads a board's JSON file. Its words end up in Tcl, Makefiles and constraints, so each must match
 * a narrow pattern: a board file cannot smuggle in a command.
 */
final class BoardFile {
  static final int MAX_BYTES = 1 << 16;

  private static final String FORMAT = "pixrom-board";

  /** Version 2 adds "configVolts", the pins for games and their settings. */
  private static final int VERSION = 2;

  private static final List<Double> CONFIG_VOLTS = List.of(1.5, 1.8, 2.5, 3.3);

  private static final int MAX_RAM_BLOCKS = 100_000;
  private static final long MAX_HZ = 1_000_000_000;

  /** What a text may hold. */
  private enum Form {
    WORD("\\w[\\w.-]{0,63}", "one word of letters, digits, dots and hyphens"),
    WORDS("\\w[\\w .-]{0,63}", "letters, digits, dots, hyphens and spaces"),
    PIN("\\w{1,16}", "a pin name such as \"W5\""),
    PROSE("[^\\p{Cc}\\p{Zl}\\p{Zp}]{0,1000}", "one line of text");

    private final String pattern;
    private final String description;

    Form(String pattern, String description) {
      this.pattern = pattern;
      this.description = description;
    }

    String read(JsonValue value) {
      String text = value.text().strip();
      if (!text.matches(pattern)) {
        throw value.error("this should be " + description);
      }
      return text;
    }
  }

  private BoardFile() {}

  static Board read(byte[] bytes) {
    String text = bytes.length > MAX_BYTES ? "" : DecodedText.of(bytes).normalized();
    if (!text.contains('"' + FORMAT + '"')) {
      throw new InputException(
          "this is not a pixrom board file",
          "Start from a built-in one: pixrom boards basys3 --file > my-board.json");
    }
    JsonValue root = JsonValue.parse(text);
    checkVersion(root);
    String name = Form.WORD.read(root.get("name"));
    Pinout pinout = pinout(root.get("pins"));
    Board board =
        new Board(
            name,
            optional(root, "title", Form.PROSE::read)
                .filter(title -> !title.isEmpty())
                .orElse(name),
            chip(root),
            hertz(root.get("clockMhz")),
            optional(root, "maxPixelMhz", BoardFile::hertz).orElse(MAX_HZ),
            optional(root, "mode", mode -> Modes.named(mode.text())).orElse(Modes.VGA),
            pinout,
            pinSettings(root, pinout),
            optional(root, "alchitry", alchitry -> alchitry(alchitry, pinout)),
            optional(root, "note", Form.PROSE::read).orElse(""));
    root.refuseUnreadKeys();
    return board;
  }

  private static void checkVersion(JsonValue root) {
    if (!root.get("format").text().equals(FORMAT)) {
      throw root.get("format").error("this should be \"" + FORMAT + "\"");
    }
    int version = root.get("version").number();
    if (version < 1 || version > VERSION) {
      throw new InputException(
          "the board file is of version " + version + ", and this pixrom reads 1 to " + VERSION,
          version > VERSION ? "Use a newer pixrom." : "Correct it.");
    }
  }

  private static <T> Optional<T> optional(
      JsonValue object, String key, Function<JsonValue, T> reader) {
    return object.has(key) ? Optional.of(object.get(key).read(reader)) : Optional.empty();
  }

  private static long hertz(JsonValue megahertz) {
    long hertz = Math.round(megahertz.decimal() * 1e6);
    if (hertz < 1_000_000 || hertz > MAX_HZ) {
      throw megahertz.error("this should be in MHz, from 1 to 1000");
    }
    return hertz;
  }

  private static Board.Chip chip(JsonValue root) {
    Family family = root.get("family").read(BoardFile::family);
    boolean named = root.has("package") || family == Family.ICE40;
    String usualStandard =
        family.toolchain() == Family.Toolchain.QUARTUS ? "3.3-V LVTTL" : "LVCMOS33";
    int blocks = root.get("ramBlocks").number();
    Limits.checkRange("\"ramBlocks\"", blocks, 1, MAX_RAM_BLOCKS);
    return new Board.Chip(
        family,
        Form.WORD.read(root.get("part")),
        named ? Form.WORD.read(root.get("package")) : "",
        optional(root, "ioStandard", Form.WORDS::read).orElse(usualStandard),
        blocks,
        optional(root, "clockOnPllPad", JsonValue::flag).orElse(false),
        optional(root, "configVolts", BoardFile::configVolts).orElse(OptionalDouble.empty()));
  }

  private static Board.PinSettings pinSettings(JsonValue root, Pinout pinout) {
    Map<String, String> standards = new HashMap<>();
    if (root.has("ioStandards")) {
      JsonValue lists = root.get("ioStandards");
      for (String standard : lists.keys()) {
        if (!standard.matches(Form.WORDS.pattern)) {
          throw lists.error("each standard should be " + Form.WORDS.description);
        }
        signals(lists.get(standard), pinout).forEach(signal -> standards.put(signal, standard));
      }
    }
    List<String> pulled =
        optional(root, "pulledDown", list -> signals(list, pinout)).orElse(List.of());
    if (!pulled.isEmpty() && root.get("family").read(BoardFile::family) != Family.XILINX_7) {
      throw root.get("pulledDown").error("only a Xilinx chip can pull its pins down");
    }
    return new Board.PinSettings(Map.copyOf(standards), Set.copyOf(pulled));
  }

  private static List<String> signals(JsonValue list, Pinout pinout) {
    return list.list(
        value -> {
          String name = value.text();
          if (pinout.wires().stream()
              .noneMatch(wire -> wire.signal().equals(name) || wire.port().id().equals(name))) {
            throw value.error("this should be one of the \"pins\", such as \"sw\" or \"sw[8]\"");
          }
          return name;
        });
  }

  private static OptionalDouble configVolts(JsonValue value) {
    if (!CONFIG_VOLTS.contains(value.decimal())) {
      throw value.error("this should be one of " + CONFIG_VOLTS);
    }
    return OptionalDouble.of(value.decimal());
  }

  private static Family family(JsonValue value) {
    String id = Form.WORDS.read(value);
    for (Family family : Family.values()) {
      if (family.id().equalsIgnoreCase(id)) {
        return family;
      }
    }
    List<String> known = Arrays.stream(Family.values()).map(Family::id).toList();
    throw new InputException(
        "there is no family \"" + id + "\"", "Choose one of " + String.join(", ", known) + ".");
  }

  private static Board.Alchitry alchitry(JsonValue object, Pinout balls) {
    Pinout headers = pinout(object.get("pins"));
    for (BoardPort port : BoardPort.values()) {
      if (headers.width(port) != balls.width(port)) {
        throw new InputException(
            "the two lists of pins differ in how many " + port.id() + " has",
            "List the same wires in both.");
      }
    }
    return new Board.Alchitry(Form.PROSE.read(object.get("board")), headers);
  }

  private static Pinout pinout(JsonValue object) {
    Map<BoardPort, List<String>> pins = new EnumMap<>(BoardPort.class);
    for (BoardPort port : BoardPort.values()) {
      if (port.isRequired() || object.has(port.id())) {
        pins.put(port, pins(object.get(port.id()), port.maxWidth()));
      }
    }
    Pinout pinout = new Pinout(pins);
    Map<String, String> users = new HashMap<>();
    for (Pinout.Wire wire : pinout.wires()) {
      String other = users.put(wire.pin(), wire.signal());
      if (other != null) {
        throw object.error(other + " and " + wire.signal() + " are both on pin " + wire.pin());
      }
    }
    return pinout;
  }

  /** One pin or a list of them, in upper case and without the prefix that Quartus adds. */
  private static List<String> pins(JsonValue value, int most) {
    List<JsonValue> pins = value.isList() ? value.list() : List.of(value);
    if (pins.isEmpty() || pins.size() > most) {
      throw value.error("this should be " + (most == 1 ? "one pin" : "1 to " + most + " pins"));
    }
    return pins.stream()
        .map(pin -> Form.PIN.read(pin).toUpperCase(Locale.ROOT).replaceFirst("^PIN_(?=.)", ""))
        .toList();
  }
}
