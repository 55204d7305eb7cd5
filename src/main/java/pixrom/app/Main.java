package pixrom.app;

import pixrom.cli.Cli;
import pixrom.cli.ExitCode;
import pixrom.cli.Terminal;

/** Starts pixrom. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Cli.run(args, new Terminal(System.out, System.err), file -> ExitCode.BAD_INPUT));
  }
}
