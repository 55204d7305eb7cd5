package pixrom.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.model.VideoMode;
import pixrom.video.StagedScene;
import pixrom.workspace.ChosenBoard;
import pixrom.workspace.KitFolder;
import pixrom.workspace.KitOrder;

/** {@code pixrom kit}. */
@Command(
    name = "kit",
    description = "Writes a whole design for a board: HDL, pins, a build script and a bench.",
    footer = {
      "",
      "Examples:",
      "  pixrom kit samples/bird.pixrom --board zedboard -o bird-kit",
      "  pixrom kit ship.png --scale 4 --board icebreaker --lang verilog -o ship-kit",
      "  pixrom kit samples/bird.pixrom --board basys3 --game -o my-game"
    })
final class KitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "INPUT", description = "A project, or anything importable.")
  private Path file = Path.of("");

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      description =
          "One that `pixrom boards` lists, or a board file of your own. Default: the project's.")
  private @Nullable String boardName;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description =
          "vhdl, verilog or lucid. Default: lucid for the Alchitry Au, verilog for an iCE40, else vhdl.")
  private @Nullable Language language;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  private Path folder = Path.of("");

  @Option(
      names = "--pixels",
      paramLabel = "P",
      description =
          "How sprites are stored: rgb444 or index. Default: rgb444, unless only index fits.")
  private @Nullable PixelFormat pixels;

  @Option(
      names = "--name",
      paramLabel = "IDENT",
      description =
          "The HDL name of the first sprite or screen. Default: its own name, made legal.")
  private @Nullable String name;

  @Option(
      names = "--game",
      description =
          "Add buttons, collisions and all the project's scenes, wired to a file of your own: rtl/game.")
  private boolean game;

  @Option(names = "--force", description = "Overwrite files that you have changed.")
  private boolean force;

  @Option(
      names = "--keep",
      description = "Leave files that you have changed, and write the others.")
  private boolean keep;

  @Mixin private PictureOptions picture = new PictureOptions();
  @Mixin private InputOptions input = new InputOptions();

  KitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    KitFolder.Edits edits = edits();
    Optional<Board> named = Optional.ofNullable(boardName).map(Boards::find);
    Project project = input.project(file, terminal);
    Board board = named.orElseGet(() -> boardOf(project));
    Language usual =
        KitFolder.languageOfGame(folder).filter(any -> game).orElse(Kit.languagesFor(board).get(0));
    KitOrder order =
        new KitOrder(
            KitOrder.sourceName(Optional.of(file)),
            picture.staging(),
            Optional.ofNullable(name),
            board,
            language == null ? usual : language,
            Optional.ofNullable(pixels),
            game);
    StagedScene stage = order.stage(project, terminal);
    Kit kit = order.kit(stage, folder, terminal);
    int written =
        new KitFolder(folder, kit, terminal)
            .orderedAs(order)
            .sparing(input.sources(List.of(file), boardName))
            .write(edits, terminal);
    report(kit, stage.scene().mode(), written);
    return ExitCode.DONE;
  }

  private Board boardOf(Project project) {
    try {
      return ChosenBoard.find(
          project
              .board()
              .orElseThrow(
                  () ->
                      new InputException(
                          "it names no board",
                          "Add --board with one of " + String.join(", ", Boards.NAMES) + "."))
              .name());
    } catch (InputException refusal) {
      throw refusal.inFile(file.toString());
    }
  }

  private void report(Kit kit, VideoMode mode, int written) {
    int all = kit.files().size();
    String rest = written < all ? "; the rest stayed as they were" : "";
    PrintStream err = terminal.err();
    err.printf(Locale.ROOT, "Wrote %d of the kit's %d files%s.%n", written, all, rest);
    err.printf("Mode: %s. Pixel clock: %s.%n", mode.name(), kit.clocking().describe());
    err.printf("Memory: %s.%n", kit.cost().summary());
    err.printf("%s says how to build it.%n", folder.resolve("README.md"));
    kit.usersFile()
        .ifPresent(
            path ->
                err.printf(
                    "%s is yours. Write the kit again when you change its ports.%n",
                    folder.resolve(path)));
  }

  private KitFolder.Edits edits() {
    if (force && keep) {
      throw new InputException("--force and --keep contradict each other", "Give only one.");
    }
    if (force) {
      return KitFolder.Edits.OVERWRITE;
    }
    return keep ? KitFolder.Edits.KEEP : KitFolder.Edits.REFUSE;
  }
}
