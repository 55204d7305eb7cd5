package pixrom.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.play.PlayRequest;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.Overrides;

/** {@code pixrom play}. */
@Command(
    name = "play",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Opens a window in which your HDL runs, with its buttons on your keyboard.",
      "Saving a source restarts it."
    },
    footer = {
      "",
      "Examples:",
      "  pixrom play pong/",
      "  pixrom play top.v sync.v --board basys3 --set sw=1"
    })
final class PlayCommand implements Callable<Integer> {
  private final EditorOpener opener;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "VHDL, Verilog or Lucid files, folders, or a project file.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--top",
      paramLabel = "UNIT",
      order = 1,
      description = "The entity or module to run.")
  private @Nullable String top;

  @Option(
      names = "--clock-mhz",
      paramLabel = "N",
      order = 2,
      description = "The clock's rate. Default: from --board, the constraints or the port's name.")
  private @Nullable String clockMhz;

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      order = 3,
      description = "The board whose clock drives the design; `pixrom boards` lists them.")
  private @Nullable String board;

  @Option(
      names = "--simulator",
      paramLabel = "NAME",
      order = 4,
      description = "builtin keeps a design to the folders given. The others only show a frame.")
  private @Nullable Simulator simulator;

  @Option(
      names = "--press",
      paramLabel = "INPUT@A-B",
      order = 5,
      description = "Holds a button through frames A to B, as for check. May be repeated.")
  private List<String> presses = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      order = 6,
      description = "Sets a generic or a parameter, as for check. May be repeated.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--define",
      paramLabel = "NAME[=VALUE]",
      order = 7,
      description = "Defines a Verilog macro. May be repeated.")
  private List<String> defines = new ArrayList<>();

  @Mixin private final PortOptions ports = new PortOptions();

  PlayCommand(EditorOpener opener) {
    this.opener = opener;
  }

  /** A mistake in the command is told here. One in the design is shown in the window. */
  @Override
  public Integer call() {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new InputException("there is no such file or folder", "Check the name.")
            .inFile(path.toString());
      }
    }
    Overrides overrides = ports.overrides();
    Map<Parameter, List<String>> options = new EnumMap<>(Parameter.class);
    overrides.ports().forEach((role, port) -> options.put(role.parameter(), List.of(port)));
    options.put(Parameter.SET, overrides.levels());
    options.put(Parameter.TOP, Stream.ofNullable(top).toList());
    options.put(Parameter.CLOCK_MHZ, Stream.ofNullable(clockMhz).toList());
    options.put(Parameter.BOARD, Stream.ofNullable(board).toList());
    options.put(Parameter.SIMULATOR, Stream.ofNullable(simulator).map(Simulator::name).toList());
    options.put(Parameter.PRESS, List.copyOf(presses));
    options.put(Parameter.PARAM, List.copyOf(parameters));
    options.put(Parameter.DEFINE, List.copyOf(defines));
    PlayRequest request = new PlayRequest(paths.stream().map(Path::toString).toList(), options, "");
    request.validate();
    return opener.open(new EditorOpener.Playing(request));
  }
}
