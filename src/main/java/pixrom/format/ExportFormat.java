package pixrom.format;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pixrom.model.Item;

/**
 * What users are told about a format that can be written.
 *
 * @param name as given to {@code -f} and stored in recipes
 * @param title a few words for a menu
 * @param summary one sentence on what is written and who reads it
 * @param extensions without dots, the usual one first
 * @param kinds the items that it can hold
 */
public record ExportFormat(
    String name,
    String title,
    String summary,
    List<String> extensions,
    Set<Item.Kind> kinds,
    Syntax syntax) {
  /** The kinds of item that can become words or a picture. */
  public static final Set<Item.Kind> ALL_BUT_SCENES =
      Set.copyOf(Arrays.stream(Item.Kind.values()).filter(Item.Kind::isExportable).toList());

  public ExportFormat {
    extensions = List.copyOf(extensions);
    kinds = Collections.unmodifiableSet(EnumSet.copyOf(kinds));
  }

  public String extension() {
    return extensions.get(0);
  }

  public boolean holds(Item item) {
    return kinds.contains(item.kind());
  }
}
