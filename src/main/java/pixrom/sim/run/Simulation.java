package pixrom.sim.run;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import pixrom.model.InputException;
import pixrom.sim.source.SourceLanguage;
import pixrom.sim.source.UserDesign;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.WireSink;

/** A design that has been built, and can be run with different levels on its inputs. */
public final class Simulation {
  /** The effort after which a simulator that has not reached its next beat is taken to hang. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Simulator simulator;
  private final Job job;
  private final Backend backend;

  /** GHDL compiles again as it starts, so a large design is given longer. */
  private Duration patience = PATIENCE;

  private Simulation(Simulator simulator, Job job) {
    this.simulator = simulator;
    this.job = job;
    this.backend = simulator.backend(job);
  }

  /**
   * Builds with the first simulator that accepts the design. If none accepts the adapted copy, it
   * is built as it was written, so that an error is always the user's own.
   *
   * @throws MissingProgramException if the simulator crashes
   */
  public static Simulation build(
      UserDesign design,
      Cable cable,
      Stimulus stimulus,
      List<Simulator> simulators,
      ScratchFolder scratch)
      throws IOException {
    design.requireOneLanguage();
    Optional<InputException> missing = design.missingUnits();
    if (missing.isPresent() && design.language() == SourceLanguage.VHDL) {
      // GHDL would only warn, and leave the component's outputs undefined.
      throw missing.get();
    }
    Map<Simulator, RuntimeException> failures = new LinkedHashMap<>();
    Map<Simulator, RuntimeException> overgrown = new LinkedHashMap<>();
    for (boolean adapted : List.of(true, false)) {
      for (Simulator simulator :
          simulators.stream().filter(each -> !overgrown.containsKey(each)).toList()) {
        Job job = new Job(design, cable, design.copyTo(scratch.newFolder(), adapted), scratch);
        Simulation simulation = new Simulation(simulator, job);
        try {
          return simulation.built(stimulus);
        } catch (BuildFailure failure) {
          failures.put(simulator, simulation.explain(failure));
        } catch (TooMuchMemory excess) {
          overgrown.put(simulator, simulation.explain(excess, Loops.whileCompiling(job)));
        }
      }
    }
    // Another simulator's refusal is likelier to name the cause than a full memory is.
    throw (failures.isEmpty() ? overgrown : failures).values().iterator().next();
  }

  private RuntimeException explain(BuildFailure failure) {
    if (failure.isCrash()) {
      return crash(failure.log(), failure.exitCode());
    }
    boolean lacksUnit =
        failure.log().matches("(?s).*(Unknown module type|Cannot find file containing module).*");
    return job.design()
        .missingUnits()
        .filter(error -> lacksUnit)
        .orElseGet(() -> Logs.compileError(simulator, failure.log(), job.copy()));
  }

  private InputException explain(TooMuchMemory excess, List<String> loops) {
    return new InputException(
        simulator.title() + " " + excess.getMessage(),
        "Look for a huge array, or a loop that never ends"
            + (loops.isEmpty() ? "." : ", perhaps at " + String.join(" or ", loops) + "."));
  }

  private MissingProgramException crash(String log, int exitCode) {
    return MissingProgramException.crashed(
        simulator, job.copy().withUsersNames(Crashes.evidence(log, exitCode)));
  }

  private Simulation built(Stimulus stimulus) throws IOException, BuildFailure {
    Duration before = job.scratch().elapsed();
    backend.build(stimulus);
    if (simulator == Simulator.GHDL) {
      patience = PATIENCE.plus(job.scratch().elapsed().minus(before).multipliedBy(4));
    }
    return this;
  }

  public Simulator simulator() {
    return simulator;
  }

  /** The registers that were given zero as their initial value. */
  public List<String> zeroedRegisters() {
    return job.copy().zeroedRegisters();
  }

  /**
   * Runs the design from power-up until the sink has enough, and then ends the simulator.
   *
   * @throws CancellationException if this thread is interrupted
   * @throws MissingProgramException if the simulator crashes
   */
  public Ending run(Stimulus stimulus, WireSink sink) throws IOException {
    Path folder = job.copy().folder();
    try (TraceFile trace = new TraceFile(folder.resolve(Job.TRACE), sink);
        Child child = job.scratch().start(folder, backend.prepare(stimulus))) {
      Ending.Cause cause = follow(child, trace, sink);
      child.stop();
      Logs.requireMemoryFiles(child.log(), job.copy());
      return switch (cause) {
        case STOPPED -> stopped(child.log(), child.exitCode(), trace);
        case HUNG -> Ending.hung(trace.clock(), Loops.whileRunning(job));
        case ENOUGH, END_OF_FILE, TIME_LIMIT -> Ending.of(cause);
      };
    } catch (BuildFailure failure) {
      throw explain(failure);
    } catch (TooMuchMemory excess) {
      throw explain(excess, Loops.whileRunning(job));
    } catch (ClosedByInterruptException e) {
      throw new CancellationException();
    }
  }

  private Ending stopped(String log, int exitCode, TraceFile trace) {
    if (Crashes.shownBy(log, exitCode)) {
      throw crash(log, exitCode);
    } else if (simulator == Simulator.GHDL && exitCode != 0 && trace.isEmpty()) {
      Logs.requireElaborated(log, job.copy());
    }
    return Ending.stopped(
        backend
            .unspokenEnding(log, exitCode)
            .orElseGet(() -> job.copy().withUsersNames(Logs.lastWords(log, 2))));
  }

  private Ending.Cause follow(Child child, TraceFile trace, WireSink sink) throws IOException {
    Watchdog watchdog = new Watchdog(child, patience);
    boolean ended = false;
    while (!sink.hasEnough()) {
      if (job.scratch().isOverdue()) {
        return Ending.Cause.TIME_LIMIT;
      }
      child.requireWithinMemory();
      if (!trace.read()) {
        if (ended) {
          return Ending.Cause.STOPPED;
        }
        ended = child.await();
      }
      if (!ended && watchdog.barks(trace.clock())) {
        return Ending.Cause.HUNG;
      }
    }
    return Ending.Cause.ENOUGH;
  }
}
