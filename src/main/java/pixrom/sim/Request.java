package pixrom.sim;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import pixrom.board.Board;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.sim.design.BuiltDesign;
import pixrom.sim.design.ChosenDesign;
import pixrom.sim.design.FolderSurvey;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.diagnosis.Expectation;
import pixrom.sim.live.Rig;
import pixrom.sim.project.DesignFolder;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.ClockRate;
import pixrom.sim.wiring.Overrides;

/**
 * What to check, and how.
 *
 * @param paths HDL files, folders and memory files; or one VCD
 * @param clockHz the clock's rate, if the user gave it
 */
public record Request(
    List<Path> paths,
    Optional<String> top,
    Overrides overrides,
    OptionalDouble clockHz,
    Optional<Board> board,
    Expectation expectation,
    int frames,
    Optional<Simulator> simulator,
    Duration timeLimit,
    RunOptions run) {
  public static final int MAX_FRAMES = 120;
  public static final int USUAL_TIME_LIMIT_SECONDS = 180;

  public Request {
    paths = List.copyOf(paths);
    Limits.checkRange("the number of frames", frames, 1, MAX_FRAMES);
    Limits.checkRange("the time limit in seconds", timeLimit.toSeconds(), 1, 86_400);
    if (clockHz.stream().anyMatch(hertz -> !(hertz >= 1e3 && hertz <= 2e9))) {
      throw new InputException(
          "the clock cannot be " + clockHz.getAsDouble() / 1e6 + " MHz",
          "Give its rate in megahertz, such as 100 or 25.175.");
    }
  }

  /**
   * Finds the design. With the built-in simulator named, it is kept to the folders given.
   *
   * @param unsaved texts to read in place of some files, by their absolute paths
   */
  public ChosenDesign design(Map<String, String> unsaved) {
    boolean confined = simulator.equals(Optional.of(Simulator.BUILTIN));
    DesignFolder folder = new DesignFolder(paths, confined);
    folder.readInstead(unsaved);
    return new FolderSurvey(folder, run.defines()).choose(top);
  }

  /** Elaborates a design, plugs it in and compiles it. */
  public Rig rig(ChosenDesign design, Rig.Sight sight) {
    BuiltDesign built = design.build(run.parameters());
    try {
      return new Rig(built, overrides, ports -> design.pins(ports, board), clockRate(true), sight);
    } catch (InputException misfit) {
      throw misfit.at("in " + design.top()).inFile(design.topFile().toString());
    }
  }

  /** The clock's rate, if the user gave it, or named a board whose own clock this is. */
  Optional<ClockRate> clockRate(boolean fromBoard) {
    if (clockHz.isPresent()) {
      return Optional.of(new ClockRate(clockHz.getAsDouble(), "the rate given"));
    }
    return board
        .filter(each -> fromBoard)
        .map(each -> new ClockRate(each.clockHz(), "the " + each.title()));
  }

  /** What the monitor is to watch for. */
  Capture.Plan plan(Cable cable, OptionalDouble ticksPerSecond) {
    return new Capture.Plan(
        cable,
        ticksPerSecond,
        expectation.modes(),
        new Capture.Wanted(run.skip(), 0, false, frames));
  }
}
