package pixrom.hdl;

import java.util.List;
import java.util.Locale;

/** Keeps a user's text harmless inside a comment. */
public final class Comments {
  /** Tools obey a comment that starts with one of these. */
  private static final List<String> DIRECTIVES =
      List.of(
          "synthesis",
          "synopsys",
          "pragma",
          "verilator",
          "psl",
          "altera",
          "rtl_synthesis",
          "cadence",
          "ambit",
          "exemplar",
          "xilinx",
          "translate_",
          "coverage");

  private Comments() {}

  /** The comment mark, then the text made {@link #safe}. */
  public static String line(String mark, String text) {
    String safe = safe(text);
    return safe.isEmpty() ? mark : mark + " " + safe;
  }

  /**
   * One line of printable ASCII, as VHDL-93 wants, that cannot end a block comment, open one,
   * swallow the next line or instruct a tool.
   */
  public static String safe(String text) {
    String line =
        Ascii.of(text)
            .stripTrailing()
            .replace("*/", "* /")
            .replace("/*", "/ *")
            .replace("??/", "?? /");
    String start = line.stripLeading().toLowerCase(Locale.ROOT);
    boolean risky = line.endsWith("\\");
    for (String directive : DIRECTIVES) {
      risky |= start.startsWith(directive);
    }
    return risky ? '"' + line + '"' : line;
  }
}
