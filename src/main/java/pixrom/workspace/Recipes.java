package pixrom.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import pixrom.format.registry.ExportJob;
import pixrom.model.Lists;
import pixrom.model.Project;
import pixrom.model.Recipe;

/** Keeps a project's export recipes, whose paths are relative to the folder of its file. */
public final class Recipes {
  private Recipes() {}

  /**
   * The project with a recipe for this export, in place of any that wrote the same file.
   *
   * @param projectFile empty for a project that has not been saved; the path is then absolute
   */
  public static Project with(
      Project project, Optional<Path> projectFile, ExportJob job, Path target) {
    Path absolute = located(target);
    Recipe recipe =
        job.toRecipe(
            project, projectFile.map(file -> relative(file, absolute)).orElse(slashed(absolute)));
    List<Recipe> recipes = project.recipes();
    int old = recipes.stream().map(Recipe::path).toList().indexOf(recipe.path());
    return project.withRecipes(
        old < 0 ? Lists.appended(recipes, recipe) : Lists.replaced(recipes, old, recipe));
  }

  /** The project as it should be saved in a file: with every absolute path made relative to it. */
  public static Project relativeTo(Path projectFile, Project project) {
    return project.withRecipes(
        project.recipes().stream()
            .map(
                recipe ->
                    absolutePath(recipe)
                        .map(path -> recipe.withPath(relative(projectFile, path)))
                        .orElse(recipe))
            .toList());
  }

  /** The folder that paths are relative to, with every link followed. */
  static Path folderOf(Path projectFile) {
    return Objects.requireNonNull(real(projectFile.toAbsolutePath()).getParent());
  }

  /** A file's absolute path with the links in its folder followed, but not the file's own. */
  public static Path located(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    return folder == null ? absolute : real(folder).resolve(absolute.getFileName()).normalize();
  }

  /** A path with the links followed in as much of it as exists. */
  static Path real(Path path) {
    Deque<Path> missing = new ArrayDeque<>();
    for (Path part = path; part != null; part = part.getParent()) {
      try {
        Path real = part.toRealPath();
        for (Path name : missing) {
          real = real.resolve(name);
        }
        return real.normalize();
      } catch (IOException notThere) {
        missing.push(Objects.requireNonNullElse(part.getFileName(), part));
      }
    }
    return path.normalize();
  }

  static Optional<Path> absolutePath(Recipe recipe) {
    try {
      return Optional.of(Path.of(recipe.path())).filter(Path::isAbsolute);
    } catch (InvalidPathException fromAnotherSystem) {
      return Optional.empty();
    }
  }

  private static String relative(Path projectFile, Path target) {
    Path folder = folderOf(projectFile);
    // On Windows there is no relative path to another drive.
    return slashed(
        Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target);
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
