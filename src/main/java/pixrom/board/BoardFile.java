package pixrom.board;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.format.DecodedText;
import pixrom.model.InputException;
import pixrom.video.Modes;

/**
 * Reads a board's JSON file. Its words end up in Tcl, Makefiles and constraints, so each must match
 * a narrow pattern: a board file cannot smuggle in a command.
 */
final class BoardFile {
  static final int MAX_BYTES = 1 << 16;

  private static final String FORMAT = "pixrom-board";
  private static final int VERSION = 1;
  private static final int MAX_CHANNEL_BITS = 8;
  private static final double MAX_MHZ = 1000;

  private BoardFile() {}

  static Board read(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw notABoard();
    }
    Fields fields = Fields.parse(DecodedText.of(bytes).normalized());
    if (!fields.has("format") || !fields.text("format", Fields.PROSE).equals(FORMAT)) {
      throw notABoard();
    }
    int version = fields.whole("version", 1, Integer.MAX_VALUE);
    if (version > VERSION) {
      throw new InputException(
          "the board file is of version " + version + ", and this pixrom reads " + VERSION,
          "Use a newer pixrom.");
    }
    String name = fields.text("name", Fields.WORD);
    Pinout pinout = pinout(fields.object("pins"));
    Board board =
        new Board(
            name,
            fields.has("title") ? fields.text("title", Fields.PROSE) : name,
            chip(fields),
            hertz(fields.number("clockMhz", 1, MAX_MHZ)),
            hertz(fields.has("maxPixelMhz") ? fields.number("maxPixelMhz", 1, MAX_MHZ) : MAX_MHZ),
            fields.has("mode") ? Modes.named(fields.text("mode", Fields.PROSE)) : Modes.VGA,
            pinout,
            fields.has("alchitry")
                ? Optional.of(alchitry(fields.object("alchitry"), pinout))
                : Optional.empty(),
            fields.has("note") ? fields.text("note", Fields.PROSE) : "");
    fields.refuseOthers();
    return board;
  }

  private static InputException notABoard() {
    return new InputException(
        "this is not a pixrom board file",
        "Start from a built-in one: pixrom boards basys3 --file > my-board.json");
  }

  private static long hertz(double megahertz) {
    return Math.round(megahertz * 1e6);
  }

  private static Board.Chip chip(Fields fields) {
    Family family = family(fields.text("family", Fields.PROSE));
    boolean named = fields.has("package") || family == Family.ICE40;
    String usualStandard =
        family.toolchain() == Family.Toolchain.QUARTUS ? "3.3-V LVTTL" : "LVCMOS33";
    return new Board.Chip(
        family,
        fields.text("part", Fields.WORD),
        named ? fields.text("package", Fields.WORD) : "",
        fields.has("ioStandard") ? fields.text("ioStandard", Fields.WORDS) : usualStandard,
        fields.whole("ramBlocks", 1, 100_000),
        fields.has("clockOnPllPad") && fields.flag("clockOnPllPad"));
  }

  private static Family family(String id) {
    for (Family family : Family.values()) {
      if (family.id().equalsIgnoreCase(id)) {
        return family;
      }
    }
    List<String> known = Arrays.stream(Family.values()).map(Family::id).toList();
    throw new InputException(
        "there is no family \"" + id + "\"", "Choose one of " + String.join(", ", known) + ".");
  }

  private static Board.Alchitry alchitry(Fields fields, Pinout balls) {
    Board.Alchitry alchitry =
        new Board.Alchitry(fields.text("board", Fields.PROSE), pinout(fields.object("pins")));
    fields.refuseOthers();
    for (Port port : Port.values()) {
      if (alchitry.headers().width(port) != balls.width(port)) {
        throw new InputException(
            "\"pins\" and \"alchitry\" give " + port.id() + " different numbers of pins",
            "List the same wires in both.");
      }
    }
    return alchitry;
  }

  private static Pinout pinout(Fields fields) {
    Map<Port, List<String>> pins = new EnumMap<>(Port.class);
    for (Port port : Port.values()) {
      if (port.isRequired() || fields.has(port.id())) {
        pins.put(port, fields.pins(port.id(), port.isChannel() ? MAX_CHANNEL_BITS : 1));
      }
    }
    fields.refuseOthers();
    Pinout pinout = new Pinout(pins);
    Map<String, String> users = new HashMap<>();
    for (Pinout.Wire wire : pinout.wires()) {
      String other = users.put(wire.pin(), wire.signal());
      if (other != null) {
        throw new InputException(
            other + " and " + wire.signal() + " are both on pin " + wire.pin(),
            "Give each its own pin.");
      }
    }
    return pinout;
  }
}
