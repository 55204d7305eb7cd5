package pixrom.sim.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.sim.project.FileKind;
import pixrom.sim.project.FileNames;
import pixrom.sim.wiring.MonitorNames;
import pixrom.syntax.Outline;

/** One declaration of an entity, a module or a schematic. A folder may hold several of a name. */
final class SourceUnit {
  private static final Pattern SPARE =
      Pattern.compile(
          "(?i).*(?<![a-z])(old|bak|backups?|copy|copia|kopie|unused|archived?|deprecated|delete"
              + "|trash|draft|副本)(?![a-z]).*|.*\\(\\d\\).*");
  private static final Pattern BENCH =
      Pattern.compile(
          "(?i)(.*[^a-z])?(tb|testbench(es)?|bench|sim|simulation|verilator)([^a-z].*)?|.*test_?bench.*");

  private final Outline outline;
  private final Path file;
  private final FileKind language;
  private final String inFolder;
  private int monitorLikelihood = -1;

  /**
   * @param inFolder the file's path from the folder that the user gave
   */
  SourceUnit(Outline outline, Path file, FileKind language, String inFolder) {
    this.language = language;
    this.outline = outline;
    this.file = file;
    this.inFolder = inFolder;
  }

  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  Outline outline() {
    return outline;
  }

  String name() {
    return outline.name();
  }

  Path file() {
    return file;
  }

  FileKind language() {
    return language;
  }

  List<String> ports() {
    return Stream.concat(outline.inputs().stream(), outline.outputs().stream()).toList();
  }

  boolean isBroken() {
    return outline.error().isPresent();
  }

  /** Whether it could be a chip's top. One with no ports is a bench, unless it is just broken. */
  boolean hasPorts() {
    return !ports().isEmpty() || (isBroken() && !isNamedAsBench() && !hasEmptyHeader());
  }

  boolean hasPorts(List<String> names) {
    Set<String> own = ports().stream().map(SourceUnit::key).collect(Collectors.toSet());
    return names.stream().map(SourceUnit::key).allMatch(own::contains);
  }

  private boolean hasEmptyHeader() {
    return Pattern.compile(
            "(?i)\\b(entity|module)\\s+" + Pattern.quote(name()) + "(\\s+is\\s+end\\b|\\s*;)")
        .matcher(outline.place().file().text())
        .find();
  }

  boolean isNamedAsBench() {
    return BENCH.matcher(name()).matches() || BENCH.matcher(inFolder).matches();
  }

  /** Whether its path says that it is an old version or a copy. */
  boolean isSpare() {
    return SPARE.matcher(inFolder).matches() || language != FileKind.of(file);
  }

  /** Whether it lists a board's syncs and leaves them alone, as its maker's template does. */
  boolean isTemplate() {
    return MonitorNames.includeSyncs(outline.idle());
  }

  /** Whether it has a monitor's pins and drives none of the colours, as work in progress does. */
  boolean drawsNothing() {
    List<String> driven = new ArrayList<>(outline.outputs());
    driven.removeAll(outline.idle());
    return monitorLikelihood() == 2 && MonitorNames.likelihood(driven) < 2;
  }

  boolean isMarkedFinal() {
    return key(inFolder).contains("final");
  }

  boolean namesItsFile() {
    return FileNames.stem(file).equalsIgnoreCase(name());
  }

  /** As {@link MonitorNames#isStage}. */
  boolean isStage() {
    return monitorLikelihood() > 0 && MonitorNames.isStage(outline.inputs(), outline.outputs());
  }

  /** As {@link MonitorNames#likelihood}. */
  int monitorLikelihood() {
    if (monitorLikelihood < 0) {
      monitorLikelihood = MonitorNames.likelihood(outline.outputs());
    }
    return monitorLikelihood;
  }
}
