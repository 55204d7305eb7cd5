package pixrom.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code pixrom boards}. */
@Command(name = "boards")
final class BoardsCommand implements Callable<Integer> {
  private final Terminal terminal;

  BoardsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("pixrom: boards is not built yet.");
    return ExitCode.BAD_INPUT;
  }
}
