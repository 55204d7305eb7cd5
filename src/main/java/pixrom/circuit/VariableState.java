package pixrom.circuit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a variable holds at some point of a process: a start, pieces over it, and then stores. */
final class VariableState {
  final Pieces pieces = new Pieces();
  final List<Store> stores = new ArrayList<>();

  /** The branch in which it was declared, which need not undo its changes; null outside any. */
  final @Nullable Object home;

  /** Whether it matters which bits were assigned. If not, the start is changed in place. */
  private final boolean drives;

  private Node start;

  /** Stands for the start while a large constant is being filled, an element at a time. */
  private @Nullable BitBuffer filling;

  VariableState(Node start, boolean drives, @Nullable Object home) {
    this.start = start;
    this.drives = drives;
    this.home = home;
  }

  Node start() {
    if (filling != null) {
      start = Node.of(filling.toBits());
      filling = null;
    }
    return start;
  }

  /** Some bits, leaving the stores aside. */
  Node get(int lo, int width) {
    return pieces.isEmpty() ? fromStart(lo, width) : pieces.get(lo, width, this::fromStart);
  }

  private Node fromStart(int lo, int width) {
    return filling == null ? start.slice(lo, width) : Node.of(filling.slice(lo, width));
  }

  void put(int lo, Node value) {
    if (drives || !pieces.isEmpty()) {
      pieces.put(lo, value);
    } else if (value.width() == start.width()) {
      start = value;
      filling = null;
    } else if (start.isConstant() && value.isConstant()) {
      filling = (filling == null ? new BitBuffer(start.bits()) : filling).put(lo, value.bits());
    } else {
      pieces.put(lo, value);
    }
  }

  Node read(Location at) {
    Node value =
        at.isFixed()
            ? get(at.lo(), at.width())
            : (pieces.isEmpty() ? start() : get(0, start.width()))
                .pick(at.index(), at.stride(), at.lo(), at.width());
    for (Store store : stores) {
      value = store.seenBy(at, value);
    }
    return value;
  }
}
