package pixrom.sim.project;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Tiny Tapeout's {@code info.yaml}, whose few keys are all set by its template. */
final class TinyTapeoutProject {
  private static final Pattern ENTRY =
      Pattern.compile("\\s*+(?:(-)|([\\w\\[\\]]++):)\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^#]*+)).*");

  private TinyTapeoutProject() {}

  static void read(ToolProject project) {
    if (FileKind.of(project.file()) != FileKind.PROJECT) {
      return;
    }
    String key = "";
    int item = 0;
    for (String line : project.text().lines().toList()) {
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        boolean listed = entry.group(1) != null;
        item = listed ? item + 1 : -1;
        key = listed ? key : entry.group(2);
        String value = value(entry);
        if (!value.isEmpty()) {
          // Earlier templates list the outputs' labels from bit 0 up.
          take(project, key.equals("outputs") ? "uo[" + item + "]" : key, value);
        }
      }
    }
  }

  private static String value(Matcher entry) {
    int group = 3;
    while (entry.group(group) == null) {
      group++;
    }
    return entry.group(group).strip();
  }

  private static void take(ToolProject project, String key, String value) {
    if (key.equals("top_module")) {
      project.setTop(value);
    } else if (key.equals("source_files")) {
      for (String name : value.replaceAll("[\\[\\]\"']", "").split(",", -1)) {
        project.list("src/" + name.strip());
      }
    } else if (key.equals("clock_hz") && value.matches("[1-9][\\d_]{3,12}")) {
      project.setClockHz(Double.parseDouble(value.replace("_", "")));
    } else if (key.matches("ui?o\\[\\d]")) {
      project.label(key.replace("[", "_out["), value);
    } else if (key.matches("ui\\[\\d]")) {
      project.label(key.replace("[", "_in["), value);
    }
  }
}
