package pixrom.sim.run;

import java.util.List;
import java.util.stream.Collectors;

/**
 * No working simulator for the design is installed: there is none, or it crashes. The message is
 * fit to show.
 */
public final class MissingProgramException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private MissingProgramException(String message) {
    super(message);
  }

  /** None of these is installed. The message says how to install one here. */
  static MissingProgramException missing(List<Simulator> anyOf) {
    return new MissingProgramException(
        "this design needs %s, and the PATH has no %s. %s"
            .formatted(
                anyOf.stream().map(Simulator::title).collect(Collectors.joining(" or ")),
                anyOf.stream()
                    .map(each -> each.missingPrograms().get(0))
                    .collect(Collectors.joining(" and no ")),
                Host.howToInstall(anyOf)));
  }

  /**
   * @param evidence what it printed last, or else how it ended
   */
  static MissingProgramException crashed(Simulator simulator, String evidence) {
    return new MissingProgramException(
        "%1$s crashed, so the design was not checked. That is a failure of %1$s, and says nothing about your design. Try another version of it%2$s.\n%3$s"
            .formatted(
                simulator.title(),
                simulator == Simulator.GHDL ? "" : ", or another simulator",
                evidence));
  }
}
