package pixrom.sim.run;

import java.util.Set;
import java.util.regex.Pattern;

/** Tells a simulator's own failure from its verdict on a design. */
final class Crashes {
  private static final int LINES_SHOWN = 6;

  /** What GHDL, Verilator, the C++ compiler, Icarus and the C library print as they fall over. */
  private static final Pattern CONFESSION =
      Pattern.compile(
          String.join(
              "|",
              "^\\*+ GHDL Bug occurr?ed",
              "^raised [A-Z_.]+ : ",
              "^\\S*ghdl\\S*:error: exec error",
              "^%Error: (Internal Error|Verilator internal fault|Verilator threw signal)",
              "internal compiler error: ",
              "^(\\S+:\\d+: )?(internal error|assert): ",
              "^\\S+: \\S+\\.(cc|cpp|c|h):\\d+: .*Assertion .* failed",
              "^(Segmentation fault|Illegal instruction|Bus error)\\b",
              ": error while loading shared libraries: "),
          Pattern.MULTILINE);

  /** Verilator's way to end at a $stop or a failed assertion is to print this and abort. */
  private static final Pattern DELIBERATE = Pattern.compile("(?m)^Aborting\\.\\.\\.");

  /** The JVM gives 128 plus the signal: ILL, TRAP, ABRT, BUS, FPE, KILL, macOS's BUS, and SEGV. */
  private static final Set<Integer> SIGNALLED = Set.of(132, 133, 134, 135, 136, 137, 138, 139);

  private Crashes() {}

  /** Whether a program that ended by itself crashed. On Windows that gives a negative exit code. */
  static boolean shownBy(String log, int exitCode) {
    boolean signalled = exitCode < -1 || SIGNALLED.contains(exitCode);
    return exitCode != 0
        && (CONFESSION.matcher(log).find() || (signalled && !DELIBERATE.matcher(log).find()));
  }

  static String evidence(String log, int exitCode) {
    String printed = Logs.lastWords(log, LINES_SHOWN);
    return "Its exit code was " + exitCode + (printed.isEmpty() ? "." : ", after:\n" + printed);
  }
}
