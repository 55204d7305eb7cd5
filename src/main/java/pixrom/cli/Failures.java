package pixrom.cli;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import pixrom.model.InputException;

/** Words every way in which a command can fail as one message, with its exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, PrintStream err) {
    Optional<String> explained = explain(failure);
    err.println("pixrom: " + explained.orElseGet(() -> internalError(failure)));
    if (System.getenv("PIXROM_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return explained.isPresent() ? ExitCode.BAD_INPUT : ExitCode.INTERNAL_ERROR;
  }

  /** The message for a failure that the user can mend, however deep a library has wrapped it. */
  private static Optional<String> explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        return Optional.of(Flags.worded(input.getMessage()));
      }
      if (cause instanceof InvalidPathException path) {
        return Optional.of(
            path.getInput() + ": this cannot be a file's name here. Use plain letters and digits.");
      }
      if (cause instanceof OutOfMemoryError) {
        return Optional.of(
            "there is not enough memory for this job. Use a smaller input, or allow more by"
                + " setting PIXROM_JAVA_OPTIONS=-Xmx8g.");
      }
    }
    return failure instanceof ParameterException usage
        ? Optional.of(badUsage(usage))
        : Optional.empty();
  }

  private static String badUsage(ParameterException usage) {
    String problem =
        String.valueOf(usage.getMessage())
            .replaceFirst("^Error: ", "")
            .replaceFirst("^Unmatched (arguments?) (at|from) index \\d+", "unexpected $1")
            .replaceFirst("is not an? (int|long)\\b", "is not a whole number")
            .replaceFirst("is not a (double|float)\\b", "is not a number")
            .replaceFirst(" \\(java\\.[\\w.]+.*\\)$", "")
            .replaceFirst("\\.$", "");
    String hint =
        usage instanceof UnmatchedArgumentException unknown
                && unknown.isUnknownOption()
                && !unknown.getSuggestions().isEmpty()
            ? "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "? "
            : "";
    return problem.substring(0, 1).toLowerCase(Locale.ROOT)
        + problem.substring(1)
        + ". "
        + hint
        + "See '"
        + usage.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'.";
  }

  private static String internalError(Throwable failure) {
    String place =
        Arrays.stream(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("pixrom."))
            .findFirst()
            .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
            .orElse("");
    String what = Objects.toString(failure.getMessage(), failure.getClass().getSimpleName());
    return "internal error"
        + place
        + ": "
        + what.lines().findFirst().orElse("")
        + ". This is a fault in pixrom; set PIXROM_DEBUG=1 for details to report.";
  }
}
