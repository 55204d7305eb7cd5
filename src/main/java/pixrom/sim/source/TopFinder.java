package pixrom.sim.source;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/** Chooses the unit to simulate. */
final class TopFinder {
  private final Catalog catalog;

  /** The units with ports; one without is a bench. */
  private final List<Declared> circuits;

  private final List<Hierarchy> drivers;

  TopFinder(Catalog catalog, Predicate<List<TopPort>> drivesMonitor) {
    this.catalog = catalog;
    circuits =
        catalog.circuits().stream()
            .filter(circuit -> !catalog.ports(circuit).isEmpty())
            .sorted(Comparator.comparingInt(circuit -> circuit.path().getNameCount()))
            .toList();
    drivers =
        hierarchies(
            circuits.stream().filter(circuit -> drivesMonitor.test(catalog.ports(circuit))));
  }

  private List<Hierarchy> hierarchies(Stream<Declared> tops) {
    return tops.map(top -> new Hierarchy(catalog, top)).toList();
  }

  /** The names of the units that could be the top, those that drive a monitor first. */
  List<String> names() {
    return Stream.concat(drivers.stream().map(Hierarchy::top), circuits.stream())
        .map(circuit -> circuit.unit().name())
        .distinct()
        .toList();
  }

  Hierarchy named(String name) {
    return circuits.stream()
        .filter(circuit -> circuit.unit().name().equalsIgnoreCase(name))
        .min(Comparator.comparing(circuit -> !circuit.unit().name().equals(name)))
        .map(top -> new Hierarchy(catalog, top))
        .orElseThrow(
            () ->
                new InputException(
                    "no entity or module with ports is called \"" + name + "\"", choices(names())));
  }

  /** The outermost unit with sync and colour ports, unless it only adds a vendor's PLL. */
  Hierarchy find() {
    List<Hierarchy> pool = drivers.isEmpty() ? hierarchies(circuits.stream()) : drivers;
    List<Hierarchy> usable = pool.stream().filter(each -> !isPllWrapper(each)).toList();
    List<Hierarchy> outermost =
        usable.stream()
            .filter(each -> usable.stream().noneMatch(other -> other.holds(each.top())))
            .toList();
    List<Hierarchy> declared =
        outermost.stream()
            .filter(
                each ->
                    catalog.inventory().declaredTops().stream()
                        .anyMatch(each.top().unit().name()::equalsIgnoreCase))
            .toList();
    List<Hierarchy> best = declared.isEmpty() ? outermost : declared;
    List<String> names = best.stream().map(each -> each.top().unit().name()).distinct().toList();
    if (names.size() != 1) {
      throw new InputException(
          names.isEmpty()
              ? "no entity or module with ports was found"
              : "several units could be the top",
          names.isEmpty() ? "Give the design's sources; it needs no bench." : choices(names));
    }
    return best.get(0);
  }

  /** The wrapper that makes a unit's clock with a vendor's PLL, if there is one. */
  Optional<Hierarchy> pllWrapperOf(Declared unit) {
    return drivers.stream().filter(each -> each.holds(unit) && isPllWrapper(each)).findFirst();
  }

  /** Whether a unit is part of a larger design, to whose ports the constraints belong. */
  boolean isInner(Declared unit) {
    return drivers.stream().anyMatch(each -> each.holds(unit));
  }

  /** A wrapper lacks a PLL, and hands on the pins of a whole driver that lacks nothing. */
  private boolean isPllWrapper(Hierarchy outer) {
    return outer.missing().stream()
            .anyMatch(unit -> VendorIp.named(unit.name()).equals(Optional.of(VendorIp.CLOCK)))
        && drivers.stream()
            .anyMatch(inner -> outer.holds(inner.top()) && inner.missing().isEmpty());
  }

  private static String choices(List<String> names) {
    return names.isEmpty()
        ? "Give the design's sources."
        : "Choose with " + Parameter.TOP + ": " + String.join(", ", names) + ".";
  }
}
