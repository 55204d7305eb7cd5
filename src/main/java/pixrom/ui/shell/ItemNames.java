package pixrom.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pixrom.model.Item;
import pixrom.model.Project;

/** Notices renamed and new items as a project changes, for all that is kept by an item's name. */
final class ItemNames {
  private final List<ItemMemory<?>> memories = new ArrayList<>();
  private final List<Consumer<UnaryOperator<String>>> listeners = new ArrayList<>();
  private UnaryOperator<String> newName = UnaryOperator.identity();

  <T> ItemMemory<T> newMemory() {
    ItemMemory<T> memory = new ItemMemory<>();
    memories.add(memory);
    return memory;
  }

  void onRename(Consumer<UnaryOperator<String>> listener) {
    listeners.add(listener);
  }

  /** What an item is called after the steps that have been followed and not yet {@link #shown}. */
  String now(String name) {
    return newName.apply(name);
  }

  /** Follows a step that is made for the first time, whose new items start with nothing known. */
  void followNew(Project before, Project after) {
    if (!follow(before, after)) {
      for (int i = 0; i < after.items().size(); i++) {
        Item item = after.items().get(i);
        boolean inPlace = i < before.items().size() && isAlike(before.items().get(i), item);
        if (!inPlace && before.find(item.name()).filter(old -> isAlike(old, item)).isEmpty()) {
          memories.forEach(memory -> memory.remove(item.name()));
        }
      }
    }
  }

  private static boolean isAlike(Item one, Item other) {
    return one.name().equals(other.name()) && one.kind() == other.kind();
  }

  /** Follows one step, forwards or backwards, and says whether it was a rename. */
  boolean follow(Project before, Project after) {
    List<Item> was = before.items();
    List<Item> is = after.items();
    if (was.size() != is.size()) {
      return false;
    }
    int[] changed =
        IntStream.range(0, is.size()).filter(i -> !isAlike(was.get(i), is.get(i))).toArray();
    if (changed.length != 1 || was.get(changed[0]).kind() != is.get(changed[0]).kind()) {
      return false;
    }
    swap(was.get(changed[0]).name(), is.get(changed[0]).name());
    return true;
  }

  /** The new name may have been a deleted item's. Swapping keeps its memories for an undo. */
  private void swap(String from, String to) {
    UnaryOperator<String> swap = name -> name.equals(from) ? to : name.equals(to) ? from : name;
    UnaryOperator<String> earlier = newName;
    newName = name -> swap.apply(earlier.apply(name));
    memories.forEach(memory -> memory.rename(swap));
    listeners.forEach(listener -> listener.accept(swap));
  }

  /** Notes that the views have seen the new names. */
  void shown() {
    newName = UnaryOperator.identity();
  }

  void forgetAll() {
    memories.forEach(ItemMemory::clear);
  }
}
