package pixrom.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pixrom.model.InputException;
import pixrom.sim.RunOptions;

/** The options of {@code check} that choose the frames and signals to look at. */
final class RunFlags {
  @Option(
      names = "--skip",
      paramLabel = "N",
      order = 30,
      description = "Runs N frames before those that are checked.")
  private int skip;

  @Option(
      names = "--vcd",
      paramLabel = "OUT",
      order = 34,
      description = "Writes signals as a .vcd, for a waveform viewer.")
  private @Nullable Path waves;

  @Option(
      names = "--signal",
      paramLabel = "NAME",
      order = 35,
      description =
          "A signal for --vcd, such as game.ball_x or 'game.*'. May be repeated. Default: the"
              + " top's ports.")
  private List<String> signals = new ArrayList<>();

  Optional<Path> waves() {
    return Optional.ofNullable(waves);
  }

  RunOptions options(DesignFlags design) {
    if (waves == null && !signals.isEmpty()) {
      throw new InputException("--signal has no file to go into", "Add --vcd.");
    }
    return design.runOptions(skip, waves().map(file -> List.copyOf(signals)));
  }
}
