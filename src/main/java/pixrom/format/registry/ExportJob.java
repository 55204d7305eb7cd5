package pixrom.format.registry;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.memory.LayoutOptions;
import pixrom.memory.Memory;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Recipe;
import pixrom.model.Scene;

/**
 * What a user asks for: a format, items by name, and options. The command, the panel and a recipe
 * each come down to one of these.
 *
 * @param items none means the first that fits the format
 */
public record ExportJob(Exporter exporter, List<String> items, Options options) {
  public ExportJob {
    items = List.copyOf(new LinkedHashSet<>(items));
  }

  public static ExportJob of(Recipe recipe) {
    return new ExportJob(
        Exporters.named(recipe.format()), recipe.items(), new Options(recipe.options()));
  }

  /** This job as a recipe that names its items, so that adding others never changes its output. */
  public Recipe toRecipe(Project project, String path) {
    List<Item> chosen = choose(project);
    return new Recipe(
        exporter.format().name(),
        chosen.stream().map(Item::name).toList(),
        path,
        options.only(applicable(chosen)).texts());
  }

  /** A name to suggest for the file. */
  public String usualFileName(Project project) {
    return exporter.fileStem(
            new ExportRequest(project, choose(project), Optional.empty(), "", options))
        + "."
        + exporter.format().extension();
  }

  public ExportJob withItems(List<String> names) {
    return new ExportJob(exporter, names, options);
  }

  public ExportJob withOptions(Options newOptions) {
    return new ExportJob(exporter, items, newOptions);
  }

  /** Whether a memory file's words would be written as they are, without reading them as items. */
  public boolean keepsWords() {
    return exporter.takesWords() && items.isEmpty() && !LayoutOptions.changesWords(options);
  }

  /**
   * Prepares the export. An option that has no effect on it is reported among the losses.
   *
   * @param fileName the file's name without its folder; empty for a pipe or the clipboard
   */
  public Export prepare(Project project, String fileName) {
    return prepare(project, choose(project), Optional.empty(), fileName);
  }

  /** Prepares the export of bare words, for a job that {@link #keepsWords}. */
  public Export prepare(Memory words, String fileName) {
    return prepare(Project.EMPTY, List.of(), Optional.of(words), fileName);
  }

  private Export prepare(
      Project project, List<Item> chosen, Optional<Memory> words, String fileName) {
    List<Option<?>> applicable = applicable(chosen);
    Options used = options.only(applicable);
    for (Option<?> option : applicable) {
      used.get(option);
    }
    Export export = exporter.prepare(new ExportRequest(project, chosen, words, fileName, used));
    List<String> losses = new ArrayList<>();
    for (String name : options.texts().keySet()) {
      if (!used.texts().containsKey(name)) {
        losses.add(unused(name, chosen));
      }
    }
    losses.addAll(export.losses());
    return new Export(export.content(), export.sideFiles(), losses, export.memories());
  }

  /** The items that are meant, refusing any that the format cannot hold. */
  public List<Item> choose(Project project) {
    ExportFormat format = exporter.format();
    if (items.size() > 1 && !exporter.takesSeveral()) {
      throw new InputException(
          format.name() + " holds one item, and " + items.size() + " are named",
          "Export them one by one, or use one of "
              + Exporters.names(Exporters.all().stream().filter(Exporter::takesSeveral).toList())
              + ".");
    }
    if (items.isEmpty()) {
      return List.of(firstThatFits(project));
    }
    List<Item> chosen = new ArrayList<>();
    for (String name : items) {
      Item item = project.find(name).orElseThrow(() -> missing(name, project));
      if (!format.holds(item)) {
        throw unfit(item);
      }
      chosen.add(item);
    }
    return chosen;
  }

  private Item firstThatFits(Project project) {

    Item fallback = null;
    for (Item item : project.items()) {
      if (exporter.format().holds(item)) {
        if (exporter.prefers(item)) {
          return item;
        }
        fallback = fallback == null ? item : fallback;
      }
    }
    if (fallback == null) {
      throw project.items().isEmpty()
          ? new InputException("there is nothing to export", "Draw or import something first.")
          : unfit(project.items().get(0));
    }
    return fallback;
  }

  private List<Option<?>> applicable(List<Item> chosen) {
    if (chosen.isEmpty()) {
      return Exporters.options(List.of(exporter));
    }
    List<Option<?>> applicable = new ArrayList<>();
    for (Item item : chosen) {
      applicable.addAll(exporter.options(item.kind()));
    }
    return applicable;
  }

  private String unused(String name, List<Item> chosen) {
    Option<?> option =
        Exporters.options().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no option called \"" + name + "\"",
                        "Remove it, or update pixrom."));
    options.get(option);
    return "--"
        + name
        + " has no effect on "
        + (chosen.isEmpty() ? "" : "a " + chosen.get(0).kind().word() + " as ")
        + exporter.format().name()
        + ".";
  }

  private InputException unfit(Item item) {
    String kinds =
        exporter.format().kinds().stream()
            .map(Item.Kind::word)
            .collect(Collectors.joining(" or a "));
    return new InputException(
        exporter.format().name()
            + " holds a "
            + kinds
            + ", and \""
            + item.name()
            + "\" is a "
            + item.kind().word(),
        item instanceof Scene
            ? "Use pixrom render or pixrom kit for a scene."
            : "Use one of " + Exporters.names(Exporters.holding(item)) + ".");
  }

  private static InputException missing(String name, Project project) {
    return new InputException(
        "there is no item called \"" + name + "\"",
        project.items().stream()
            .map(item -> "\"" + item.name() + "\"")
            .collect(Collectors.joining(", ", "Choose one of ", ".")));
  }
}
