package pixrom.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.memory.Memory;
import pixrom.model.Item;
import pixrom.model.Project;

/**
 * What to export.
 *
 * @param project where the items live, for those that refer to others
 * @param items of kinds that the format holds; one, unless the exporter takes several
 * @param words in place of items, for an exporter that takes words
 * @param fileName the name of the file to be written, without its folder; empty if there is none
 */
public record ExportRequest(
    Project project, List<Item> items, Optional<Memory> words, String fileName, Options options) {
  public ExportRequest {
    items = List.copyOf(items);
  }

  /** One item of a project. */
  public static ExportRequest of(Project project, Item item, Options options) {
    return new ExportRequest(project, List.of(item), Optional.empty(), "", options);
  }

  /** Words that are already laid out. */
  public static ExportRequest of(Memory words, Options options) {
    return new ExportRequest(Project.EMPTY, List.of(), Optional.of(words), "", options);
  }

  /** The first item. */
  public Item item() {
    return items.get(0);
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  /** Text written through a {@link CodeWriter}, without its comments if the user wants none. */
  public Content text(Syntax syntax, Consumer<CodeWriter> body) {
    return Content.of(get(ExportOptions.NO_COMMENTS) ? Syntax.BARE : syntax, body);
  }

  /** The name that the user wants in code, not yet made legal. */
  public String wantedName() {
    return get(ExportOptions.NAME)
        .orElse(items.isEmpty() ? words.orElseThrow().name() : item().name());
  }

  /** A name for a file beside this one: {@code bird_palette.mem} beside {@code bird.mem}. */
  public String sideFileName(String suffix, String usualExtension) {
    if (fileName.isEmpty()) {
      return Names.spell(wantedName()) + suffix + "." + usualExtension;
    }
    int dot = fileName.lastIndexOf('.');
    return dot <= 0
        ? fileName + suffix
        : fileName.substring(0, dot) + suffix + fileName.substring(dot);
  }
}
