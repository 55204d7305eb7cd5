package pixrom.format.registry;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pixrom.format.Export;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.Swaps;
import pixrom.format.memory.LayoutOptions;
import pixrom.memory.Memory;
import pixrom.model.Item;
import pixrom.model.Mention;
import pixrom.model.Project;
import pixrom.model.Recipe;
import pixrom.model.Sprite;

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
    List<String> losses = new ArrayList<>(checkOptions(chosen));
    Options used = options.only(applicable(chosen));
    if (used.get(ExportOptions.TRANSPARENT_FIRST)
        && chosen.stream().noneMatch(Sprite.class::isInstance)) {
      losses.add(ExportOptions.TRANSPARENT_FIRST.mention() + " has no effect: it is for sprites.");
    }
    List<Item> shown = Swaps.shown(chosen, used);
    losses.addAll(Swaps.losses(exporter, shown, used));
    List<Item> ordered =
        shown.stream()
            .map(
                item ->
                    item instanceof Sprite sprite ? ExportOptions.reordered(sprite, used) : item)
            .toList();
    Export export =
        TileFiles.prepare(exporter, new ExportRequest(project, ordered, words, fileName, used));
    losses.addAll(export.losses());
    return new Export(export.content(), export.sideFiles(), losses, export.memories());
  }

  /** The items that are meant, refusing any that the format cannot hold. */
  public List<Item> choose(Project project) {
    ItemChoice choice = new ItemChoice(project, exporter);
    return items.isEmpty() ? List.of(choice.firstThatFits(options)) : choice.named(items);
  }

  /**
   * Refuses any option that cannot be read, and gives a sentence for each that has no effect.
   *
   * @param chosen none for bare words
   */
  public List<String> checkOptions(List<Item> chosen) {
    List<Option<?>> applicable = applicable(chosen);
    applicable.forEach(options::get);
    Set<String> used = options.only(applicable).texts().keySet();
    String subject = chosen.isEmpty() ? "" : "a " + chosen.get(0).kind().word() + " as ";
    List<String> unused = new ArrayList<>();
    for (String name : options.texts().keySet()) {
      if (!used.contains(name)) {
        options.get(Exporters.option(name));
        unused.add(
            Mention.of(name) + " has no effect on " + subject + exporter.format().name() + ".");
      }
    }
    return unused;
  }

  private List<Option<?>> applicable(List<Item> chosen) {
    if (chosen.isEmpty()) {
      return Exporters.options(List.of(exporter)).stream()
          .filter(option -> !option.name().equals(ExportOptions.SWAP.name()))
          .toList();
    }
    List<Option<?>> applicable = new ArrayList<>();
    for (Item item : chosen) {
      applicable.addAll(Exporters.options(exporter, item.kind()));
    }
    return applicable;
  }
}
