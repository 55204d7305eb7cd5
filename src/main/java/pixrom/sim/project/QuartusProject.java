package pixrom.sim.project;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads Quartus's {@code .qsf}, and the {@code .qip} files that it lists. */
final class QuartusProject {
  private static final Pattern REVISION =
      Pattern.compile("(?m)^PROJECT_REVISION\\s*=\\s*\"([^\"]+)\"");

  private final ToolProject project;
  private final Set<Path> seen = new HashSet<>();

  private QuartusProject(ToolProject project) {
    this.project = project;
  }

  /** The settings of a {@code .qpf}'s current revision. Any other file stands for itself. */
  static Path settingsOf(DesignFolder folder, Path file) {
    if (!FileNames.extension(file).equals("qpf")) {
      return file;
    }
    String revision =
        REVISION
            .matcher(folder.text(file).text())
            .results()
            .map(match -> match.group(1))
            .findFirst()
            .orElse(FileNames.stem(file));
    return folder.locate(revision + ".qsf", file).orElse(file);
  }

  static void read(ToolProject project) {
    new QuartusProject(project).read(project.file());
    if (!project.sources().isEmpty()) {
      // With no TOP_LEVEL_ENTITY, Quartus takes the revision's name.
      project.setTop(FileNames.stem(project.file()));
    }
  }

  private void read(Path file) {
    if (!seen.add(file)) {
      return;
    }
    for (List<String> words : TclCommands.in(project.folder().text(file).text())) {
      String name = TclCommands.after(words, "-name");
      String value = TclCommands.after(words, name);
      if (words.get(0).equals("set_global_assignment")) {
        assign(name.toUpperCase(Locale.ROOT), value, file);
      } else if (words.get(0).equals("set_parameter") && !words.contains("-to")) {
        project.setParameter(name, value);
      } else if (words.get(0).equals("source") && words.size() == 2) {
        project.list(words.get(1), file).ifPresent(this::read);
      }
    }
  }

  private void assign(String name, String value, Path file) {
    String path = value.replaceFirst("^\\[file join \\S+\\s+\"?([^\"]*?)\"?\\s*]$", "$1");
    if (name.equals("TOP_LEVEL_ENTITY")) {
      project.setTop(value.replace("|", ""));
    } else if (name.equals("VERILOG_MACRO")) {
      project.define(value.replace("=<None>", ""));
    } else if (name.equals("QIP_FILE")) {
      project.list(path, file).ifPresent(this::read);
    } else if (name.matches("(VHDL|(SYSTEM)?VERILOG(_INCLUDE)?|BDF|QSYS|SDC|MIF|HEX|AHDL)_FILE")) {
      project.list(path, file);
    }
  }
}
