package pixrom.cli;

/** What the process's exit status means. Scripts depend on these numbers. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int FAULT_FOUND = 1;
  public static final int BAD_INPUT = 2;
  public static final int PROGRAM_MISSING = 3;

  /** A fault in pixrom itself. */
  public static final int INTERNAL_ERROR = 70;

  private ExitCode() {}
}
