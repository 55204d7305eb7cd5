package pixrom.circuit.schematic;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.UnitPort;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;
import pixrom.syntax.Place;
import pixrom.syntax.schematic.Schematic;

/** A block design file, as a unit that can be a design's top or be used from any language. */
public final class SchematicUnit implements Definition {
  private final Schematic sheet;

  public SchematicUnit(HdlText file) {
    sheet = Schematic.parse(file);
  }

  public Outline outline() {
    List<Outline.Use> uses =
        sheet.symbols().stream()
            .filter(symbol -> !SchematicGates.isGate(symbol))
            .map(symbol -> new Outline.Use(SchematicGates.unit(symbol), symbol.place()))
            .toList();
    Predicate<Schematic.Pin> input = pin -> pin.way() == Schematic.Way.INPUT;
    return new Outline(name(), place(), names(input), names(input.negate()), uses, sheet.error());
  }

  private List<String> names(Predicate<Schematic.Pin> which) {
    return sheet.pins().stream()
        .filter(which)
        .flatMap(pin -> Arrays.stream(pin.name().split(",")))
        .map(BusName::baseOf)
        .distinct()
        .toList();
  }

  @Override
  public String name() {
    return sheet.name();
  }

  @Override
  public Place place() {
    return sheet.place();
  }

  @Override
  public List<String> portNames() {
    return names(pin -> true);
  }

  @Override
  public Set<String> uses() {
    return outline().uses().stream().map(Outline.Use::unit).collect(Collectors.toSet());
  }

  @Override
  public List<UnitPort> instantiate(Instantiation request, Elaboration elaboration) {
    if (sheet.error().isPresent()) {
      throw sheet.error().get();
    }
    return new SchematicInstance(sheet, request, elaboration).build();
  }
}
