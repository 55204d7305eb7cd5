package pixrom.sim;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import pixrom.board.Board;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.sim.diagnosis.Expectation;
import pixrom.sim.run.Simulator;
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
    Duration timeLimit) {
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
}
