package pixrom.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code pixrom import}. */
@Command(name = "import")
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("pixrom: import is not built yet.");
    return ExitCode.BAD_INPUT;
  }
}
