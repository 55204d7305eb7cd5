package pixrom.sim.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import pixrom.sim.wiring.Stimulus;

/** How one simulator is driven. */
interface Backend {
  /** Compiles the design under its bench. */
  void build(Stimulus stimulus) throws IOException, BuildFailure;

  /** Sets the built design's inputs, and returns the command that runs it. */
  List<String> prepare(Stimulus stimulus) throws IOException, BuildFailure;

  /** Why the design ended its own run, where the simulator tells that only by its exit code. */
  default Optional<String> unspokenEnding(String log, int exitCode) {
    return Optional.empty();
  }
}
