package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.board.kit.Kit;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.convert.ImportSettings;
import pixrom.format.registry.Input;
import pixrom.memory.Memory;
import pixrom.memory.PixelFormat;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.video.StagedScene;
import pixrom.workspace.InputFiles;

/** {@code pixrom info}. */
@Command(
    name = "info",
    description = "Says what a file holds, and what that costs in block RAM.",
    footer = {
      "",
      "Examples:",
      "  pixrom info samples/bird.pixrom",
      "  pixrom info photo.png --board basys3 --pixels index",
      "  pixrom info old.coe --size 34x24 --json"
    })
final class InfoCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "INPUT", description = "A project, or anything importable.")
  private Path file = Path.of("");

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      description = "Counts this board's blocks, and warns of what does not fit.")
  private @Nullable String boardName;

  @Option(
      names = "--pixels",
      paramLabel = "P",
      description =
          "The pixel format to cost sprites in. Default: rgb444; for a scene, what its kit would use.")
  private @Nullable PixelFormat pixels;

  @Option(names = "--item", paramLabel = "NAME", description = "Describes only this item.")
  private @Nullable String itemName;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Mixin private InputOptions options = new InputOptions();

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<Board> board = Optional.ofNullable(boardName).map(Boards::find);
    Input input = options.read(file, terminal);
    InfoReport report =
        new InfoReport(chosen(facts(input, options.settings(terminal), board)), board);
    if (json) {
      terminal.out().print(report.toJson(input.format().name()));
    } else {
      terminal.out().println(file + ": " + input.format().title());
      report.lines().forEach(terminal.out()::println);
    }
    report.warnings().forEach(terminal::warn);
    return ExitCode.DONE;
  }

  /** Words stay words unless the file or an option says what they mean. */
  private List<ItemFacts> facts(Input input, ImportSettings settings, Optional<Board> board) {
    boolean pictures = InputFiles.isFolder(input) && !input.needsSize();
    if (!pictures
        && input.contents().stream().allMatch(content -> isBareWords(input, content, settings))) {
      return input.contents().stream().map(content -> ItemFacts.of((FileWords) content)).toList();
    }
    Optional<Memory> words = input.words(settings);
    Project project = input.project(settings, terminal);
    return project.items().stream()
        .map(item -> ItemFacts.of(item, project, pixelsOf(item, project, board)))
        .map(facts -> words.map(facts::storedIn).orElse(facts))
        .toList();
  }

  private PixelFormat pixelsOf(Item item, Project project, Optional<Board> board) {
    if (pixels != null) {
      return pixels;
    }
    return project
        .find(Scene.class, item.name())
        .flatMap(
            scene -> board.map(known -> Kit.usualPixels(new StagedScene(project, scene), known)))
        .orElse(PixelFormat.RGB444);
  }

  private static boolean isBareWords(Input input, Imported content, ImportSettings settings) {
    Input alone = new Input(input.label(), input.format(), List.of(content));
    boolean plainlyPixels =
        content instanceof FileWords words && words.has(FileWords.Clue.BIT_ROWS);
    return !plainlyPixels
        && alone.words(settings).filter(words -> words.layout().isEmpty()).isPresent();
  }

  private List<ItemFacts> chosen(List<ItemFacts> all) {
    if (itemName == null) {
      return all;
    }
    List<ItemFacts> named = all.stream().filter(item -> item.name().equals(itemName)).toList();
    if (named.isEmpty()) {
      throw new InputException(
              "nothing is called \"" + itemName + "\"", "Leave out --item to see every name.")
          .inFile(file.toString());
    }
    return named;
  }
}
