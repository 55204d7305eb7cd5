package pixrom.syntax.schematic;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** Reads a Vivado block design of plain wires, on one level. Each net gets a spot. */
final class BlockDesign {
  private final HdlText file;
  private final List<Schematic.Pin> pins = new ArrayList<>();
  private final List<Schematic.Symbol> symbols = new ArrayList<>();

  /** By the name of their cell, which is empty for the design's own ports. */
  private final Map<String, List<Schematic.Terminal>> terminals = new HashMap<>();

  BlockDesign(HdlText file) {
    this.file = file;
  }

  /** Before 2018.3, Vivado wrote XML. Interfaces, such as AXI, come with a processor. */
  static boolean isReadable(HdlText file) {
    String text = file.text();
    return text.stripLeading().startsWith("{")
        && !text.contains("\"interface_nets\"")
        && text.indexOf("\"components\"") == text.lastIndexOf("\"components\"");
  }

  Schematic parse() {
    Optional<Refusal> error = Optional.empty();
    try {
      JsonObject design = member(JsonParser.parseString(file.text()), "design");
      int count = 0;
      for (JsonElement net : member(design, "nets").asMap().values()) {
        join(net, new Schematic.Spot(count++, 0));
      }
      member(design, "ports").asMap().forEach(this::addPin);
      member(design, "components").asMap().forEach(this::addSymbol);
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException damage) {
      error =
          Optional.of(
              file.at(0).mistake("the block design is damaged or cut off", "Get the whole file."));
    }
    return new Schematic(
        Schematic.nameOf(file), file.at(0), pins, symbols, List.of(), List.of(), error);
  }

  private void join(JsonElement net, Schematic.Spot spot) {
    JsonElement ends = net.getAsJsonObject().get("ports");
    for (JsonElement end : ends == null ? List.<JsonElement>of() : ends.getAsJsonArray()) {
      String path = end.getAsString();
      int slash = path.lastIndexOf('/');
      terminals
          .computeIfAbsent(path.substring(0, Math.max(0, slash)), cell -> new ArrayList<>())
          .add(
              new Schematic.Terminal(
                  path.substring(slash + 1), Schematic.Way.UNSTATED, spot, false));
    }
  }

  private void addPin(String name, JsonElement port) {
    Schematic.Spot spot =
        terminals.getOrDefault("", List.of()).stream()
            .filter(end -> end.name().equals(name))
            .map(Schematic.Terminal::spot)
            .findFirst()
            .orElse(new Schematic.Spot(pins.size(), 1));
    Schematic.Way way =
        switch (text(port, "direction")) {
          case "I" -> Schematic.Way.INPUT;
          case "O" -> Schematic.Way.OUTPUT;
          default -> Schematic.Way.BIDIR;
        };
    String range =
        text(port, "left").isEmpty()
            ? ""
            : "[" + text(port, "left") + ".." + text(port, "right") + "]";
    pins.add(new Schematic.Pin(name + range, way, spot, false, placeOf(name)));
  }

  /** A core of Xilinx's goes by the name of its settings, and the user's own by that of its HDL. */
  private void addSymbol(String name, JsonElement cell) {
    Place place = placeOf(name);
    String[] identity = text(cell, "vlnv").split(":", -1);
    boolean xilinx = identity.length != 4 || text(cell, "vlnv").startsWith("xilinx.com:ip:");
    List<Schematic.Setting> settings = new ArrayList<>();
    if (!xilinx) {
      member(cell, "parameters")
          .asMap()
          .forEach((key, value) -> settings.add(setting(key, text(value, "value"), place)));
    }
    symbols.add(
        new Schematic.Symbol(
            xilinx ? text(cell, "xci_name") : identity[2],
            name,
            terminals.getOrDefault(name, List.of()),
            settings,
            place));
  }

  private static Schematic.Setting setting(String name, String value, Place place) {
    if (value.startsWith("0x")) {
      return new Schematic.Setting(name, value.substring(2), "UNSIGNED_HEX", place);
    }
    return value.matches("\"[01]+\"")
        ? new Schematic.Setting(name, value.replace("\"", ""), "UNSIGNED_BIN", place)
        : new Schematic.Setting(name, value, "", place);
  }

  private Place placeOf(String name) {
    return file.at(Math.max(0, file.text().indexOf("\"" + name + "\": {")));
  }

  private static JsonObject member(JsonElement object, String name) {
    JsonElement member = object.getAsJsonObject().get(name);
    return member == null ? new JsonObject() : member.getAsJsonObject();
  }

  private static String text(JsonElement object, String name) {
    JsonElement member = object.getAsJsonObject().get(name);
    return member == null ? "" : member.getAsString();
  }
}
