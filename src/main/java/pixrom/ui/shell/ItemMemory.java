package pixrom.ui.shell;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Something that the editor remembers about each item, and that is no part of the project. It
 * follows a rename and its undo, outlasts a deletion that is undone, and never passes to a new item
 * of the same name or to another project. {@link Document#newMemory} makes one.
 */
public final class ItemMemory<T> {
  private Map<String, T> values = new HashMap<>();

  ItemMemory() {}

  public Optional<T> get(String item) {
    return Optional.ofNullable(values.get(item));
  }

  public void put(String item, T value) {
    values.put(item, value);
  }

  /** Forgets an item's value, and returns it. */
  public Optional<T> remove(String item) {
    return Optional.ofNullable(values.remove(item));
  }

  /** Changes every value, as those that hold names themselves need after a rename. */
  public void replaceAll(UnaryOperator<T> change) {
    values.replaceAll((item, value) -> change.apply(value));
  }

  void rename(UnaryOperator<String> newName) {
    Map<String, T> renamed = new HashMap<>();
    values.forEach((item, value) -> renamed.put(newName.apply(item), value));
    values = renamed;
  }

  void clear() {
    values.clear();
  }
}
