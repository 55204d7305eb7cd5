package pixrom.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.Node;

/** Nodes of one kind, only as many as are in sight, which are reused as a view scrolls. */
final class Pool<T extends Node> {
  private final ObservableList<Node> children;
  private final Supplier<T> maker;
  private final List<T> nodes = new ArrayList<>();

  /** {@code children} are those of the parent that shows the nodes. */
  Pool(ObservableList<Node> children, Supplier<T> maker) {
    this.children = children;
    this.maker = maker;
  }

  /** Shows this many, and hides the rest. One that is hidden still hears the end of its drag. */
  void resize(int count) {
    while (nodes.size() < count) {
      T node = maker.get();
      nodes.add(node);
      children.add(node);
      // This is called during layout, when the frame's styling is already over.
      node.applyCss();
    }
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).setVisible(i < count);
    }
  }

  T get(int index) {
    return nodes.get(index);
  }
}
