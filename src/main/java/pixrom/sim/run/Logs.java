package pixrom.sim.run;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.model.InputException;
import pixrom.sim.source.WorkingCopy;

/** Finds what matters in what the simulators print. */
final class Logs {
  private static final int MAX_MORE_LINES = 12;
  private static final Pattern LOCATED =
      Pattern.compile(
          "(?:%Error[-\\w]*: )?(?:\\./)?(pixrom_source_\\d+\\.\\w+):(\\d{1,9}):(?:\\d+:)?\\s*(?:error: *)?(.*)");
  private static final Pattern ASIDE =
      Pattern.compile("(?i)(warning|note|internal error|assert)\\b.*|[:@].*");
  private static final Pattern UNREAD_FILE =
      Pattern.compile(
          "Unable to open (.+) for reading|%\\w+: (.+):0: \\$readmem file not found|cannot open file(?:: | \")([^\"\\r\\n]+)");
  private static final Pattern BAD_MEMORY_FILE =
      Pattern.compile("(?m)^(?:%Error: |ERROR: )(.*\\$readmem.*)");

  /** The innermost entity and the signal, from a path such as {@code .top(a).u@inner(b).count}. */
  private static final Pattern SEVERAL_DRIVERS =
      Pattern.compile(
          "(?:for signal:|Signal) \\S*@(\\w+)\\(\\w+\\)\\S*?\\.(\\w+)(?:\\([^\\s)]*\\))*\\s");

  /** The same from GHDL's mcode back end since version 4, which gives the second driver's place. */
  private static final Pattern TOO_MANY_DRIVERS =
      Pattern.compile("too many drivers for \\w+ \"(\\w+)\"");

  private Logs() {}

  private static List<Matcher> errors(String log) {
    return log.lines()
        .map(LOCATED::matcher)
        .filter(line -> line.matches() && !ASIDE.matcher(line.group(3)).matches())
        .toList();
  }

  /** Whether a log names an error at a line of the user's. */
  static boolean hasErrors(String log) {
    return !errors(log).isEmpty();
  }

  /**
   * Of two attempts with different standards, the one with fewer errors had the right standard. One
   * that crashed got past the parser, and has none.
   */
  static BuildFailure likelier(BuildFailure first, BuildFailure second) {
    int count = errors(second.log()).size();
    return (count > 0 || second.isCrash()) && count < errors(first.log()).size() ? second : first;
  }

  /** The first error, at the user's file and line, with the next few after it. */
  static InputException compileError(Simulator simulator, String log, WorkingCopy copy) {
    List<Matcher> errors = errors(log);
    if (errors.isEmpty()) {
      return new InputException(
          simulator.title() + " could not build the design",
          "It printed:\n" + copy.withUsersNames(lastWords(log, MAX_MORE_LINES)));
    }
    Matcher first = errors.get(0);
    String all =
        errors.stream()
            .limit(MAX_MORE_LINES)
            .map(line -> "\n  " + line.group())
            .collect(Collectors.joining());
    return new InputException(
            copy.withUsersNames(first.group(3)).replaceFirst("\\.$", ""),
            simulator.title() + " reports:" + copy.withUsersNames(all))
        .atLine(Integer.parseInt(first.group(2)))
        .inFile(copy.withUsersNames(first.group(1)));
  }

  /** Simulators go on without a memory file that they cannot read, and so show a wrong picture. */
  static void requireMemoryFiles(String log, WorkingCopy copy) {
    Matcher unread = UNREAD_FILE.matcher(log);
    if (unread.find()) {
      String name =
          IntStream.rangeClosed(1, 3)
              .mapToObj(unread::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      throw new InputException(
          "the design reads the file \"" + name.strip() + "\", which was not found",
          "Put it beside the source that reads it, or name it on the command line.");
    }
    Matcher bad = BAD_MEMORY_FILE.matcher(log);
    if (bad.find()) {
      throw new InputException(
          "a memory file could not be loaded: "
              + copy.withUsersNames(bad.group(1)).replaceFirst("\\.?\\s*$", ""),
          "It must hold only words that fit the memory, in hex for $readmemh or binary for $readmemb.");
    }
  }

  /**
   * GHDL finds some errors in the sources only as the simulation starts.
   *
   * @param log of a run that failed before its first clock
   */
  static void requireElaborated(String log, WorkingCopy copy) {
    Matcher shared = SEVERAL_DRIVERS.matcher(log);
    if (log.contains("several sources") && shared.find()) {
      String unit = shared.group(1);
      String signal = shared.group(2);
      throw copy.atDeclaration(unit, signal, severalDrivers(signal + " of " + unit));
    }
    for (Matcher error : errors(log)) {
      Matcher tooMany = TOO_MANY_DRIVERS.matcher(error.group(3));
      if (tooMany.find()) {
        throw severalDrivers(tooMany.group(1))
            .atLine(Integer.parseInt(error.group(2)))
            .inFile(copy.withUsersNames(error.group(1)));
      }
    }
    if (hasErrors(log) || log.contains("error during elaboration")) {
      throw compileError(Simulator.GHDL, log, copy);
    }
  }

  private static InputException severalDrivers(String signal) {
    return new InputException(
        "the signal " + signal + " is assigned in more than one process",
        "Assign it in one process only.");
  }

  /** The last few lines, without GHDL's path before each and its closing remark. */
  static String lastWords(String log, int count) {
    List<String> lines =
        log.lines()
            .map(line -> line.replaceFirst("^\\S*(ghdl[-\\w.]*|pixrom_bench):\\w+: ", "").strip())
            .filter(
                line ->
                    !line.isEmpty()
                        && !line.matches(
                            "simulation failed|(in process|from:|instance:) .*|Aborting.*|\\*+"))
            .toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - count), lines.size()));
  }
}
