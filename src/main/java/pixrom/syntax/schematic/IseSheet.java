package pixrom.syntax.schematic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.XmlTag;

/** Reads the netlist that an ISE schematic keeps beside its drawing. Each net gets a spot. */
final class IseSheet {
  private final HdlText file;
  private final List<Schematic.Pin> pins = new ArrayList<>();
  private final List<Schematic.Symbol> symbols = new ArrayList<>();
  private final List<Schematic.Line> lines = new ArrayList<>();
  private final Map<String, Schematic.Spot> spots = new HashMap<>();

  IseSheet(HdlText file) {
    this.file = file;
  }

  /** Before version 11, ISE did not write XML. */
  static boolean isReadable(HdlText file) {
    return file.text().contains("<netlist>") && file.text().contains("<blockdef");
  }

  Schematic parse() {
    Optional<Refusal> error = Optional.empty();
    try {
      read(XmlTag.all(file.text()));
    } catch (Refusal refusal) {
      error = Optional.of(refusal);
    }
    return new Schematic(
        Schematic.nameOf(file), file.at(0), pins, symbols, lines, List.of(), error);
  }

  private void read(List<XmlTag> tags) {
    for (int n = 0; n < tags.size(); n++) {
      XmlTag tag = tags.get(n);
      if (tag.is("/netlist")) {
        return;
      } else if (tag.is("port")) {
        Schematic.Way way =
            switch (tag.get("polarity")) {
              case "Input" -> Schematic.Way.INPUT;
              case "Output" -> Schematic.Way.OUTPUT;
              default -> Schematic.Way.BIDIR;
            };
        pins.add(
            new Schematic.Pin(bus(tag.get("name")), way, spotOf(tag, "name"), false, placeOf(tag)));
      } else if (tag.is("block")) {
        symbols.add(
            symbol(
                tag,
                tags.subList(n + 1, tags.size()).stream()
                    .takeWhile(inner -> inner.name().matches("blockpin|/?attr|trait"))
                    .toList()));
      }
    }
    throw file.at(file.text().length()).mistake("the schematic is cut off", "Get the whole file.");
  }

  private Schematic.Symbol symbol(XmlTag block, List<XmlTag> inside) {
    Place place = placeOf(block);
    if (block.get("name").contains("(")) {
      throw place.unsupported("a row of instances in one symbol");
    } else if (block.get("symbolname").equals("constant")) {
      return constant(block, inside);
    }
    List<Schematic.Terminal> terminals =
        inside.stream()
            .filter(tag -> tag.is("blockpin") && !tag.get("signalname").isEmpty())
            .map(pin -> terminal(bus(pin.get("name")), pin))
            .toList();
    List<Schematic.Setting> settings =
        inside.stream()
            .filter(tag -> tag.is("attr"))
            .map(tag -> setting(tag.get("name"), tag.get("value"), place))
            .toList();
    String unit = block.get("symbolname");
    // The library's symbols are in lower case, and its gates are told from users' by their
    // capitals.
    boolean gate =
        terminals.stream().allMatch(pin -> pin.name().matches("I\\d|O"))
            && unit.matches("(n?and|x?n?or)\\d");
    return new Schematic.Symbol(
        gate ? unit.toUpperCase(Locale.ROOT) : unit, block.get("name"), terminals, settings, place);
  }

  /** The contents of a memory, a table or a register are in hexadecimal. */
  private static Schematic.Setting setting(String name, String value, Place place) {
    return name.matches("(?i)initp?(_\\w+)?") && value.matches("\\p{XDigit}{1,256}")
        ? bits(name, value, place)
        : new Schematic.Setting(name, value, "", place);
  }

  private static Schematic.Setting bits(String name, String hexadecimal, Place place) {
    return new Schematic.Setting(
        name, new BigInteger(hexadecimal, 16).toString(2), "UNSIGNED_BIN", place);
  }

  private Schematic.Symbol constant(XmlTag block, List<XmlTag> inside) {
    Place place = placeOf(block);
    String value =
        inside.stream()
            .filter(tag -> tag.get("name").equals("CValue"))
            .map(tag -> tag.get("value"))
            .findFirst()
            .orElse("0");
    if (!value.matches("\\p{XDigit}{1,256}")) {
      throw place.mistake("the constant " + value + " is not hexadecimal", "Correct its value.");
    }
    return new Schematic.Symbol(
        "lpm_constant",
        block.get("name"),
        inside.stream()
            .filter(tag -> tag.is("blockpin") && !tag.get("signalname").isEmpty())
            .map(pin -> terminal("result", pin))
            .toList(),
        List.of(
            new Schematic.Setting("lpm_width", "" + 4 * value.length(), "", place),
            bits("lpm_cvalue", value, place)),
        place);
  }

  private Schematic.Terminal terminal(String name, XmlTag pin) {
    return new Schematic.Terminal(name, Schematic.Way.UNSTATED, spotOf(pin, "signalname"), false);
  }

  private Schematic.Spot spotOf(XmlTag tag, String attribute) {
    return spots.computeIfAbsent(
        tag.get(attribute),
        name -> {
          Schematic.Spot spot = new Schematic.Spot(lines.size(), 0);
          lines.add(new Schematic.Line(spot, spot, true, bus(name), placeOf(tag)));
          return spot;
        });
  }

  private Place placeOf(XmlTag tag) {
    return file.at(tag.offset());
  }

  /** ISE's {@code red(3:0)} is Quartus's {@code red[3..0]}. */
  private static String bus(String name) {
    return name.replace('(', '[').replace(')', ']').replace(":", "..");
  }
}
