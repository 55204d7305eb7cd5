package pixrom.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.RunOptions;
import pixrom.sim.wiring.ButtonPress;

/** The options of {@code check} that play a design and help to debug it. */
final class RunFlags {
  @Option(
      names = "--skip",
      paramLabel = "N",
      order = 30,
      description = "Runs N frames before those that are checked.")
  private int skip;

  @Option(
      names = "--press",
      paramLabel = "INPUT@A-B",
      order = 31,
      description =
          "Holds a button through frames A to B, counted from 0: btnR@0-30, 'KEY[0]@5', or"
              + " key:space@2-4 on a PS/2 keyboard. May be repeated.")
  private List<String> presses = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      order = 32,
      description =
          "Sets a generic or a parameter of the top, or further in with UNIT.NAME or"
              + " INSTANCE.NAME. May be repeated.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--define",
      paramLabel = "NAME[=VALUE]",
      order = 33,
      description = "Defines a Verilog macro. May be repeated.")
  private List<String> defines = new ArrayList<>();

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

  RunOptions options() {
    if (waves == null && !signals.isEmpty()) {
      throw new InputException("--signal has no file to go into", "Add --vcd.");
    }
    return new RunOptions(
        skip,
        presses.stream().map(ButtonPress::parse).toList(),
        RunOptions.settings(parameters, Parameter.PARAM),
        RunOptions.settings(defines, Parameter.DEFINE),
        waves().map(file -> List.copyOf(signals)));
  }
}
