package pixrom.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.model.VideoMode;
import pixrom.sim.design.ChosenDesign;
import pixrom.sim.design.FolderSurvey;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.diagnosis.Code;
import pixrom.sim.diagnosis.Diagnosis;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.live.Rig;
import pixrom.sim.project.DesignFolder;
import pixrom.sim.run.Ending;
import pixrom.sim.run.MissingProgramException;
import pixrom.sim.run.Simulator;
import pixrom.sim.vcd.Dump;
import pixrom.sim.wiring.ClockRate;
import pixrom.sim.wiring.Role;
import pixrom.sim.wiring.Stimulus;
import pixrom.syntax.DeepStack;
import pixrom.syntax.Refusal;
import pixrom.video.Units;
import pixrom.video.VideoFrame;

/** Checks one design, from its files to a report. */
public final class Check {
  private final Request request;
  private final Feedback feedback;
  private final Map<String, String> unsaved;
  private final Rig.Sight sight;
  private Optional<CheckedDesign.Rigged> rigged = Optional.empty();

  private Check(Request request, Map<String, String> unsaved, Rig.Sight sight, Feedback feedback) {
    this.request = request;
    this.unsaved = unsaved;
    this.sight = sight;
    this.feedback = feedback;
  }

  /**
   * Runs a check. Interrupting the thread cancels it, and ends any simulator.
   *
   * @throws InputException if the design cannot be read, plugged in or compiled
   * @throws MissingProgramException if the simulator that was asked for is not installed
   */
  public static Report run(Request request, Feedback feedback) {
    return new Check(request, Map.of(), Rig.Sight.MONITOR, feedback).run();
  }

  /**
   * Runs a check, and keeps the design ready to be played.
   *
   * @param unsaved texts to read in place of some files, by their absolute paths
   */
  public static CheckedDesign toPlay(
      Request request, Map<String, String> unsaved, Feedback feedback) {
    Check check = new Check(request, unsaved, Rig.Sight.EVERY_SIGNAL, feedback);
    Report report = check.run();
    return new CheckedDesign(report, check.rigged);
  }

  private Report run() {
    try {
      return report(request.paths().stream().anyMatch(Dump::isDump) ? readDump() : simulate());
    } catch (Refusal refusal) {
      throw refusal.forUser();
    } catch (IOException | UncheckedIOException e) {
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
        : new FolderSurvey(new DesignFolder(paths, false), Map.of()).tops();
  }

  /** The files and folders in which a change could alter the result of a check. */
  public static List<Path> dependencies(List<Path> paths) {
    return paths.stream().anyMatch(Dump::isDump)
        ? paths
        : new DesignFolder(paths, false).dependencies();
  }

  private Observation simulate() throws IOException {
    Instant deadline = Instant.now().plus(request.timeLimit());
    ChosenDesign design = before(deadline, () -> request.design(unsaved));
    Observation seen;
    if (request.simulator().filter(each -> each != Simulator.BUILTIN).isPresent()) {
      requireNoBuiltinOption();
      seen = new OutsideCheck(request, design, feedback).observe();
    } else {
      seen = inBuiltin(design, deadline);
    }
    return design.whole().isEmpty()
        ? seen
        : seen.with(
            Finding.of(
                Code.SUB_UNIT,
                "%s is only a part of %s, so this says nothing of the whole design",
                design.top(),
                design.whole().get()));
  }

  private static <T> T before(Instant deadline, Supplier<T> work) {
    return TimeLimit.call(Duration.between(Instant.now(), deadline), () -> DeepStack.call(work));
  }

  private void requireNoBuiltinOption() {
    Optional<Parameter> option = request.run().needsBuiltin();
    if (request.overrides().resetClocks() != Stimulus.RESET_CLOCKS) {
      throw new InputException(
          "only the built-in simulator holds a reset for a chosen time",
          "Leave out the @ and its number.");
    }
    if (option.isPresent()) {
      throw new InputException(
          option.get() + " works only with HDL in the built-in simulator",
          "Leave it out, or give the sources with no " + Parameter.SIMULATOR + ".");
    }
  }

  private Observation inBuiltin(ChosenDesign design, Instant deadline) throws IOException {
    BuiltinCheck builtin;
    try {
      builtin =
          before(deadline, () -> new BuiltinCheck(request, design, feedback, deadline, sight));
    } catch (Refusal refusal) {
      if (request.simulator().isPresent()
          || request.run().needsBuiltin().isPresent()
          || !isWorthAnotherTry(refusal)) {
        throw refusal;
      }
      return fallBack(design, refusal);
    }
    Observation seen = DeepStack.call(builtin::observe);
    rigged = Optional.of(builtin.rigged());
    return seen;
  }

  /** Someone who is playing must see a slip at once, and could not play in another simulator. */
  private boolean isWorthAnotherTry(Refusal refusal) {
    return switch (refusal.reason()) {
      case UNSUPPORTED -> true;
      case MISTAKE -> sight == Rig.Sight.MONITOR;
      case LIMIT -> false;
    };
  }

  /** If no installed simulator takes the design either, our own refusal is the one to show. */
  private Observation fallBack(ChosenDesign design, Refusal refusal) throws IOException {
    Observation seen;
    try {
      seen = new OutsideCheck(request, design, feedback).observe();
    } catch (InputException | MissingProgramException alsoRefused) {
      throw refusal;
    }
    return seen.with(
        Finding.of(
            Code.FALLBACK,
            "%s ran the design, because the built-in simulator refused it at %s: %s",
            seen.setup().simulator().orElseThrow().title(),
            refusal.place(),
            refusal.forUser().problem()));
  }

  private Observation readDump() throws IOException {
    requireNoBuiltinOption();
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

  private Observation read(Dump dump) throws IOException {
    List<String> assumptions = new ArrayList<>();
    assumptions.add("The pins are those of the scope " + dump.scope() + ".");
    Map<Role, String> ports = new EnumMap<>(dump.cable().describe());
    OptionalDouble ticksPerSecond = dump.ticksPerSecond();
    Optional<ClockRate> rate = request.clockRate(true);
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
        new Capture(request.plan(dump.cable(), ticksPerSecond), Capture.Patience.ENDLESS, feedback);
    Ending ending = Ending.of(dump.play(capture) ? Ending.Cause.ENOUGH : Ending.Cause.END_OF_FILE);
    capture.finish();
    OptionalDouble clockHz = dump.clock().isPresent() ? ticksPerSecond : OptionalDouble.empty();
    return new Observation(
        new Setup(dump.scope(), Optional.empty(), ports, clockHz, List.copyOf(assumptions)),
        capture,
        ending,
        List.of(),
        RunLog.EMPTY);
  }

  private Report report(Observation seen) {
    Setup setup = seen.setup();
    Capture capture = seen.capture();
    List<Finding> notes = new ArrayList<>(seen.findings());
    Diagnosis diagnosis = new Diagnosis(capture, seen.ending(), request.expectation(), feedback);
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
    List<Finding> findings =
        Stream.concat(diagnosis.findings().stream(), notes.stream())
            .sorted(Comparator.comparing(finding -> !finding.code().isFault()))
            .toList();
    return new Report(
        setup,
        findings,
        frames,
        capture.opening(),
        capture.plan().ticksPerSecond(),
        diagnosis.difference(),
        seen.log());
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
