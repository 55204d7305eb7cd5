package pixrom.sim.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** What a project file or a build script says of a design. Its reader fills it in. */
public final class ToolProject {
  private final DesignFolder folder;
  private final Path file;
  private final Set<Path> files = new LinkedHashSet<>();
  private final List<String> absent = new ArrayList<>();
  private final Map<String, String> defines = new LinkedHashMap<>();
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Map<String, String> labels = new LinkedHashMap<>();
  private Optional<String> top = Optional.empty();
  private OptionalDouble clockHz = OptionalDouble.empty();

  ToolProject(DesignFolder folder, Path file) {
    this.folder = folder;
    this.file = file;
  }

  /** Every project in a folder, or those that the user named. */
  public static List<ToolProject> allIn(DesignFolder folder) {
    List<Path> named =
        folder.named().stream()
            .filter(path -> FileKind.of(path) == FileKind.PROJECT)
            .map(path -> QuartusProject.settingsOf(folder, path.normalize()))
            .toList();
    List<ToolProject> projects = new ArrayList<>();
    for (Path file : named.isEmpty() ? folder.files() : named) {
      ToolProject project = new ToolProject(folder, file);
      if (!folder.isGenerated(file) && !folder.isNeighbour(file) && project.read()) {
        projects.add(project);
      }
    }
    return projects;
  }

  /** Returns whether the file turned out to be a design's project. */
  private boolean read() {
    switch (FileNames.extension(file)) {
      case "xpr" -> XilinxProject.readVivado(this);
      case "xise" -> XilinxProject.readIse(this);
      case "qsf" -> QuartusProject.read(this);
      case "alp", "mojo" -> AlchitryProject.read(this);
      case "yaml" -> TinyTapeoutProject.read(this);
      case "tcl" -> BuildScript.readTcl(this);
      case "", "mk" -> BuildScript.readMakefile(this);
      default -> {}
    }
    return top.isPresent() || !defines.isEmpty() || !sources().isEmpty();
  }

  DesignFolder folder() {
    return folder;
  }

  String text() {
    return folder.text(file).text();
  }

  /** Lists a file, by a path that starts at the project file's folder. */
  void list(String written) {
    list(written, file);
  }

  Optional<Path> list(String written, Path from) {
    Optional<Path> found = folder.locate(written, from);
    found.ifPresentOrElse(files::add, () -> absent.add(written.replaceFirst(".*[/\\\\]", "")));
    return found;
  }

  void setTop(String name) {
    top = top.or(() -> Optional.of(name.strip()).filter(each -> !each.isEmpty()));
  }

  /** Takes {@code NAME} or {@code NAME=VALUE}. */
  void define(String macro) {
    String[] parts = macro.strip().split("=", 2);
    if (parts[0].matches("\\w+")) {
      defines.put(parts[0], parts.length > 1 ? parts[1] : "1");
    }
  }

  void setParameter(String name, String value) {
    parameters.put(name, value);
  }

  void label(String bit, String label) {
    labels.put(bit, label);
  }

  void setClockHz(double hertz) {
    clockHz = OptionalDouble.of(hertz);
  }

  public Path file() {
    return file;
  }

  /** Whether this is only a script, which says less surely what is built than a project file. */
  public boolean isScript() {
    return FileKind.of(file) != FileKind.PROJECT;
  }

  public Optional<String> top() {
    return top;
  }

  /** Everything that it lists and that was found, in its order. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  public List<Path> sources() {
    return files.stream().filter(each -> FileKind.of(each).isSource()).toList();
  }

  /** The names of the files that it lists and that are nowhere to be found. */
  public List<String> absent() {
    return List.copyOf(absent);
  }

  /** Verilog macros. */
  public Map<String, String> defines() {
    return Collections.unmodifiableMap(defines);
  }

  /** Values for the top's generics or parameters. */
  public Map<String, String> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** What it calls bits of the top's ports, such as "HSync" for {@code uo_out[7]}. */
  public Map<String, String> labels() {
    return Collections.unmodifiableMap(labels);
  }

  public OptionalDouble clockHz() {
    return clockHz;
  }
}
