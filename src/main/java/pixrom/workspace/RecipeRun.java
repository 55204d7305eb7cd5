package pixrom.workspace;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.registry.ExportJob;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.Recipe;

/**
 * All of a project's recipes, prepared but not yet written. A fault in any of them is found here,
 * before the first file is touched.
 */
public final class RecipeRun {
  /** One output, and whether it had to be written. */
  public record Outcome(Path file, boolean written) {}

  private final Optional<Path> folder;
  private final Map<Path, Content> contents = new LinkedHashMap<>();

  /** Where each output lands, by that path in lower case. */
  private final Map<String, Path> destinations = new HashMap<>();

  private final List<String> losses = new ArrayList<>();

  private RecipeRun(Optional<Path> folder) {
    this.folder = folder;
  }

  /** Prepares the recipes of a project, which has no file if it has never been saved. */
  public static RecipeRun prepare(Project project, Optional<Path> projectFile) {
    if (project.recipes().isEmpty()) {
      throw new InputException(
          "the project has no export recipes",
          "Save an export in the editor, or add "
              + Parameter.SAVE_RECIPE
              + " to an export command.");
    }
    RecipeRun run = new RecipeRun(projectFile.map(Recipes::folderOf));
    for (Recipe recipe : project.recipes()) {
      try {
        Path file = run.target(recipe);
        Export export = ExportJob.of(recipe).prepare(project, String.valueOf(file.getFileName()));
        ExportFiles files = ExportFiles.of(export, file);
        files.check(projectFile.stream().toList());
        files.contents().forEach(run::add);
        export.losses().forEach(loss -> run.losses.add(recipe.path() + ": " + loss));
      } catch (InputException fault) {
        throw fault.at("recipe for " + recipe.path());
      }
    }
    return run;
  }

  private Path target(Recipe recipe) {
    Path target;
    try {
      target =
          Recipes.absolutePath(recipe)
              .orElseGet(
                  () ->
                      folder
                          .orElseThrow(
                              () ->
                                  new InputException(
                                      "its path is relative to a project that has no file",
                                      "Save the project first."))
                          .resolve(recipe.path()))
              .normalize();
    } catch (InvalidPathException e) {
      throw new InputException("that cannot be a file's name here", "Save the export again.");
    }
    if (target.getFileName() == null || Files.isDirectory(target)) {
      throw new InputException("its path is a folder", "Save the export again, with a file name.");
    }
    return Recipes.located(target);
  }

  private void add(Path file, Content content) {
    Path destination = AtomicFile.destination(file);
    Path earlier = destinations.put(destination.toString().toLowerCase(Locale.ROOT), destination);
    if (contents.put(file, content) != null
        || (earlier != null && Spared.isSameFile(earlier, destination))) {
      throw new InputException(
          "another recipe writes " + file.getFileName() + " too", "Remove one of the two.");
    }
    if (earlier != null) {
      losses.add(
          earlier
              + " and "
              + destination
              + " differ only in letter case. On Windows and macOS they are one file.");
    }
  }

  /** Every output, side files included. */
  public List<Path> files() {
    return List.copyOf(contents.keySet());
  }

  Map<Path, Content> contents() {
    return contents;
  }

  /** The outputs that now hold a user's work, which writing would keep beside them. */
  public List<Path> occupied(OwnFiles own) {
    return contents.entrySet().stream()
        .filter(output -> own.wouldKeep(output.getKey(), output.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** What the formats drop or change, each with its recipe's path. */
  public List<String> losses() {
    return List.copyOf(losses);
  }

  /**
   * The outputs that a project from someone else must not write unasked: those outside its folder,
   * by name or through a link, and hidden ones such as {@code .git/config}.
   */
  public List<Path> needingConsent() {
    return contents.keySet().stream().filter(file -> !isInside(file)).toList();
  }

  private boolean isInside(Path file) {
    Path real = Recipes.real(file);
    if (folder.isEmpty() || !real.startsWith(folder.get())) {
      return false;
    }
    for (Path part = real;
        !part.equals(folder.get());
        part = Objects.requireNonNull(part.getParent())) {
      // A link that is still there leads to nothing yet, and writing would create its far end.
      if (Files.isSymbolicLink(part) || String.valueOf(part.getFileName()).startsWith(".")) {
        return false;
      }
    }
    return true;
  }

  /**
   * Writes each output whose content has changed. The caller has got any consent that is needed.
   */
  public List<Outcome> write(OwnFiles own, Feedback feedback) {
    List<Outcome> outcomes = new ArrayList<>();
    contents.forEach(
        (file, content) -> {
          feedback.progress((double) outcomes.size() / contents.size());
          AtomicFile.createFolders(Objects.requireNonNull(file.getParent()));
          outcomes.add(new Outcome(file, own.writeIfChanged(file, content, feedback)));
        });
    return outcomes;
  }
}
