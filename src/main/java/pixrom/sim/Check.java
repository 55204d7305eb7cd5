package pixrom.sim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.model.VideoMode;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.diagnosis.Code;
import pixrom.sim.diagnosis.Diagnosis;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.run.Ending;
import pixrom.sim.run.ScratchFolder;
import pixrom.sim.run.Simulation;
import pixrom.sim.run.Simulator;
import pixrom.sim.run.SyntaxCheck;
import pixrom.sim.source.Inventory;
import pixrom.sim.source.TopPort;
import pixrom.sim.source.UserDesign;
import pixrom.sim.vcd.Dump;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.Role;
import pixrom.sim.wiring.Stimulus;
import pixrom.video.Modes;
import pixrom.video.Units;
import pixrom.video.VideoFrame;

/** Checks one design, from its files to a report. */
public final class Check {
  private static final int MAX_REGISTERS_NAMED = 8;

  /** The rate that is supposed, in choosing a simulator, when the clock's is not known. */
  private static final double USUAL_CLOCK_HZ = 50e6;

  private final Request request;
  private final Feedback feedback;
  private final List<String> assumptions = new ArrayList<>();
  private final List<Finding> notes = new ArrayList<>();

  /** One run of a design, with one guess at its inputs' levels. */
  private record Attempt(Stimulus stimulus, Capture capture, Ending ending) {
    boolean stayedSilent() {
      return capture.isSilent() && ending.cause() == Ending.Cause.ENOUGH;
    }
  }

  private Check(Request request, Feedback feedback) {
    this.request = request;
    this.feedback = feedback;
  }

  /**
   * Runs a check. Interrupting the thread cancels it, and ends the simulator.
   *
   * @throws InputException if the design cannot be read, plugged in or compiled
   * @throws MissingProgramException if no simulator for it is installed
   */
  public static Report run(Request request, Feedback feedback) {
    Check check = new Check(request, feedback);
    try {
      return request.paths().stream().anyMatch(Dump::isDump) ? check.readDump() : check.simulate();
    } catch (IOException e) {
      feedback.progress(0);
      throw new InputException(
          "the check could not be run (" + e.getMessage() + ")",
          "See that the files can be read, and that the temporary folder has room.");
    }
  }

  /** The units that could be the top, the likelier first. */
  public static List<String> tops(List<Path> paths) {
    return paths.stream().anyMatch(Dump::isDump)
        ? List.of()
        : UserDesign.tops(Inventory.of(paths), ports -> Cable.fits(ports, Overrides.NONE));
  }

  /** The files and folders in which a change could alter the result of a check. */
  public static List<Path> dependencies(List<Path> paths) {
    return paths.stream().anyMatch(Dump::isDump) ? paths : Inventory.of(paths).dependencies();
  }

  private Report simulate() throws IOException {
    Overrides overrides = request.overrides();
    UserDesign design =
        UserDesign.read(
            Inventory.of(request.paths()),
            request.top(),
            ports -> Cable.fits(ports, overrides),
            feedback);
    Cable cable;
    Stimulus stimulus;
    try {
      cable = Cable.find(design.ports(), overrides);
      stimulus = Stimulus.plan(design, overrides);
    } catch (InputException misfit) {
      try (ScratchFolder scratch = new ScratchFolder(request.timeLimit())) {
        throw SyntaxCheck.firstError(design, request.simulator(), scratch)
            .orElse(misfit.at("in " + design.top()).inFile(design.topFile().toString()));
      }
    }
    TopPort clock = stimulus.clocks().get(0);
    Optional<ClockRate> rate = ClockRate.of(request, design, clock);
    OptionalDouble hertz = rate.stream().mapToDouble(ClockRate::hertz).findFirst();
    long clocks =
        (long) (hertz.orElse(USUAL_CLOCK_HZ) / Modes.VGA.frameHz() * (request.frames() + 1));
    try (ScratchFolder scratch = new ScratchFolder(request.timeLimit())) {
      Simulation simulation =
          Simulation.build(
              design,
              cable,
              stimulus,
              Simulator.choose(design, clocks, request.simulator()),
              scratch);
      Attempt attempt = tryLevels(simulation, stimulus, plan(cable, hertz));
      assumptions.add("The top unit is " + design.top() + ", in " + design.topFile() + ".");
      assumptions.addAll(design.assumptions());
      rate.ifPresent(known -> assumptions.add(known.describe(clock.name())));
      assumptions.addAll(attempt.stimulus.assumptions());
      if (!attempt.stimulus.equals(stimulus)) {
        assumptions.add(
            "These levels were found by trying: with those that the names suggest, the design stood still.");
      }
      noteZeroed(simulation.zeroedRegisters());
      Map<Role, String> ports = new EnumMap<>(attempt.stimulus.describe());
      ports.putAll(cable.describe());
      return report(
          new Setup(
              design.top(),
              Optional.of(simulation.simulator()),
              ports,
              hertz,
              List.copyOf(assumptions)),
          attempt.capture,
          attempt.ending);
    }
  }

  /**
   * Stays with the first guess under which the syncs start. Each gets a glance. Then, in case the
   * design waits after power-up, the reset gets a long look each way up.
   */
  private Attempt tryLevels(Simulation simulation, Stimulus likeliest, Capture.Plan plan)
      throws IOException {
    List<Stimulus> others = likeliest.alternatives();
    if (!others.isEmpty()) {
      Attempt glance = tryEach(simulation, likeliest, others, plan, Capture.Patience.GLANCE);
      if (!glance.stayedSilent()) {
        return glance;
      }
    }
    return tryEach(
        simulation,
        likeliest,
        others.stream().filter(other -> other.inputs().equals(likeliest.inputs())).toList(),
        plan,
        simulation.simulator() == Simulator.VERILATOR
            ? Capture.Patience.LONG
            : Capture.Patience.FULL);
  }

  /** The attempt with the likeliest guess, unless that stays silent and another does not. */
  private Attempt tryEach(
      Simulation simulation,
      Stimulus likeliest,
      List<Stimulus> others,
      Capture.Plan plan,
      Capture.Patience patience)
      throws IOException {
    Attempt first = attempt(simulation, likeliest, new Capture(plan, patience, feedback));
    if (first.stayedSilent()) {
      for (Stimulus other : others) {
        Attempt attempt = attempt(simulation, other, new Capture(plan, patience, feedback));
        if (!attempt.capture.isSilent()) {
          return attempt;
        }
      }
    }
    return first;
  }

  private static Attempt attempt(Simulation simulation, Stimulus stimulus, Capture capture)
      throws IOException {
    return new Attempt(stimulus, capture, simulation.run(stimulus, capture));
  }

  private void noteZeroed(List<String> registers) {
    if (!registers.isEmpty()) {
      int more = registers.size() - MAX_REGISTERS_NAMED;
      notes.add(
          Finding.of(
              Code.REGISTERS_ZEROED,
              "registers with no initial value were started at zero, as on an FPGA, in a temporary copy: %s%s",
              registers.stream().limit(MAX_REGISTERS_NAMED).collect(Collectors.joining(", ")),
              more > 0 ? " and " + more + " more" : ""));
    }
  }

  private Report readDump() throws IOException {
    Path file = request.paths().stream().filter(Dump::isDump).findFirst().orElseThrow();
    try {
      if (request.paths().size() > 1) {
        throw new InputException(
            "a trace is checked by itself", "Give the .vcd alone, or the HDL without it.");
      } else if (!Files.isRegularFile(file)) {
        throw new InputException("there is no such file", "Check the name.");
      }
      return read(new Dump(file, request.top(), request.overrides()));
    } catch (InputException e) {
      throw e.inFile(file.toString());
    }
  }

  private Report read(Dump dump) throws IOException {
    assumptions.add("The pins are those of the scope " + dump.scope() + ".");
    Map<Role, String> ports = new EnumMap<>(dump.cable().describe());
    OptionalDouble ticksPerSecond = dump.ticksPerSecond();
    Optional<ClockRate> rate = ClockRate.given(request, true);
    if (dump.clock().isPresent()) {
      String clock = dump.clock().get();
      rate =
          rate.or(
              () ->
                  dump.ticksPerSecond().stream()
                      .mapToObj(hertz -> new ClockRate(hertz, "the trace's times"))
                      .findFirst());
      rate.ifPresent(known -> assumptions.add(known.describe(clock)));
      ticksPerSecond = rate.stream().mapToDouble(ClockRate::hertz).findFirst();
      ports.put(Role.CLOCK, clock);
    } else if (rate.isPresent()) {
      assumptions.add(
          "The trace holds no clock for the given rate to apply to, so its own times are used.");
    }
    Capture capture =
        new Capture(plan(dump.cable(), ticksPerSecond), Capture.Patience.ENDLESS, feedback);
    Ending ending = Ending.of(dump.play(capture) ? Ending.Cause.ENOUGH : Ending.Cause.END_OF_FILE);
    capture.finish();
    OptionalDouble clockHz = dump.clock().isPresent() ? ticksPerSecond : OptionalDouble.empty();
    return report(
        new Setup(dump.scope(), Optional.empty(), ports, clockHz, List.copyOf(assumptions)),
        capture,
        ending);
  }

  private Capture.Plan plan(Cable cable, OptionalDouble ticksPerSecond) {
    return new Capture.Plan(cable, ticksPerSecond, request.expectation().modes(), request.frames());
  }

  private Report report(Setup setup, Capture capture, Ending ending) {
    Diagnosis diagnosis = new Diagnosis(capture, ending, request.expectation(), feedback);
    List<VideoFrame> frames = capture.frames();
    if (!frames.isEmpty() && capture.plan().ticksPerSecond().isEmpty()) {
      VideoFrame frame = frames.get(0);
      frame
          .mode()
          .ifPresent(
              mode ->
                  notes.add(
                      uncheckedClock(
                          mode,
                          setup.ports().containsKey(Role.CLOCK) ? frame.ticksPerPixel() : 1)));
    }
    List<Finding> findings = Stream.concat(diagnosis.findings().stream(), notes.stream()).toList();
    return new Report(
        setup,
        findings,
        frames,
        capture.opening(),
        capture.plan().ticksPerSecond(),
        diagnosis.difference());
  }

  private static Finding uncheckedClock(VideoMode mode, double clocksPerPixel) {
    return Finding.of(
        Code.CLOCK_NOT_CHECKED,
        "the clock's rate is not known, so it was not checked; the counts match %s if it is about %s. Give it with "
            + Parameter.CLOCK_MHZ
            + " or "
            + Parameter.BOARD,
        mode.name(),
        Units.hertz(mode.clockHz() * clocksPerPixel));
  }
}
