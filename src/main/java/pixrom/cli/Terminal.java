package pixrom.cli;

import java.io.PrintStream;
import pixrom.model.Feedback;

/**
 * Where a command's results and messages go.
 *
 * @param out results: exported text, listings, JSON
 * @param err messages and warnings
 */
public record Terminal(PrintStream out, PrintStream err) implements Feedback {
  @Override
  public void warn(String message) {
    err.println("pixrom: warning: " + Flags.worded(message));
  }
}
