package pixrom.syntax.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file says beside its code: comments, and the hints in them that synthesis tools obey. */
final class VerilogRemarks {
  private static final Pattern TRANSLATE =
      Pattern.compile(
          "/[/*]\\s*(?:synthesis|synopsys|pragma|exemplar|xilinx|altera)\\s+"
              + "(?:translate|synthesis)[_ ](on|off)\\b",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern INIT_FILE =
      Pattern.compile("ram_init_file\\s*=\\s*\"\\s*([^\"]*?)\\s*\"");

  private final List<VerilogComment> comments = new ArrayList<>();
  private boolean translating = true;
  private @Nullable String initFile;

  void comment(VerilogComment comment) {
    comments.add(comment);
    String text = comment.text();
    Matcher translate = TRANSLATE.matcher(text);
    if (translate.lookingAt()) {
      translating = translate.group(1).equalsIgnoreCase("on");
    } else if (text.contains("synthesis") && text.lastIndexOf("/*") <= 0 && !text.contains("(*")) {
      attribute(text);
    }
  }

  void attribute(String text) {
    Matcher file = INIT_FILE.matcher(text);
    if (file.find()) {
      initFile = file.group(1);
    }
  }

  /** False between translate_off and translate_on. */
  boolean translating() {
    return translating;
  }

  /** The file that Quartus's ram_init_file has named since the last call. */
  @Nullable String takeInitFile() {
    String file = initFile;
    initFile = null;
    return file;
  }

  List<VerilogComment> comments() {
    return comments;
  }
}
