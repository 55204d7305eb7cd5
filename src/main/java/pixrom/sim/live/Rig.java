package pixrom.sim.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.netlist.Flaw;
import pixrom.circuit.netlist.Netlist;
import pixrom.engine.Engine;
import pixrom.sim.design.BuiltDesign;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.diagnosis.Code;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.ClockRate;
import pixrom.sim.wiring.MonitorNames;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.PinMap;
import pixrom.sim.wiring.Role;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;
import pixrom.syntax.Place;

/**
 * A design on its board, plugged into a monitor and compiled. Make it on a {@link
 * pixrom.syntax.DeepStack}.
 */
public final class Rig {
  private static final int MAX_FLAWS = 12;

  /** What can be seen of a running design. Logic that cannot be seen is not run. */
  public enum Sight {
    MONITOR,
    EVERY_SIGNAL
  }

  private final List<String> assumptions = new ArrayList<>();
  private final Cable cable;
  private final LinkedDesign design;
  private final Engine engine;
  private EventLog events = new EventLog();

  /**
   * @param pins tells what the project says about some ports
   * @param clock the main clock's rate, if the user gave it or named a board
   */
  public Rig(
      BuiltDesign built,
      Overrides overrides,
      Function<List<TopPort>, PinMap> pins,
      Optional<ClockRate> clock,
      Sight sight) {
    BoardMemory memory = new BoardMemory(built);
    ChipPins chip = new ChipPins(built);
    PinMap placed =
        pins.apply(chip.ports())
            .checkedAgainst(() -> PinsByInnerNames.find(chip, Map.of(), untold -> {}));
    BoardFacts facts = new BoardFacts(overrides, placed, clock);
    assumptions.addAll(facts.pins().assumptions());
    cable =
        Cable.find(chip.ports(), overrides, facts.pins(), known -> unnamedPins(chip, facts, known));
    assumptions.addAll(cable.assumptions());
    int syncs = Integer.bitCount(Cable.SYNC_WIRES);
    LinkedDesign seen = LinkedDesign.of(chip, cable.wires(), syncs, facts);
    design = sight == Sight.MONITOR ? seen : seen.withEverySignal(cable.wires(), syncs);
    assumptions.addAll(seen.clocks().assumptions());
    seen.sockets().forEach(socket -> assumptions.add(socket.describe()));
    assumptions.addAll(memory.assumptions());
    engine =
        Engine.start(
            design.netlist(),
            design.clocks().forEngine(),
            probe(design.netlist().pins()),
            this::hear);
  }

  private Map<Role, List<Bit>> unnamedPins(
      ChipPins chip, BoardFacts facts, Map<Role, List<Bit>> known) {
    Map<Role, List<Bit>> roles = new HashMap<>(known);
    roles.putAll(PinsByInnerNames.find(chip, known, assumptions::add));
    if (!MonitorNames.isWhole(roles)) {
      roles.putAll(PinsByBehaviour.find(chip, facts, Map.copyOf(roles), assumptions::add));
    }
    return roles;
  }

  private void hear(Event event, String message) {
    events.add(event, message, engine.ticks());
  }

  /** The two words that a {@link pixrom.sim.wiring.WireSink} takes. */
  private static Node probe(Netlist.Probe pins) {
    return Node.concat(
        pins.unknown().or(pins.floating()).resize(Integer.SIZE, false),
        pins.value().or(pins.unknown()).resize(Integer.SIZE, false));
  }

  /** Powers the design up. Any earlier run can no longer be stepped. */
  public LiveRun start(Stimulus stimulus, Capture capture) {
    events = new EventLog();
    engine.restart();
    return new LiveRun(this, stimulus, capture, events);
  }

  /** Goes on where another version of the design stands, and tells the same log. */
  void takeOver(Rig earlier) {
    events = earlier.events;
    engine.takeOver(earlier.engine);
  }

  /** Does work that repeats part of the run, whose events have been told already. */
  <T> T unheard(Supplier<T> work) {
    EventLog log = events;
    events = new EventLog();
    try {
      return work.get();
    } finally {
      events = log;
    }
  }

  LinkedDesign design() {
    return design;
  }

  Engine engine() {
    return engine;
  }

  public Cable cable() {
    return cable;
  }

  /** Whether the design has a register at least this wide. */
  public boolean hasRegisterOf(int bits) {
    return design.netlist().registers().stream().anyMatch(each -> each.state().width() >= bits);
  }

  /** The likeliest levels of the inputs. */
  public Stimulus stimulus() {
    return design.stimulus();
  }

  /** Whether an input can change anything that is watched. */
  public boolean reads(TopPort input) {
    return design.clocks().isRead(design.chip().input(input)) && !design.ps2Ports().contains(input);
  }

  /** The rate of the clock in which a run is counted, if it is known. */
  public OptionalDouble ticksPerSecond() {
    return design.clocks().ticksPerSecond();
  }

  /** The rate of the main clock input, if it is known. */
  public OptionalDouble clockHz() {
    return design.clocks().mainHertz();
  }

  public List<String> assumptions() {
    return List.copyOf(assumptions);
  }

  /** What is wrong that shows without running the design. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    design.netlist().flaws().stream()
        .map(Rig::describe)
        .distinct()
        .limit(MAX_FLAWS)
        .forEach(findings::add);
    BoardMemory.sdram(design.chip().ports())
        .map(
            port ->
                Finding.of(
                    Code.UNSUPPORTED_DEVICE,
                    "the board's SDRAM is not supported: %s reads as zero, so whatever is drawn from that memory is missing from the picture",
                    port.name()))
        .ifPresent(findings::add);
    return findings;
  }

  private static Finding describe(Flaw flaw) {
    return switch (flaw.kind()) {
      case UNDRIVEN ->
          Finding.of(
              Code.UNDRIVEN,
              "%s%s is read, but nothing drives some of its bits. Synthesis ties them to 0",
              EventLog.at(flaw.signal().place()),
              flaw.signal().path());
      case DRIVEN_TWICE ->
          Finding.of(
              Code.DRIVEN_TWICE,
              "%s is assigned in more than one process (%s). Give it one driver",
              flaw.signal().path(),
              flaw.places().stream()
                  .map(Place::toString)
                  .distinct()
                  .collect(Collectors.joining("; ")));
    };
  }

  /**
   * Prepares to write signals as a VCD.
   *
   * @param names paths such as {@code game.x} or {@code game.*}; none for the monitor's pins
   */
  public Waves waves(List<String> names) {
    return new Waves(design, cable, names);
  }
}
