package pixrom.engine.code;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.engine.plan.Task;

/**
 * Gives each cell and each kept node a slot in one array, and records which tasks read what. The
 * cells come first, in their given order, so that state can move from one compilation to the next.
 */
final class SlotMap {
  private final ProgramHost host;
  private final Map<Object, Integer> slots = new IdentityHashMap<>();
  private final Map<Object, Set<Task>> readers = new IdentityHashMap<>();
  private final Map<Node, long[]> roms = new HashMap<>();
  private int size;

  SlotMap(Collection<Signal> cells, ProgramHost host) {
    this.host = host;
    cells.forEach(this::slot);
  }

  int size() {
    return size;
  }

  int newSlot() {
    return newSlots(1);
  }

  /** The first of several in a row. */
  int newSlots(int count) {
    size += count;
    return size - count;
  }

  /** The slot of a cell or a kept node. */
  int slot(Object value) {
    return slots.computeIfAbsent(value, key -> newSlot());
  }

  /** The same, for a task that must run again when it changes. */
  int read(Object value, Task task) {
    watch(value, task);
    return slot(value);
  }

  void watch(Object value, Task task) {
    readers.computeIfAbsent(value, key -> new LinkedHashSet<>()).add(task);
  }

  Set<Task> readers(Object value) {
    return readers.getOrDefault(value, Set.of());
  }

  long[] memory(Node array, Task task) {
    if (array.isConstant()) {
      return roms.computeIfAbsent(array, rom -> new BitBuffer(rom.bits()).words());
    }
    watch(array.signal(), task);
    return host.ram(array.signal()).words();
  }
}
