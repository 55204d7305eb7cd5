package pixrom.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code pixrom info}. */
@Command(name = "info")
final class InfoCommand implements Callable<Integer> {
  private final Terminal terminal;

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("pixrom: info is not built yet.");
    return ExitCode.BAD_INPUT;
  }
}
