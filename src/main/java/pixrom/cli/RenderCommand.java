package pixrom.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code pixrom render}. */
@Command(name = "render")
final class RenderCommand implements Callable<Integer> {
  private final Terminal terminal;

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("pixrom: render is not built yet.");
    return ExitCode.BAD_INPUT;
  }
}
