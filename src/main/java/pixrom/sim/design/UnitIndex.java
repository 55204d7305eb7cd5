package pixrom.sim.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pixrom.sim.project.ConstraintFile;
import pixrom.sim.project.DesignFolder;
import pixrom.sim.project.FileKind;
import pixrom.sim.project.FileNames;
import pixrom.syntax.Outline;

/** Every unit and every constraint file in a folder. */
final class UnitIndex {
  private final DesignFolder folder;
  private final Map<String, List<SourceUnit>> byName = new LinkedHashMap<>();
  private final Map<String, List<SourceUnit>> users = new HashMap<>();
  private final Map<Path, ConstraintFile> constraints = new HashMap<>();

  UnitIndex(DesignFolder folder, List<Outline> outlines) {
    this.folder = folder;
    for (Outline outline : outlines) {
      Path file = Path.of(outline.place().file().name());
      SourceUnit unit = new SourceUnit(outline, file, folder.kindOf(file), pathInFolder(file));
      byName.computeIfAbsent(SourceUnit.key(unit.name()), key -> new ArrayList<>()).add(unit);
      outline.uses().stream()
          .map(use -> SourceUnit.key(use.unit()))
          .distinct()
          .forEach(key -> users.computeIfAbsent(key, each -> new ArrayList<>()).add(unit));
    }
  }

  private String pathInFolder(Path file) {
    Path whole = FileNames.identity(file);
    return folder.named().stream()
        .filter(Files::isDirectory)
        .map(FileNames::identity)
        .filter(whole::startsWith)
        .map(root -> root.relativize(whole).toString())
        .findFirst()
        .orElse(FileNames.name(file));
  }

  DesignFolder folder() {
    return folder;
  }

  List<SourceUnit> units() {
    return byName.values().stream().flatMap(List::stream).toList();
  }

  /** The declarations of a name, in any letter case. */
  List<SourceUnit> named(String name) {
    return byName.getOrDefault(SourceUnit.key(name), List.of());
  }

  /** The units that instantiate one of this name, benches left out. */
  List<SourceUnit> usersOf(SourceUnit unit) {
    return users.getOrDefault(SourceUnit.key(unit.name()), List.of()).stream()
        .filter(user -> user.hasPorts() && !user.name().equalsIgnoreCase(unit.name()))
        .filter(
            user ->
                !user.isNamedAsBench() || unit.isNamedAsBench() || user.monitorLikelihood() == 2)
        .toList();
  }

  static boolean holdsConstraints(Path file) {
    return FileKind.of(file) == FileKind.CONSTRAINTS || FileNames.extension(file).equals("qsf");
  }

  ConstraintFile constraints(Path file) {
    return constraints.computeIfAbsent(
        file, path -> new ConstraintFile(path, folder.text(path).text()));
  }
}
