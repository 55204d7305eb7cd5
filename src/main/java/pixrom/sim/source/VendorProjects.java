package pixrom.sim.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what is needed from vendors' project and constraint files. */
final class VendorProjects {
  private static final Pattern QUARTUS_TOP =
      Pattern.compile("(?m)^\\s*set_global_assignment\\s+-name\\s+TOP_LEVEL_ENTITY\\s+\"?(\\w+)");
  private static final Pattern VIVADO_TOP = Pattern.compile("Name=\"TopModule\" Val=\"([^\"]+)\"");
  private static final Pattern VIVADO_FILE = Pattern.compile("\\s*Path=\"([^\"]+)\"");
  private static final Pattern PERIOD =
      Pattern.compile("-period\\s+[\"{]?(\\d*\\.?\\d+)\\s*(?i:(mhz|ps)|ns)?");

  private VendorProjects() {}

  /**
   * A Vivado project.
   *
   * @param files the design sources and constraints that it lists and that exist
   */
  record Vivado(Path file, Optional<String> top, List<Path> files) {
    /** Vivado leaves removed sources on disk, so its list replaces what lies in its folders. */
    void applyTo(List<Path> found) {
      if (files.stream().anyMatch(listed -> SourceLanguage.of(listed).isPresent())) {
        Path own = FileNames.identity(sourcesOf(file));
        found.removeIf(
            path ->
                FileNames.identity(path).startsWith(own)
                    && FileNames.extension(path).matches("vhdl?|s?v|xdc"));
        found.addAll(files);
      }
    }
  }

  static Optional<String> quartusTop(Path settings) {
    return first(QUARTUS_TOP, SourceText.read(settings));
  }

  static Vivado vivado(Path project) {
    Optional<String> top = Optional.empty();
    List<Path> files = new ArrayList<>();
    for (String fileSet : SourceText.read(project).split("<FileSet ")) {
      if (fileSet.contains("Type=\"DesignSrcs\"") || fileSet.contains("Type=\"Constrs\"")) {
        top = top.or(() -> first(VIVADO_TOP, fileSet));
        Arrays.stream(fileSet.split("<File "))
            .filter(entry -> !entry.contains("\"UserDisabled\" Val=\"1\""))
            .flatMap(
                entry -> first(VIVADO_FILE, entry).flatMap(path -> resolve(project, path)).stream())
            .filter(Files::isRegularFile)
            .forEach(files::add);
      }
    }
    return new Vivado(project, top, files);
  }

  private static Optional<Path> resolve(Path project, String written) {
    Path base = written.startsWith("$PSRCDIR") ? sourcesOf(project) : FileNames.folderOf(project);
    return FileNames.resolve(base, written.replaceFirst("^\\$\\w+/", "").replace("&amp;", "&"));
  }

  private static Path sourcesOf(Path project) {
    return project.resolveSibling(FileNames.name(project).replaceFirst("\\.\\w+$", ".srcs"));
  }

  /** The rate in hertz that an XDC or SDC file's {@code create_clock} gives to a port. */
  static OptionalDouble clockHz(Path constraints, String port) {
    Pattern target = Pattern.compile("(?i)(?<![\\w-])" + Pattern.quote(port) + "(?!\\w)");
    for (String line : SourceText.read(constraints).replaceAll("\\\\\\R", " ").split("\\R")) {
      for (String command : line.replaceFirst("#.*", "").split(";")) {
        Matcher period = PERIOD.matcher(command);
        if (command.strip().startsWith("create_clock")
            && target.matcher(command.replaceFirst("-name\\s+\\S+", "")).find()
            && period.find()
            && Double.parseDouble(period.group(1)) > 0) {
          return OptionalDouble.of(hertz(Double.parseDouble(period.group(1)), period.group(2)));
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static double hertz(double period, @Nullable String unit) {
    if ("mhz".equalsIgnoreCase(unit)) {
      return period * 1e6;
    }
    return (unit == null ? 1e9 : 1e12) / period;
  }

  private static Optional<String> first(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
  }
}
