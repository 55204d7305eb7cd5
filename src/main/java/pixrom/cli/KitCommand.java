package pixrom.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code pixrom kit}. */
@Command(name = "kit")
final class KitCommand implements Callable<Integer> {
  private final Terminal terminal;

  KitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("pixrom: kit is not built yet.");
    return ExitCode.BAD_INPUT;
  }
}
