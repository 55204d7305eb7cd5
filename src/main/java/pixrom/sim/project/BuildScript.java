package pixrom.sim.project;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the sources, macros and top out of a Tcl script or a Makefile, without running it. */
final class BuildScript {
  private static final Pattern BUILDS =
      Pattern.compile("\\b(read_verilog|read_vhdl|add_files|import_files|project_new)\\b");
  private static final Pattern FILE =
      Pattern.compile("(?i)(?<![\\w./\\\\-])[\\w./\\\\-]++(?<=\\.(?:s?v|vhdl?|xdc|ucf|pcf))");
  private static final Pattern TCL_TOP =
      Pattern.compile(
          "(?i)(?:\\bset\\s+top(?:_?module|_?level)?|set_property\\s+top|\\s-top|TOP_LEVEL_ENTITY"
              + "|\"top\"\\s+-value)\\s+\"?(\\w+)\"?(?!\\S)");
  private static final Pattern YOSYS_TOP = Pattern.compile("\\s-top\\s+(\\w+)\\b(?!\\$)");
  private static final Pattern MACRO = Pattern.compile("\\s-D ?(\\w+(?:=\\w+)?)(?![=$\\w])");

  private BuildScript() {}

  static void readTcl(ToolProject project) {
    String text = withoutComments(project.text());
    if (BUILDS.matcher(text).find()) {
      // A script that runs a bench names another top further down.
      groups(TCL_TOP, text).forEach(project::setTop);
      FILE.matcher(text)
          .results()
          .map(file -> file.group().replaceFirst("^/", ""))
          .forEach(project::list);
    }
  }

  /** Only what is given to Yosys counts: other rules build benches. */
  static void readMakefile(ToolProject project) {
    if (!FileNames.name(project.file()).matches("(?i)makefile|.*\\.mk")) {
      return;
    }
    for (String line : withoutComments(project.text()).replace("\\\n", " ").lines().toList()) {
      if (line.contains("synth_")) {
        groups(YOSYS_TOP, line).forEach(project::setTop);
        groups(MACRO, line).forEach(project::define);
      }
    }
  }

  private static String withoutComments(String text) {
    return text.replaceAll("(?m)^[ \\t]*+#.*", "");
  }

  private static Stream<String> groups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map((MatchResult match) -> match.group(1));
  }
}
