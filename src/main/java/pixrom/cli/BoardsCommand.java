package pixrom.cli;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.board.Boards;
import pixrom.board.kit.Clocking;
import pixrom.board.kit.Kit;
import pixrom.format.json.PrettyJson;
import pixrom.model.InputException;
import pixrom.model.VideoMode;
import pixrom.video.Units;

/** {@code pixrom boards}. */
@Command(
    name = "boards",
    description = "Lists the boards that kits can be made for.",
    footer = {
      "",
      "Examples:",
      "  pixrom boards",
      "  pixrom boards icebreaker",
      "  pixrom boards basys3 --file > my-board.json"
    })
final class BoardsCommand implements Callable<Integer> {
  private static final String ROW = "%-12s %-14s %-17s %8s  %-6s %-11s %s%n";

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "BOARD",
      description = "One board, or a board file, to describe in full.")
  private @Nullable String name;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Option(names = "--file", description = "Prints BOARD's board file, as a start for your own.")
  private boolean asFile;

  BoardsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Board> boards = name == null ? Boards.all() : List.of(Boards.find(name));
    if (asFile) {
      if (name == null) {
        throw new InputException(
            "--file needs a board", "Run it as in: pixrom boards basys3 --file");
      }
      terminal.out().writeBytes(Boards.fileOf(name));
    } else if (json) {
      terminal.out().print(PrettyJson.of(boards.stream().map(BoardsCommand::toJson).toList()));
    } else {
      printTable(boards);
      if (name != null) {
        printDetails(boards.get(0));
      }
    }
    return ExitCode.DONE;
  }

  private void printTable(List<Board> boards) {
    PrintStream out = terminal.out();
    out.printf(ROW, "Board", "Title", "Part", "Clock", "Colour", "Block RAM", "Usual mode");
    for (Board board : boards) {
      out.printf(
          ROW,
          board.name(),
          board.title(),
          board.chip().part(),
          Units.hertz(board.clockHz()),
          board.colorBits(),
          board.chip().ramBlocks() + " " + board.ram(),
          board.usualMode().name());
    }
  }

  private void printDetails(Board board) {
    PrintStream out = terminal.out();
    out.printf("%nLanguages: %s%n%nPins, from bit 0:%n", String.join(", ", languages(board)));
    board
        .pinout()
        .pins()
        .forEach((port, pins) -> out.printf("  %-13s%s%n", port.id(), String.join(" ", pins)));
    out.printf("%nModes, and their pixel clocks:%n");
    for (VideoMode mode : Clocking.modesOf(board)) {
      out.printf("  %-13s%s%n", mode.name(), Clocking.of(board, mode).describe());
    }
    if (!board.note().isEmpty()) {
      out.printf("%n%s%n", board.note());
    }
  }

  private static List<String> languages(Board board) {
    return Kit.languagesFor(board).stream()
        .map(each -> each.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static Map<String, Object> toJson(Board board) {
    Map<String, Object> pins = new LinkedHashMap<>();
    board.pinout().pins().forEach((port, names) -> pins.put(port.id(), names));
    Map<String, Object> colorBits = new LinkedHashMap<>();
    BoardPort.CHANNELS.forEach(port -> colorBits.put(port.id(), board.pinout().width(port)));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", board.name());
    json.put("title", board.title());
    json.put("family", board.chip().family().id());
    json.put("part", board.chip().part());
    json.put("clockMhz", board.clockHz() / 1e6);
    json.put("colorBits", colorBits);
    json.put("ramKind", board.ram().name());
    json.put("ramBlocks", board.chip().ramBlocks());
    json.put("ramBits", board.ramBits());
    json.put("languages", languages(board));
    json.put("mode", board.usualMode().name());
    json.put("modes", Clocking.modesOf(board).stream().map(VideoMode::name).toList());
    json.put("pins", pins);
    return json;
  }
}
