package pixrom.sim;

import java.util.List;
import java.util.Optional;
import pixrom.format.Content;

/**
 * What a run leaves behind for debugging.
 *
 * @param printed the lines that the design printed
 * @param waves the VCD, if one was asked for. Writing it runs the design again.
 */
public record RunLog(List<String> printed, Optional<Content> waves) {
  static final RunLog EMPTY = new RunLog(List.of(), Optional.empty());
}
