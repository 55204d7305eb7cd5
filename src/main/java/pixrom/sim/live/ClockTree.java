package pixrom.sim.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import pixrom.circuit.Circuit;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Cone;
import pixrom.circuit.netlist.Netlist;
import pixrom.engine.Clock;
import pixrom.sim.wiring.ClockRate;
import pixrom.sim.wiring.Clocks;
import pixrom.sim.wiring.PortNames;
import pixrom.sim.wiring.Role;
import pixrom.sim.wiring.TopPort;
import pixrom.video.Modes;
import pixrom.video.Units;

/**
 * A design's oscillators and the clocks that its PLLs make of them, each with its rate. Time is
 * counted in cycles of the one that clocks the syncs.
 */
final class ClockTree {
  /** Stands in for an oscillator's rate that nothing tells. */
  private static final double USUAL_HERTZ = 50e6;

  /**
   * @param known false if the rate is only a stand-in, so that the monitor must not judge it
   */
  private record Rate(double hertz, boolean known) {}

  private final ChipPins chip;
  private final Netlist netlist;
  private final Set<Signal> read;
  private final Map<Signal, Circuit.MadeClock> made = new LinkedHashMap<>();
  private final Map<Signal, Rate> rates = new LinkedHashMap<>();
  private final List<String> assumptions = new ArrayList<>();
  private final List<TopPort> oscillators;
  private final Optional<ClockRate> mainRate;
  private final Signal base;

  /**
   * @param syncs a linked node whose clock is to be the time base
   */
  ClockTree(ChipPins chip, Netlist netlist, Node syncs, BoardFacts facts) {
    this.chip = chip;
    this.netlist = netlist;
    netlist.madeClocks().forEach(clock -> made.put(clock.clock(), clock));
    List<Node> roots = netlist.behaviour();
    roots.add(netlist.pins().value());
    read = signalsIn(roots);
    List<Circuit.MadeClock> used = new ArrayList<>();
    List.copyOf(read).forEach(signal -> addWithSources(signal, used));
    Set<Signal> clocking = new LinkedHashSet<>(netlist.clocksOf(syncs));
    clocking.addAll(netlist.clocksOf(netlist.pins().value()));
    oscillators = findOscillators(clocking, facts);
    mainRate =
        oscillators.stream()
            .findFirst()
            .flatMap(
                main ->
                    facts
                        .clock()
                        .or(() -> Clocks.rateOf(main, facts.pins()))
                        .or(() -> setUpFor(main)));
    oscillators.forEach(port -> rateOscillator(port, facts));
    used.forEach(this::rateMade);
    base =
        Stream.concat(clocking.stream(), rates.keySet().stream())
            .filter(rates::containsKey)
            .findFirst()
            .orElseThrow(() -> Clocks.notFound(chip.ports()));
  }

  private static Set<Signal> signalsIn(List<Node> roots) {
    Set<Signal> signals = new LinkedHashSet<>();
    Cone.of(roots).stream()
        .filter(node -> node.op() == Op.READ)
        .forEach(node -> signals.add(node.signal()));
    return signals;
  }

  /** Lists a made clock after those that it is made from, which are thereby in use too. */
  private void addWithSources(Signal signal, List<Circuit.MadeClock> used) {
    Circuit.MadeClock clock = made.get(signal);
    if (clock != null && !used.contains(clock)) {
      used.add(clock);
      sourcesOf(clock).forEach(source -> addWithSources(source, used));
      read.addAll(sourcesOf(clock));
      used.remove(clock);
      used.add(clock);
    }
  }

  private List<Signal> sourcesOf(Circuit.MadeClock clock) {
    return Stream.concat(
            signalsIn(List.of(clock.reference())).stream().filter(netlist.inputs()::contains),
            netlist.clocksOf(clock.reference()).stream())
        .toList();
  }

  /** The inputs behind a clock, through any PLLs. */
  private Stream<Signal> rootsOf(Signal clock, Set<Signal> seen) {
    Circuit.MadeClock pll = made.get(clock);
    if (!seen.add(clock)) {
      return Stream.empty();
    }
    return pll == null
        ? Stream.of(clock)
        : sourcesOf(pll).stream().flatMap(source -> rootsOf(source, seen));
  }

  /** Buttons and PS/2 wires clock registers too, so an edge alone makes no oscillator. */
  private List<TopPort> findOscillators(Set<Signal> clocking, BoardFacts facts) {
    List<TopPort> inputs =
        chip.inputs().keySet().stream()
            .filter(
                port -> port.direction() == TopPort.Direction.IN && chip.input(port).width() == 1)
            .toList();
    if (facts.overrides().ports().containsKey(Role.CLOCK)) {
      return Clocks.among(chip.ports(), facts.overrides());
    }
    Set<Signal> seen = new HashSet<>();
    List<TopPort> edged =
        clocking.stream()
            .flatMap(clock -> rootsOf(clock, seen))
            .flatMap(signal -> inputs.stream().filter(port -> chip.input(port) == signal))
            .filter(port -> !PortNames.isReset(port.name()))
            .toList();
    List<TopPort> known =
        Stream.concat(edged.stream(), inputs.stream())
            .distinct()
            .filter(port -> read.contains(chip.input(port)) && !PortNames.isReset(port.name()))
            .filter(port -> PortNames.isClock(port.name()) || facts.pins().rateOf(port).isPresent())
            .toList();
    boolean selfClocked = made.keySet().stream().anyMatch(clocking::contains);
    if (edged.stream().noneMatch(known::contains) && !edged.isEmpty()) {
      return Stream.concat(edged.stream().limit(1), known.stream()).toList();
    }
    return known.isEmpty() && !selfClocked
        ? Clocks.among(chip.ports(), facts.overrides()).stream().limit(1).toList()
        : known;
  }

  /** The input rate that a PLL on this oscillator was set up for. */
  private Optional<ClockRate> setUpFor(TopPort oscillator) {
    return made.values().stream()
        .filter(clock -> clock.reference() == chip.input(oscillator).read())
        .filter(clock -> clock.ratio() > 0 && clock.nominalHertz() > 0)
        .map(clock -> new ClockRate(clock.nominalHertz() / clock.ratio(), "its PLL's settings"))
        .findFirst();
  }

  private void rateOscillator(TopPort port, BoardFacts facts) {
    boolean isMain = port.equals(oscillators.get(0));
    Optional<ClockRate> own =
        isMain ? mainRate : Clocks.rateOf(port, facts.pins()).or(() -> setUpFor(port));
    double usual = PortNames.isPixelClock(port.name()) ? Modes.VGA.clockHz() : USUAL_HERTZ;
    double otherwise = isMain ? usual : rate(chip.input(oscillators.get(0))).hertz();
    rates.put(
        chip.input(port), new Rate(own.map(ClockRate::hertz).orElse(otherwise), own.isPresent()));
    own.ifPresent(rate -> assumptions.add(rate.describe(port.name())));
    if (own.isEmpty() && !isMain) {
      assumptions.add(
          "The clock %s runs at the rate of %s.".formatted(port.name(), oscillators.get(0).name()));
    }
  }

  private void rateMade(Circuit.MadeClock clock) {
    List<Signal> sources = sourcesOf(clock).stream().filter(rates::containsKey).toList();
    Optional<Rate> scaled =
        sources.stream()
            .filter(source -> clock.ratio() > 0)
            .map(this::rate)
            .map(source -> new Rate(source.hertz() * clock.ratio(), source.known()))
            .findFirst();
    // Behind a divider of the design's own, only the PLL's settings tell its input's rate.
    boolean direct = signalsIn(List.of(clock.reference())).stream().anyMatch(sources::contains);
    Rate rate =
        scaled
            .filter(each -> direct && (each.known() || clock.nominalHertz() <= 0))
            .or(() -> Optional.of(new Rate(clock.nominalHertz(), true)).filter(r -> r.hertz() > 0))
            .or(() -> scaled.map(each -> new Rate(each.hertz(), false)))
            .orElse(new Rate(Modes.VGA.clockHz(), false));
    rates.put(clock.clock(), rate);
    // A stand-in times its locked output by a clock of its own.
    if (rate.known() && !clock.clock().path().contains(".lock.divider.")) {
      String instance = clock.clock().path().replaceFirst("\\.out[_.\\[].*", "");
      assumptions.add(instance + " makes a clock of " + Units.hertz(rate.hertz()) + ".");
    }
  }

  private Rate rate(Signal clock) {
    return Objects.requireNonNull(rates.get(clock));
  }

  /**
   * The inputs that are clocked, the main one first. A design with an inner oscillator has none.
   */
  List<TopPort> oscillators() {
    return oscillators;
  }

  /** Every clock, the time base first. */
  List<Clock> forEngine() {
    return Stream.concat(Stream.of(base), rates.keySet().stream())
        .distinct()
        .map(clock -> new Clock(clock, rate(clock).hertz()))
        .toList();
  }

  boolean isRead(Signal input) {
    return read.contains(input);
  }

  Signal base() {
    return base;
  }

  /** The rate at which the time base is run, which may be a stand-in. */
  double baseHertz() {
    return rate(base).hertz();
  }

  OptionalDouble ticksPerSecond() {
    return rate(base).known() ? OptionalDouble.of(baseHertz()) : OptionalDouble.empty();
  }

  /** The main oscillator's rate, if it is known. */
  OptionalDouble mainHertz() {
    return mainRate.stream().mapToDouble(ClockRate::hertz).findFirst();
  }

  List<String> assumptions() {
    return List.copyOf(assumptions);
  }
}
