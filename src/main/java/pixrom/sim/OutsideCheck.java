package pixrom.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.sim.design.ChosenDesign;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.diagnosis.Code;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.run.Ending;
import pixrom.sim.run.ScratchFolder;
import pixrom.sim.run.Simulation;
import pixrom.sim.run.Simulator;
import pixrom.sim.run.SyntaxCheck;
import pixrom.sim.source.UserDesign;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.ClockRate;
import pixrom.sim.wiring.Clocks;
import pixrom.sim.wiring.PinMap;
import pixrom.sim.wiring.Role;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;
import pixrom.video.Modes;

/** Runs a design in GHDL, Verilator or Icarus until a check has its frames. */
final class OutsideCheck {
  private static final int MAX_REGISTERS_NAMED = 8;

  /** The rate that is supposed, in choosing a simulator, when the clock's is not known. */
  private static final double USUAL_CLOCK_HZ = 50e6;

  private final Request request;
  private final Feedback feedback;
  private final ChosenDesign chosen;
  private final boolean behindPll;
  private final UserDesign design;

  private record Run(Stimulus stimulus, Capture capture, Ending ending) implements Attempt {}

  OutsideCheck(Request request, ChosenDesign whole, Feedback feedback) {
    this.request = request;
    this.feedback = feedback;
    Optional<ChosenDesign> inner = whole.behindPll();
    chosen = inner.filter(each -> request.top().isEmpty()).orElse(whole);
    behindPll = chosen != whole;
    design = UserDesign.of(chosen, feedback);
  }

  Observation observe() throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(request.timeLimit())) {
      PinMap pins;
      Cable cable;
      Stimulus stimulus;
      try {
        List<TopPort> ports = design.ports();
        pins = chosen.pins(ports, request.board());
        cable = Cable.find(ports, request.overrides(), pins);
        stimulus = stimulus(ports, pins);
      } catch (InputException misfit) {
        throw SyntaxCheck.firstError(design, request.simulator(), scratch)
            .orElse(misfit.at("in " + design.top()).inFile(design.topFile().toString()));
      }
      return run(cable, stimulus, pins, scratch);
    }
  }

  private Stimulus stimulus(List<TopPort> ports, PinMap pins) {
    List<TopPort> clocks =
        Clocks.among(
            ports.stream().filter(port -> port.direction() == TopPort.Direction.IN).toList(),
            request.overrides());
    if (clocks.isEmpty()) {
      throw Clocks.notFound(ports);
    }
    return Stimulus.plan(ports, clocks, design::aliases, pins, request.overrides());
  }

  private Observation run(Cable cable, Stimulus likeliest, PinMap pins, ScratchFolder scratch)
      throws IOException {
    TopPort clock = likeliest.clocks().get(0);
    Optional<ClockRate> rate = request.clockRate(!behindPll).or(() -> Clocks.rateOf(clock, pins));
    OptionalDouble hertz = rate.stream().mapToDouble(ClockRate::hertz).findFirst();
    long frames = request.run().skip() + request.frames() + 1L;
    long clocks = (long) (hertz.orElse(USUAL_CLOCK_HZ) / Modes.VGA.frameHz() * frames);
    Simulation simulation =
        Simulation.build(
            design,
            cable,
            likeliest,
            Simulator.choose(design, clocks, request.simulator()),
            scratch);
    Run run =
        Attempt.firstWithSyncs(
            likeliest,
            simulation.simulator() == Simulator.VERILATOR
                ? Capture.Patience.LONG
                : Capture.Patience.FULL,
            (stimulus, patience) ->
                run(
                    simulation,
                    stimulus,
                    new Capture(request.plan(cable, hertz), patience, feedback)));
    List<String> assumptions = new ArrayList<>(chosen.assumptions());
    assumptions.addAll(pins.assumptions());
    rate.ifPresent(known -> assumptions.add(known.describe(clock.name())));
    if (likeliest.clocks().size() > 1) {
      assumptions.add("The clocks " + Bit.names(likeliest.clocks()) + " all run at one rate.");
    }
    assumptions.addAll(run.stimulus.assumptions(port -> true));
    if (!run.stimulus.equals(likeliest)) {
      assumptions.add(
          "These levels were found by trying: with those that the names suggest, the design stood still.");
    }
    Map<Role, String> ports = new EnumMap<>(run.stimulus.describe());
    ports.putAll(cable.describe());
    return new Observation(
        new Setup(design.top(), Optional.of(simulation.simulator()), ports, hertz, assumptions),
        run.capture,
        run.ending,
        zeroed(simulation.zeroedRegisters()),
        RunLog.EMPTY);
  }

  private static Run run(Simulation simulation, Stimulus stimulus, Capture capture) {
    try {
      return new Run(stimulus, capture, simulation.run(stimulus, capture));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Finding> zeroed(List<String> registers) {
    int more = registers.size() - MAX_REGISTERS_NAMED;
    return registers.isEmpty()
        ? List.of()
        : List.of(
            Finding.of(
                Code.REGISTERS_ZEROED,
                "registers with no initial value were started at zero, as on an FPGA, in a temporary copy: %s%s",
                registers.stream().limit(MAX_REGISTERS_NAMED).collect(Collectors.joining(", ")),
                more > 0 ? " and " + more + " more" : ""));
  }
}
