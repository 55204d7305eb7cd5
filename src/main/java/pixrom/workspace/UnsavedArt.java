package pixrom.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import pixrom.board.kit.Kit;
import pixrom.format.Content;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Project;

/**
 * What one project's recipes and kits would now write into a design's files. Nothing is written. A
 * file that holds a user's own work stays as it is.
 */
public final class UnsavedArt {
  private final OwnFiles own;

  /** What files held when they matched a recipe, which makes them its own on any computer. */
  private final Map<Path, String> matchedFiles = new ConcurrentHashMap<>();

  /**
   * The kits that have matched the project, which shows that they are its own if it has no file.
   */
  private final Set<Path> matchedKits = ConcurrentHashMap.newKeySet();

  public UnsavedArt(OwnFiles own) {
    this.own = own;
  }

  /** Another project has been opened. */
  public void forget() {
    matchedFiles.clear();
    matchedKits.clear();
  }

  /**
   * The new text of each of a design's files that would change, by its absolute path.
   *
   * @param feedback hears why a kit of the project cannot be made just now
   */
  public Map<String, String> of(
      Project project, Optional<Path> projectFile, List<Path> designFiles, Feedback feedback) {
    Map<Path, Path> byPlace = new HashMap<>();
    designFiles.forEach(file -> byPlace.put(Recipes.located(file), file));
    Map<Path, Content> outputs = new HashMap<>(ofRecipes(project, projectFile));
    outputs.keySet().retainAll(byPlace.keySet());
    outputs.entrySet().removeIf(output -> !replaces(output.getValue(), output.getKey()));
    byPlace.keySet().stream()
        .filter(
            file ->
                file.getNameCount() > 1
                    && file.getName(file.getNameCount() - 2).toString().equals("rtl"))
        .map(file -> file.resolveSibling("..").normalize())
        .distinct()
        .forEach(
            kit -> outputs.putAll(ofKit(project, projectFile, kit, byPlace.keySet(), feedback)));
    Map<String, String> texts = new HashMap<>();
    byPlace.forEach(
        (place, file) ->
            Stream.ofNullable(outputs.get(place))
                .forEach(
                    content ->
                        texts.put(file.toAbsolutePath().normalize().toString(), content.toText())));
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
        matchedFiles.put(file, sum);
        return false;
      }
      return sum.equals(matchedFiles.get(file)) || !own.wouldKeep(file, content);
    } catch (IOException gone) {
      return false;
    }
  }

  private Map<Path, Content> ofKit(
      Project project,
      Optional<Path> projectFile,
      Path folder,
      Set<Path> files,
      Feedback feedback) {
    KitOrder order = KitFolder.orderIn(folder).orElse(null);
    if (order == null) {
      return Map.of();
    }
    boolean ours =
        matchedKits.contains(folder)
            || (projectFile.isPresent() && order.source().equals(KitOrder.sourceName(projectFile)));
    Map<Path, Content> outdated = new HashMap<>();
    try {
      Kit kit = order.kit(order.stage(project, Feedback.NONE), folder, Feedback.NONE);
      outdated.putAll(new KitFolder(folder, kit, Feedback.NONE).outdated());
    } catch (InputException refusal) {
      if (ours) {
        feedback.warn("The drawing does not fit the kit: " + refusal.getMessage());
      }
      return Map.of();
    }
    if (outdated.isEmpty()) {
      matchedKits.add(folder);
    } else if (ours && outdated.keySet().stream().anyMatch(Files::notExists)) {
      feedback.warn("The project now needs files that the kit lacks: write the kit again.");
      return Map.of();
    }
    outdated.keySet().retainAll(ours ? files : Set.of());
    return outdated;
  }
}
