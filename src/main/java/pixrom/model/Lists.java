package pixrom.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Changed copies of immutable lists. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> replaced(List<T> list, int index, T element) {
    return changed(list, copy -> copy.set(index, element));
  }

  public static <T> List<T> inserted(List<T> list, int index, T element) {
    return changed(list, copy -> copy.add(index, element));
  }

  public static <T> List<T> appended(List<T> list, T element) {
    return inserted(list, list.size(), element);
  }

  public static <T> List<T> removed(List<T> list, int index) {
    return changed(list, copy -> copy.remove(index));
  }

  /**
   * The list with the element at {@code from} taken out and put back so that it is at {@code to}.
   */
  public static <T> List<T> moved(List<T> list, int from, int to) {
    return changed(list, copy -> copy.add(to, copy.remove(from)));
  }

  private static <T> List<T> changed(List<T> list, Consumer<List<T>> change) {
    List<T> copy = new ArrayList<>(list);
    change.accept(copy);
    return List.copyOf(copy);
  }
}
