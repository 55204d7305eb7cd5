package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pixrom.format.Source;

/**
 * Where a unit's text sends its values, by their names in lower case. Unlike elaboration, this
 * needs no more of a design to be there and sound than the way that is followed.
 */
final class UnitFlows {
  /** What becomes of some bits. */
  enum Kind {
    /** They are given to another name. */
    COPY,
    /** They are given to three channels, of which blue is the highest. */
    SPLIT_BLUE_FIRST,
    /** They are given to three channels, of which red is the highest. */
    SPLIT_RED_FIRST,
    /** Their three parts are given to another name in the opposite order. */
    REVERSED,
    /** They pick an element of an array. */
    LOOK_UP,
    /** They pick an arm of a case. It is named by its offset in the text. */
    CHOICE
  }

  /**
   * Some bits of a name.
   *
   * @param width 0 for all of them
   * @param element whether the name is indexed by something that is not a number
   */
  record Part(String name, int low, int width, boolean element) {
    static Part whole(String name) {
      return new Part(Naming.key(name), 0, 0, false);
    }

    Part bits(int first, int second) {
      return new Part(name, Math.min(first, second), Math.abs(first - second) + 1, element);
    }

    Part indexed() {
      return new Part(name, 0, 0, true);
    }
  }

  record Flow(Part from, Kind kind, String to) {}

  /**
   * @param port empty if the connection is by position
   */
  record Pin(String port, int position, Part signal) {}

  /**
   * @param files the strings among its parameters
   * @param wildcard whether its other ports are joined to the signals that have their names
   */
  record Instance(String name, String unit, List<Pin> pins, List<String> files, boolean wildcard) {
    /** The pins that are written, and the one that joins a name to its namesake. */
    Stream<Pin> pinsWith(String name) {
      boolean implied = wildcard && pins.stream().noneMatch(pin -> pin.port.equals(name));
      return Stream.concat(
          pins.stream(), implied ? Stream.of(new Pin(name, 0, Part.whole(name))) : Stream.empty());
    }
  }

  final Source file;
  final String name;

  /** Where it starts in its file. */
  final int offset;

  final List<String> ports = new ArrayList<>();
  final Set<String> outputs = new LinkedHashSet<>();

  /** The names that are given values an element at a time. */
  final Set<String> arrays = new HashSet<>();

  final List<Instance> instances = new ArrayList<>();

  /** The strings in the path of the file that each array is loaded from. */
  final Map<String, List<String>> loads = new LinkedHashMap<>();

  private final Map<String, Set<Flow>> flows = new HashMap<>();

  UnitFlows(Source file, String name, int offset) {
    this.offset = offset;
    this.file = file;
    this.name = Naming.key(name);
  }

  void add(Part from, Kind kind, String to) {
    flows
        .computeIfAbsent(from.name, unused -> new LinkedHashSet<>())
        .add(new Flow(from, kind, Naming.key(to)));
  }

  /** The parts of a join, highest first. A channel is often padded, and then is the first part. */
  void addJoin(List<Optional<Part>> parts, String to) {
    List<Part> named = parts.stream().flatMap(Optional::stream).distinct().toList();
    if (named.size() == 1) {
      parts.get(0).ifPresent(part -> add(part, Kind.COPY, to));
    } else if (named.size() == 3
        && named.stream().allMatch(part -> part.width > 0 && part.name.equals(named.get(0).name))
        && named.get(0).low < named.get(1).low
        && named.get(1).low < named.get(2).low) {
      add(new Part(named.get(0).name, 0, 0, named.get(0).element), Kind.REVERSED, to);
    }
  }

  /** The names that are cut into parts. */
  Stream<String> cutNames() {
    return flows.values().stream()
        .flatMap(Set::stream)
        .filter(
            flow ->
                flow.from.width > 1
                    || flow.kind == Kind.SPLIT_BLUE_FIRST
                    || flow.kind == Kind.SPLIT_RED_FIRST)
        .map(flow -> flow.from.name)
        .distinct();
  }

  Set<Flow> from(String signal) {
    return flows.getOrDefault(signal, Set.of());
  }
}
