package pixrom.app;

import java.io.PrintStream;
import java.util.Optional;
import pixrom.cli.EditorOpener;
import pixrom.cli.ExitCode;
import pixrom.ui.EditorApplication;
import pixrom.ui.PlayApplication;

/** Opens the editor or a design, or says what this machine lacks for a window. */
final class DesktopOpener implements EditorOpener {
  private static final String STILL_WORKS = " Commands such as 'pixrom export' work without it.";

  private final PrintStream err;

  DesktopOpener(PrintStream err) {
    this.err = err;
  }

  @Override
  public int open(Opening what) {
    boolean needsX11 =
        System.getProperty("os.name").equals("Linux")
            && System.getProperty("glass.platform") == null;
    if (needsX11 && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      return missing(
          "the editor needs a display, and DISPLAY is not set. Start it from a desktop, or log in"
              + " with 'ssh -X'.");
    }
    try {
      if (what instanceof Playing playing) {
        PlayApplication.open(playing.request());
      } else if (what instanceof Editing editing) {
        EditorApplication.open(editing.file());
      }
      return ExitCode.DONE;
    } catch (RuntimeException | LinkageError failure) {
      Optional<String> cause = whatIsMissing(failure);
      if (cause.isEmpty()) {
        throw failure;
      }
      return missing(cause.get());
    }
  }

  private int missing(String message) {
    err.println("pixrom: " + message + STILL_WORKS);
    return ExitCode.PROGRAM_MISSING;
  }

  /** JavaFX says what is missing only in the words of an exception, a few causes down. */
  private static Optional<String> whatIsMissing(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String words = String.valueOf(cause.getMessage());
      if (words.contains("open DISPLAY")) {
        return Optional.of(
            "the display '"
                + System.getenv("DISPLAY")
                + "' cannot be opened. Check DISPLAY, and that its X server is running.");
      }
      if (words.contains("GTK") || words.contains("glassgtk")) {
        return Optional.of(
            "the editor needs GTK 3. Install it (Debian and Ubuntu: sudo apt install libgtk-3-0"
                + " libxtst6).");
      }
    }
    return Optional.empty();
  }
}
