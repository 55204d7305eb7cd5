package pixrom.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code pixrom export}. */
@Command(name = "export")
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("pixrom: export is not built yet.");
    return ExitCode.BAD_INPUT;
  }
}
