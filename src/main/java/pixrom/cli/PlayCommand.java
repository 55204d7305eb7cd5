package pixrom.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.play.PlayRequest;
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

  @Mixin private final DesignFlags design = new DesignFlags();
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
    Map<Parameter, List<String>> options = design.asText();
    overrides.ports().forEach((role, port) -> options.put(role.parameter(), List.of(port)));
    options.put(Parameter.SET, overrides.levels());
    PlayRequest request = new PlayRequest(paths.stream().map(Path::toString).toList(), options, "");
    request.validate();
    return opener.open(new EditorOpener.Playing(request));
  }
}
