package pixrom.app;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import pixrom.cli.Cli;
import pixrom.cli.Terminal;

/** Starts pixrom. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Exported text is UTF-8 whatever the locale, so that "> file" and "-o file" agree.
    Terminal terminal =
        new Terminal(
            new PrintStream(new StandardOutput(), true, StandardCharsets.UTF_8),
            new PrintStream(System.err, true, StandardCharsets.UTF_8));
    System.exit(Cli.run(args, terminal, new DesktopOpener(terminal.err())));
  }
}
