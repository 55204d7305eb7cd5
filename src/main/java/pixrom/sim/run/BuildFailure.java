package pixrom.sim.run;

import java.util.Objects;

/** A compiler refused the sources, or crashed. The message is all that it printed. */
final class BuildFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final int exitCode;

  BuildFailure(String log, int exitCode) {
    super(log);
    this.exitCode = exitCode;
  }

  String log() {
    return Objects.requireNonNull(getMessage());
  }

  int exitCode() {
    return exitCode;
  }

  /** A compiler that names an error in the sources and only then falls over has done its job. */
  boolean isCrash() {
    return Crashes.shownBy(log(), exitCode) && !Logs.hasErrors(log());
  }
}
