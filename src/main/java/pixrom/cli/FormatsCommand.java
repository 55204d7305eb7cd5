package pixrom.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code pixrom formats}. */
@Command(name = "formats")
final class FormatsCommand implements Callable<Integer> {
  private final Terminal terminal;

  FormatsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("pixrom: formats is not built yet.");
    return ExitCode.BAD_INPUT;
  }
}
