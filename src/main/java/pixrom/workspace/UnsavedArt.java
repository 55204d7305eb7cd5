package pixrom.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import pixrom.format.Content;
import pixrom.model.InputException;
import pixrom.model.Project;

/** What a project's recipes and kits would now write into a design's files. Nothing is written. */
public final class UnsavedArt {
  private final OwnFiles own;

  /** What files held when they matched the project, which makes them its own on any computer. */
  private final Map<Path, String> matched = new ConcurrentHashMap<>();

  public UnsavedArt(OwnFiles own) {
    this.own = own;
  }

  /**
   * The new text of each of a design's files that would change, by its absolute path. A file that
   * holds a user's own work stays as it is.
   */
  public Map<String, String> of(
      Project project, Optional<Path> projectFile, List<Path> designFiles) {
    Map<Path, Path> byPlace = new HashMap<>();
    designFiles.forEach(file -> byPlace.put(Recipes.located(file), file));
    Map<Path, Content> outputs = new HashMap<>(ofRecipes(project, projectFile));
    Map<String, String> texts = new HashMap<>();
    byPlace.forEach(
        (place, file) -> {
          Content content = outputs.get(place);
          if (content != null && replaces(content, place)) {
            texts.put(file.toAbsolutePath().normalize().toString(), content.toText());
          }
        });
    return texts;
  }

  private static Map<Path, Content> ofRecipes(Project project, Optional<Path> projectFile) {
    try {
      return RecipeRun.prepare(project, projectFile).contents();
    } catch (InputException noneThatCanRun) {
      return Map.of();
    }
  }

  private boolean replaces(Content content, Path file) {
    try {
      byte[] present = Files.readAllBytes(file);
      String sum = UUID.nameUUIDFromBytes(present).toString();
      if (Arrays.equals(present, content.toBytes())) {
        matched.put(file, sum);
        return false;
      }
      return sum.equals(matched.get(file)) || !own.wouldKeep(file, content);
    } catch (IOException gone) {
      return false;
    }
  }
}
