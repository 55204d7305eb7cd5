package pixrom.app;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import pixrom.cli.Cli;
import pixrom.cli.Terminal;

/** Starts pixrom. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    OutputStream out = ConsoleText.around(new StandardOutput(), "stdout", System.getProperties());
    OutputStream err = ConsoleText.around(System.err, "stderr", System.getProperties());
    System.exit(run(args, out, err));
  }

  static int run(String[] args, OutputStream out, OutputStream err) {
    // Exported text is UTF-8 whatever the locale, so that "> file" and "-o file" agree.
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return Cli.run(args, terminal, new DesktopOpener(terminal.err()));
  }
}
