package pixrom.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code pixrom modes}. */
@Command(name = "modes")
final class ModesCommand implements Callable<Integer> {
  private final Terminal terminal;

  ModesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("pixrom: modes is not built yet.");
    return ExitCode.BAD_INPUT;
  }
}
