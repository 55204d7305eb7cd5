package pixrom.model;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A saved export, to be repeated.
 *
 * @param items the names of what is exported; none means the first item that fits the format
 * @param path where to write, relative to the project file's folder, with forward slashes
 * @param options the format's options as they are typed on the command line, without dashes
 */
public record Recipe(
    String format, List<String> items, String path, SortedMap<String, String> options) {
  /** The option that names a palette swap, and so follows its renaming. */
  public static final String SWAP = "swap";

  public Recipe {
    items = List.copyOf(items);
    options = Collections.unmodifiableSortedMap(new TreeMap<>(options));
  }

  public Recipe withItems(List<String> newItems) {
    return new Recipe(format, newItems, path, options);
  }

  public Recipe withPath(String newPath) {
    return new Recipe(format, items, newPath, options);
  }
}
