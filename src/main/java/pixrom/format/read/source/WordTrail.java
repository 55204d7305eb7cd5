package pixrom.format.read.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.format.Source;
import pixrom.format.read.source.DesignUnits.Use;
import pixrom.format.read.source.UnitFlows.Flow;
import pixrom.format.read.source.UnitFlows.Instance;
import pixrom.format.read.source.UnitFlows.Kind;
import pixrom.format.read.source.UnitFlows.Part;
import pixrom.format.read.source.UnitFlows.Pin;

/** Follows a memory's words through a design, from name to name and through ports. */
final class WordTrail {
  private static final int MOST_STOPS = 200;

  /**
   * The ports of a unit that is not there to be read, such as a vendor's ROM, that give its word.
   */
  private static final Pattern WORD_OUT =
      Pattern.compile(
          "q(_?[ab])?|q?[sd]po|(o_?|rd?_?|read_?|colou?r_)data|d(ata)?_?o(ut)?[ab]?|data");

  /**
   * A name that holds the word.
   *
   * @param entered the way into its unit, which is the only way out; null if any use is one
   * @param array whether it holds all the words
   * @param reversed whether the word's three parts are in the opposite order
   */
  record Stop(
      UnitFlows unit, String name, @Nullable Entry entered, boolean array, boolean reversed) {
    Stop at(String next, boolean turned) {
      return new Stop(unit, next, entered, false, reversed != turned);
    }

    /** One bit of a word that is picked by its place on the screen is not the word. */
    boolean holds(Part part) {
      return part.name().equals(name) && (isArray() || !part.element());
    }

    boolean picksBit() {
      return !isArray() && unit.from(name).stream().anyMatch(flow -> flow.from().element());
    }

    private boolean isArray() {
      return array || unit.arrays.contains(name);
    }

    Stream<Flow> flows() {
      return unit.from(name).stream().filter(flow -> holds(flow.from()));
    }
  }

  /** An instance, and the way into the unit that has it. */
  record Entry(Use use, @Nullable Entry outer) {}

  private final DesignUnits design;

  WordTrail(DesignUnits design) {
    this.design = design;
  }

  static boolean names(String path, String fileName) {
    return path.replaceFirst("(?s).*[/\\\\]", "").equalsIgnoreCase(fileName);
  }

  /** Where the words of a memory file enter the design. */
  List<Stop> ofFile(Source file) {
    List<Stop> starts = new ArrayList<>();
    for (UnitFlows unit : design.mentioning(file.fileName())) {
      unit.loads.forEach(
          (array, paths) -> {
            if (paths.stream().anyMatch(path -> names(path, file.fileName()))) {
              starts.add(new Stop(unit, array, null, true, false));
            }
          });
      unit.instances.stream()
          .filter(each -> each.files().stream().anyMatch(path -> names(path, file.fileName())))
          .forEach(each -> outputs(new Use(unit, each)).forEach(starts::add));
    }
    if (starts.isEmpty()) {
      // A core is known by its own file, or else by having the name of its words.
      Stream.concat(
              file.neighbours().mentioning(file.fileName()).stream()
                  .filter(core -> core.extension().equals("xci"))
                  .limit(2),
              Stream.of(file))
          .flatMap(core -> design.uses(core.stem()).stream())
          .flatMap(this::outputs)
          .forEach(starts::add);
    }
    return starts;
  }

  /** Where the words of an array, or of a ROM that has its unit's name, start. */
  List<Stop> ofTable(String name) {
    String key = Naming.key(name);
    List<Stop> starts = new ArrayList<>();
    for (UnitFlows unit : design.own()) {
      starts.add(new Stop(unit, key, null, true, false));
      if (unit.name.equals(key) && unit.outputs.size() == 1) {
        starts.add(new Stop(unit, unit.outputs.iterator().next(), null, false, false));
      }
    }
    if (design.own().isEmpty()) {
      // It is in a package, or too long to be read again.
      design.mentioning(key).forEach(unit -> starts.add(new Stop(unit, key, null, true, false)));
      design.uses(key).stream().flatMap(this::outputs).forEach(starts::add);
    }
    return starts;
  }

  /**
   * Every name that is given at least the low bits of the word, nearest first.
   *
   * @param bits how many bits count
   */
  List<Stop> from(List<Stop> starts, int bits) {
    Set<Stop> seen = new LinkedHashSet<>(starts);
    Deque<Stop> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && seen.size() < MOST_STOPS) {
      Stop stop = open.remove();
      Stream.of(copies(stop, bits), inwards(stop, bits), outwards(stop))
          .flatMap(each -> each)
          .filter(seen::add)
          .forEach(open::add);
    }
    return List.copyOf(seen);
  }

  static boolean isWhole(Part part, int bits) {
    return part.width() == 0 || (part.low() == 0 && part.width() >= bits);
  }

  private static Stream<Stop> copies(Stop stop, int bits) {
    return stop.flows()
        .filter(flow -> flow.kind() == Kind.COPY || flow.kind() == Kind.REVERSED)
        .filter(flow -> isWhole(flow.from(), bits))
        .map(flow -> stop.at(flow.to(), flow.kind() == Kind.REVERSED));
  }

  private Stream<Stop> inwards(Stop stop, int bits) {
    List<Stop> inside = new ArrayList<>();
    for (Instance instance : stop.unit.instances) {
      for (Pin pin : instance.pinsWith(stop.name).toList()) {
        if (stop.holds(pin.signal()) && isWhole(pin.signal(), bits)) {
          Entry entry = new Entry(new Use(stop.unit, instance), stop.entered);
          design
              .named(instance.unit())
              .filter(
                  unit ->
                      unit.ports.contains(port(pin, unit))
                          && !unit.outputs.contains(port(pin, unit)))
              .ifPresent(
                  unit -> inside.add(new Stop(unit, port(pin, unit), entry, false, stop.reversed)));
        }
      }
    }
    return inside.stream();
  }

  private Stream<Stop> outwards(Stop stop) {
    if (!stop.unit.outputs.contains(stop.name)) {
      return Stream.empty();
    }
    Entry entered = stop.entered;
    Entry outer = entered == null ? null : entered.outer;
    return (entered == null ? design.uses(stop.unit.name) : List.of(entered.use))
        .stream()
            .flatMap(
                use ->
                    use.instance()
                        .pinsWith(stop.name)
                        .filter(pin -> port(pin, stop.unit).equals(stop.name))
                        .map(
                            pin ->
                                new Stop(
                                    use.parent(),
                                    pin.signal().name(),
                                    outer,
                                    false,
                                    stop.reversed)));
  }

  private Stream<Stop> outputs(Use use) {
    Optional<UnitFlows> inside = design.named(use.instance().unit());
    return use.instance().pins().stream()
        .filter(
            pin ->
                inside
                    .map(unit -> unit.outputs.contains(port(pin, unit)))
                    .orElse(WORD_OUT.matcher(pin.port()).matches()))
        .map(pin -> new Stop(use.parent(), pin.signal().name(), null, false, false));
  }

  private static String port(Pin pin, UnitFlows unit) {
    return pin.port().isEmpty() && pin.position() < unit.ports.size()
        ? unit.ports.get(pin.position())
        : pin.port();
  }
}
