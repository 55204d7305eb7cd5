package pixrom.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.format.project.ProjectFile;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.Recipe;

/**
 * Imported items on their way into a project file. Repeating an import with changed art is silent
 * and leaves nothing behind; one that would lose anything else keeps the old file, and says so.
 */
public final class ProjectImport {
  private static final int MOST_NAMES = 8;

  private final Path file;
  private final Ledger ledger;
  private final Map<String, Path> origins = new HashMap<>();
  private Project incoming = Project.EMPTY;

  public ProjectImport(Path file, UserFolders folders) {
    this.file = file;
    ledger = new Ledger(folders);
  }

  /** Takes one file's items, renaming those whose names an earlier file took. */
  public void take(Project part, Path origin) {
    incoming = incoming.equals(Project.EMPTY) ? part : incoming.plus(part);
    incoming.items().forEach(item -> origins.putIfAbsent(item.name(), origin));
  }

  /** Makes the file a project of just these items. Call it in the file's {@link FileTurn}. */
  public void replace(Feedback feedback) {
    if (isVacant()) {
      write(incoming);
      return;
    }
    Project old;
    try {
      old = ProjectStore.read(file);
    } catch (InputException unreadable) {
      writeKeeping(incoming, "held something other than a project that can be read", "", feedback);
      return;
    }
    boolean isSource = origins.values().stream().anyMatch(each -> Spared.isSameFile(each, file));
    boolean sameItems = kinds(old).equals(kinds(incoming));
    List<Item> lost =
        old.items().stream().filter(item -> !incoming.items().contains(item)).toList();
    if (lost.isEmpty() || (sameItems && !isSource)) {
      write(withRecipesOf(old));
      if (!sameItems && !old.items().isEmpty()) {
        feedback.warn(file + " was replaced. It still holds " + names(old.items()) + ".");
      }
    } else {
      String hint = " To add to a project, use " + Parameter.ADD + ".";
      writeKeeping(withRecipesOf(old), "held " + names(lost), isSource ? "" : hint, feedback);
    }
  }

  /**
   * Adds these items to the file's, each in the place of any of its name, so that scenes and
   * recipes get the new art. Call it in the file's {@link FileTurn}.
   */
  public void add(Feedback feedback) {
    if (isVacant()) {
      write(incoming);
      return;
    }
    Project old = ProjectStore.read(file);
    List<Item> lost = new ArrayList<>();
    for (Item item : incoming.items()) {
      Optional<Item> namesake = old.find(item.name()).filter(each -> !each.equals(item));
      namesake.ifPresent(each -> requireSameKind(each, item));
      namesake.filter(each -> !ledger.sumsAt(place(each)).contains(sum(each))).ifPresent(lost::add);
    }
    if (lost.isEmpty()) {
      write(joined(old));
    } else {
      writeKeeping(joined(old), "held another " + names(lost), "", feedback);
    }
  }

  private void requireSameKind(Item present, Item item) {
    if (present.kind() != item.kind()) {
      throw new InputException(
              "it has a %s called \"%s\", and the new %s has that name too"
                  .formatted(present.kind().word(), item.name(), item.kind().word()),
              "Rename one of them.")
          .inFile(file.toString());
    }
  }

  private Project joined(Project old) {
    Project recolored = old;
    for (Palette shared : incoming.all(Palette.class)) {
      recolored = recolored.with(shared);
    }
    Project base = recolored;
    return base.withItems(
        Stream.concat(
                base.items().stream().map(item -> incoming.find(item.name()).orElse(item)),
                incoming.items().stream().filter(item -> base.indexOf(item.name()) < 0))
            .toList());
  }

  /** The old board stays, and each recipe that has its items, unless a new one writes its file. */
  private Project withRecipesOf(Project old) {
    List<String> taken = incoming.recipes().stream().map(Recipe::path).toList();
    Map<String, Item.Kind> before = kinds(old);
    Map<String, Item.Kind> after = kinds(incoming);
    Stream<Recipe> kept =
        old.recipes().stream()
            .filter(recipe -> !taken.contains(recipe.path()))
            .filter(
                recipe ->
                    (recipe.items().isEmpty() ? before.keySet() : recipe.items())
                        .stream().allMatch(name -> after.get(name) == before.get(name)));
    return new Project(
        incoming.items(),
        Stream.concat(incoming.recipes().stream(), kept).toList(),
        incoming.board().or(old::board));
  }

  private boolean isVacant() {
    return !Files.isRegularFile(file) || file.toFile().length() == 0;
  }

  private void writeKeeping(Project project, String loss, String hint, Feedback feedback) {
    Path copy = Backup.beside(file, () -> write(project));
    feedback.warn(file + " " + loss + ". That file is kept as " + copy + "." + hint);
  }

  private void write(Project project) {
    AtomicFile.write(file, out -> ProjectFile.write(project, out));
    if (Files.isRegularFile(file)) {
      ledger.record(
          incoming.items().stream().collect(Collectors.toMap(this::place, ProjectImport::sum)));
    }
  }

  /** An item is an import's own only in this project, and only if it came from the same file. */
  private String place(Item item) {
    Path origin = AtomicFile.destination(Objects.requireNonNull(origins.get(item.name())));
    return AtomicFile.destination(file) + ": " + item.name() + " from " + origin;
  }

  private static String sum(Item item) {
    return Fingerprint.of(out -> ProjectFile.writeAlone(item, out)).sum();
  }

  private static Map<String, Item.Kind> kinds(Project project) {
    return project.items().stream().collect(Collectors.toMap(Item::name, Item::kind));
  }

  private static String names(List<Item> items) {
    return items.stream()
            .limit(MOST_NAMES)
            .map(item -> item.kind().word() + " \"" + item.name() + "\"")
            .collect(Collectors.joining(", "))
        + (items.size() > MOST_NAMES ? " and " + (items.size() - MOST_NAMES) + " more" : "");
  }
}
