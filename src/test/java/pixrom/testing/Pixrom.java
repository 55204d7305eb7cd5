package pixrom.testing;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import pixrom.cli.Cli;
import pixrom.cli.Terminal;

/** Runs pixrom's command line inside the test's process. */
public final class Pixrom {
  static {
    // Commands keep a list of their outputs, which must not be the contributor's own.
    System.setProperty("pixrom.home", "target/test-home/" + ProcessHandle.current().pid());
  }

  private Pixrom() {}

  /** Each argument is passed as its string, so paths and numbers can be given as they are. */
  public static Result run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Cli.run(
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
            new Terminal(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8)),
            file -> {
              throw new AssertionError("the command line opened the editor on " + file);
            });
    return new Result(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
