package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.format.convert.ImportSettings;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.workspace.FileTurn;
import pixrom.workspace.ProjectImport;
import pixrom.workspace.Spared;
import pixrom.workspace.UserFolders;

/** {@code pixrom import}. */
@Command(
    name = "import",
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "Makes a project from images, memory files, HDL, fonts and palettes.",
    description = "Each file's format is told from its content. The options apply to every INPUT.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  pixrom import bird.png pipe.aseprite font.bdf -o game.pixrom",
      "  pixrom import coin.png --add -o game.pixrom",
      "  pixrom import bird.coe --size 34x24 -o bird.pixrom",
      "  pixrom import sheet.png --slice 16x16 --transparent-color corner -o walk.pixrom",
      "  pixrom import photo.jpg --resize 160x120 --smooth --colors 16 -o photo.pixrom"
    })
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "The files to read.")
  private List<Path> files = List.of();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.pixrom",
      description = "The project to write.")
  private Path output = Path.of("");

  @Option(
      names = "--add",
      description =
          "Add to the project that OUT holds. An item takes the place of one of its name.")
  private boolean add;

  @Mixin private InputOptions options = new InputOptions();

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ImportSettings settings = options.settings(terminal);
    Spared.checkSources(output, options.sources(List.of(), null));
    // The output may be one of the inputs, so even reading waits for its turn.
    FileTurn.run(output, () -> write(settings));
    return ExitCode.DONE;
  }

  private void write(ImportSettings settings) {
    ProjectImport items = new ProjectImport(output, UserFolders.standard());
    for (Path file : files) {
      Feedback feedback = files.size() == 1 ? terminal : text -> terminal.warn(file + ": " + text);
      Input input = options.read(file, feedback);
      if (!input.isProject()) {
        Spared.checkSources(output, List.of(file));
      }
      items.take(input.project(settings, feedback), file);
    }
    if (add) {
      items.add(terminal);
    } else {
      items.replace(terminal);
    }
  }
}
