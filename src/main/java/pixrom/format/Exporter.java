package pixrom.format;

import java.util.List;
import pixrom.hdl.Names;
import pixrom.model.Item;
import pixrom.model.Lists;

/** Writes one format. An exporter has no state, and is listed in the registry. */
public interface Exporter {
  ExportFormat format();

  /** The options that matter for this kind of item, in the order that a form shows them. */
  List<Option<?>> options(Item.Kind kind);

  /** Those for one item, which has one more if it has palette swaps. */
  default List<Option<?>> optionsFor(Item item) {
    List<String> swaps = Swaps.of(item);
    return swaps.isEmpty()
        ? options(item.kind())
        : Lists.appended(options(item.kind()), ExportOptions.swap(swaps));
  }

  /**
   * Works out what would be written and what would be lost, or refuses with an {@link
   * InputException}. Every refusal comes from here: writing the result can fail only as I/O does.
   */
  Export prepare(ExportRequest request);

  /** The name, without its extension, that tools or habit want this export's file to have. */
  default String fileStem(ExportRequest request) {
    return Names.spell(request.wantedName());
  }

  /** Whether to export this item by default. A shared palette is seldom what is wanted. */
  default boolean prefers(Item item) {
    return item.kind().isShowable();
  }

  /** Whether several items can go into one file. */
  default boolean takesSeveral() {
    return false;
  }

  /** Whether a file holds just one memory, so that a map's tiles and flags need files beside it. */
  default boolean holdsOneMemory() {
    return takesWords();
  }

  /** Whether it can write a memory file's words without knowing what they mean. */
  default boolean takesWords() {
    return false;
  }
}
