package pixrom.circuit.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pixrom.circuit.Circuit;
import pixrom.circuit.IndexRange;
import pixrom.syntax.Place;
import pixrom.syntax.schematic.Schematic;

/**
 * Works out which bits lie at each spot of a sheet. Lines that share an end make a wire, and bits
 * that share a name are one. A named branch of a bus carries the bits that it names, so a port
 * takes the nearest name of its width.
 */
final class SchematicNets {
  private final Circuit circuit;
  private final Place place;
  private final Map<Schematic.Spot, List<Schematic.Spot>> neighbours = new HashMap<>();
  private final Map<Schematic.Spot, List<Label>> labelsAt = new HashMap<>();
  private final Partition<Schematic.Spot> wires = new Partition<>();
  private final Map<Schematic.Spot, List<Label>> labelsOfWire = new LinkedHashMap<>();
  private final Map<Schematic.Spot, Integer> unnamedWidths = new HashMap<>();
  private final Partition<String> sameBits = new Partition<>();

  /** A name on a line or of a pin. Its bits are listed from the highest. */
  private record Label(List<String> bits, Schematic.Spot spot) {
    String base() {
      return BusName.baseOf(bits.get(0));
    }
  }

  SchematicNets(Schematic sheet, SchematicValues values, Circuit circuit) {
    this.circuit = circuit;
    place = sheet.place();
    List<Label> labels = new ArrayList<>();
    for (Schematic.Pin pin : sheet.pins()) {
      labels.add(label(pin.name(), pin.spot(), values, pin.place()));
    }
    Set<Schematic.Spot> onBuses = new HashSet<>();
    sheet.lines().stream()
        .filter(Schematic.Line::bus)
        .forEach(line -> onBuses.addAll(List.of(line.from(), line.to())));
    for (Schematic.Line line : sheet.lines()) {
      // Its label sits between its ends, at a spot that no sheet has.
      Schematic.Spot middle = new Schematic.Spot(Integer.MIN_VALUE, neighbours.size());
      boolean tap = !line.bus() && !line.label().isEmpty();
      neighbours.put(middle, new ArrayList<>());
      for (Schematic.Spot end : List.of(line.from(), line.to())) {
        if (!(tap && onBuses.contains(end))) {
          link(middle, end);
        }
      }
      if (!line.label().isEmpty()) {
        labels.add(label(line.label(), middle, values, line.place()));
      }
    }
    for (Label label : labels) {
      labelsAt.computeIfAbsent(label.spot, key -> new ArrayList<>()).add(label);
      labelsOfWire.computeIfAbsent(wires.groupOf(label.spot), key -> new ArrayList<>()).add(label);
    }
    labelsOfWire.values().forEach(this::joinNames);
    joinSpellings(labels);
  }

  private Label label(String text, Schematic.Spot spot, SchematicValues values, Place at) {
    List<String> bits =
        BusName.list(text, values, at).stream().flatMap(name -> name.bits().stream()).toList();
    circuit.spend(bits.size(), at);
    return new Label(bits, spot);
  }

  private void link(Schematic.Spot a, Schematic.Spot b) {
    neighbours.computeIfAbsent(a, key -> new ArrayList<>()).add(b);
    neighbours.computeIfAbsent(b, key -> new ArrayList<>()).add(a);
    wires.join(a, b);
  }

  /** Joins the different names that one wire has. A branch that names part of it joins nothing. */
  private void joinNames(List<Label> labels) {
    int widest = labels.stream().mapToInt(label -> label.bits.size()).max().orElse(0);
    Set<String> ofTrunk = new HashSet<>();
    Label trunk = null;
    for (Label label : labels) {
      if (label.bits.size() == widest) {
        ofTrunk.addAll(label.bits);
        trunk = trunk == null ? label : trunk;
        join(trunk, label, widest > 1);
      }
    }
    for (Label label : labels) {
      if (!ofTrunk.containsAll(label.bits)) {
        nearest(
                label.spot,
                other -> !other.bits.equals(label.bits) && other.bits.size() == label.bits.size())
            .ifPresent(other -> join(other, label, true));
      }
    }
  }

  private void join(Label a, Label b, boolean onBus) {
    if (!onBus || !a.base().equals(b.base())) {
      for (int i = 0; i < a.bits.size(); i++) {
        sameBits.join(a.bits.get(i), b.bits.get(i));
      }
    }
  }

  /** A bus's bit a[3] can also be called a3. */
  private void joinSpellings(List<Label> labels) {
    Set<String> all = new LinkedHashSet<>();
    labels.forEach(label -> all.addAll(label.bits));
    for (String bit : all) {
      String bare = bit.replace("][", "_").replace("[", "").replace("]", "");
      if (all.contains(bare) && !bit.matches(".*\\d\\[.*")) {
        sameBits.join(bit, bare);
      }
    }
  }

  private Optional<Label> nearest(Schematic.Spot from, Predicate<Label> wanted) {
    Set<Schematic.Spot> seen = new HashSet<>(Set.of(from));
    Deque<Schematic.Spot> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      circuit.spend(1, place);
      Schematic.Spot spot = queue.remove();
      Optional<Label> found =
          labelsAt.getOrDefault(spot, List.of()).stream().filter(wanted).findFirst();
      if (found.isPresent()) {
        return found;
      }
      neighbours.getOrDefault(spot, List.of()).stream().filter(seen::add).forEach(queue::add);
    }
    return Optional.empty();
  }

  Schematic.Spot wireAt(Schematic.Spot spot) {
    return wires.groupOf(spot);
  }

  boolean isNamed(Schematic.Spot spot) {
    return labelsOfWire.containsKey(wireAt(spot));
  }

  /** Makes an unnamed wire at least so wide, and tells whether that changed it. */
  boolean widen(Schematic.Spot spot, int width) {
    boolean grows = !isNamed(spot) && width > unnamedWidths.getOrDefault(wireAt(spot), 1);
    if (grows) {
      unnamedWidths.put(wireAt(spot), width);
    }
    return grows;
  }

  /**
   * The net of each bit at a spot, from the highest. There may be fewer or more than are wanted.
   *
   * @param width 0 if any will do
   */
  List<String> bitsAt(Schematic.Spot spot, int width) {
    Schematic.Spot wire = wireAt(spot);
    List<Label> labels = labelsOfWire.get(wire);
    if (labels == null) {
      String name = "wire at " + wire.x() + "," + wire.y();
      return new BusName(name, List.of(IndexRange.downFrom(unnamedWidths.getOrDefault(wire, 1))))
          .bits();
    }
    Label label =
        labels.size() == 1
            ? labels.get(0)
            : nearest(spot, each -> width == 0 || each.bits.size() == width).orElse(labels.get(0));
    return label.bits.stream().map(this::netOf).toList();
  }

  String netOf(String bit) {
    return sameBits.groupOf(bit);
  }
}
