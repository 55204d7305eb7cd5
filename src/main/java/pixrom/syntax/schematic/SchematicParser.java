package pixrom.syntax.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;

/** Picks out of a block design file what has a meaning, and leaves what is only drawn. */
final class SchematicParser {
  private static final Set<String> DECORATION =
      Set.of(
          "header",
          "junction",
          "text",
          "title_block",
          "rectangle",
          "line",
          "circle",
          "arc",
          "properties",
          "drawing",
          "annotation_block");

  private final HdlText file;
  private final List<Schematic.Pin> pins = new ArrayList<>();
  private final List<Schematic.Symbol> symbols = new ArrayList<>();
  private final List<Schematic.Line> lines = new ArrayList<>();
  private final List<Schematic.Setting> parameters = new ArrayList<>();

  SchematicParser(HdlText file) {
    this.file = file;
  }

  Schematic parse() {
    Optional<Refusal> error = Optional.empty();
    try {
      SchematicForm.Reader reader = new SchematicForm.Reader(file);
      if (!reader.hasMore() || !reader.next().head().equals("header")) {
        throw SchematicForm.damaged(file.at(0), "it has no header");
      }
      while (reader.hasMore()) {
        take(reader.next());
      }
    } catch (Refusal refusal) {
      error = Optional.of(refusal);
    }
    return new Schematic(
        Schematic.nameOf(file), file.at(0), pins, symbols, lines, parameters, error);
  }

  private void take(SchematicForm form) {
    switch (form.head()) {
      case "pin" -> pins.add(pin(form));
      case "symbol" -> symbols.add(symbol(form));
      case "connector" -> lines.add(line(form));
      case "parameter", "constant" -> parameters.add(setting(form));
      default -> {
        // Only a mapper joins a block to anything.
        boolean loose = form.head().equals("block") && form.has("block_io") && !form.has("mapper");
        if (!DECORATION.contains(form.head()) && !loose) {
          throw form.place().unsupported("a " + form.head() + " in a schematic");
        }
      }
    }
  }

  private static Schematic.Pin pin(SchematicForm form) {
    boolean high = form.all("text").stream().skip(2).anyMatch(text -> text.word(0).equals("VCC"));
    return new Schematic.Pin(text(form, 1), way(form), spot(form, form), high, form.place());
  }

  private static Schematic.Symbol symbol(SchematicForm form) {
    List<Schematic.Terminal> terminals =
        form.all("port").stream()
            .filter(port -> !port.has("unused"))
            .map(
                port ->
                    new Schematic.Terminal(
                        text(port, 0), way(port), spot(port, form), port.has("inverted")))
            .toList();
    List<Schematic.Setting> settings =
        form.all("parameter").stream().map(SchematicParser::setting).toList();
    return new Schematic.Symbol(text(form, 0), text(form, 1), terminals, settings, form.place());
  }

  private static Schematic.Line line(SchematicForm form) {
    if (form.has("conduit")) {
      throw form.place().unsupported("a conduit in a schematic");
    }
    SchematicForm from = form.part("pt", 0);
    SchematicForm to = form.part("pt", 1);
    String label = form.has("text") ? text(form, 0) : "";
    return new Schematic.Line(
        new Schematic.Spot(from.number(0), from.number(1)),
        new Schematic.Spot(to.number(0), to.number(1)),
        form.has("bus"),
        // The editor leaves such a mark where a name was begun and not given.
        label.startsWith("<<") ? "" : label,
        form.place());
  }

  private static Schematic.Setting setting(SchematicForm form) {
    String type = form.has("type") ? form.part("type", 0).word(0).replace("PARAMETER_", "") : "";
    return new Schematic.Setting(form.word(0).strip(), form.word(1).strip(), type, form.place());
  }

  private static String text(SchematicForm form, int n) {
    return form.part("text", n).word(0).strip();
  }

  private static Schematic.Way way(SchematicForm form) {
    return form.has("input")
        ? Schematic.Way.INPUT
        : form.has("output") ? Schematic.Way.OUTPUT : Schematic.Way.BIDIR;
  }

  /** A point is measured from its owner's corner, after any turn or flip. */
  private static Schematic.Spot spot(SchematicForm form, SchematicForm owner) {
    SchematicForm corner = owner.part("rect", 0);
    SchematicForm point = form.part("pt", 0);
    return new Schematic.Spot(
        corner.number(0) + point.number(0), corner.number(1) + point.number(1));
  }
}
