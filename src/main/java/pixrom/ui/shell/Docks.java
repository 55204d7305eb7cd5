package pixrom.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import pixrom.model.Item;
import pixrom.ui.widget.Action;

/**
 * The editor between its two columns of panels. Their sizes, and which are shown, are remembered.
 */
final class Docks {
  private static final int LEAST_EDITOR_WIDTH = 600;

  private final Workbench bench;
  private final StackPane centre = new StackPane();
  private final Column left;
  private final Column right;
  private @Nullable SplitPane split;

  Docks(Workbench bench) {
    this.bench = bench;
    left = new Column(Views.Side.LEFT, 160);
    right = new Column(Views.Side.RIGHT, 400);
    centre.setMinSize(0, 0);
    for (Views.Panel panel : bench.views().panels()) {
      bench.remember("panel." + panel.title().toLowerCase(Locale.ROOT), panel.wanted());
      panel.wanted().subscribe((was, now) -> arrange());
      panel.applies().subscribe((was, now) -> arrange());
      bench
          .actions()
          .add(PanelPlace.VIEW_WINDOW, Action.toggle(panel.title() + " panel", panel.wanted()));
    }
  }

  /** The docks, with the editor for an item in the middle. */
  Node around(Item item) {
    Node editor = bench.views().editor(item.kind());
    if (!centre.getChildren().contains(editor)) {
      centre.getChildren().setAll(editor);
    }
    if (split == null) {
      SplitPane made = new SplitPane();
      made.widthProperty().subscribe((was, now) -> placeDividers(made));
      split = made;
      arrange();
      return made;
    }
    return split;
  }

  private void arrange() {
    if (split == null) {
      return;
    }
    List<Node> columns = new ArrayList<>(List.of(centre));
    if (left.fill()) {
      columns.add(0, left.pane);
    }
    if (right.fill()) {
      columns.add(right.pane);
    }
    if (!split.getItems().equals(columns)) {
      split.getItems().setAll(columns);
      placeDividers(split);
    }
  }

  /** The columns keep their widths, and the editor takes what the window gains or loses. */
  private void placeDividers(SplitPane pane) {
    // In a narrow window the columns shrink too, as if they were in a wider one.
    double width =
        Math.max(
            pane.getWidth(),
            left.width + right.width + Math.min(LEAST_EDITOR_WIDTH, pane.getWidth()));
    if (pane.getItems().contains(left.pane)) {
      pane.setDividerPosition(0, left.width / width);
    }
    if (pane.getItems().contains(right.pane)) {
      pane.setDividerPosition(pane.getItems().size() - 2, 1 - right.width / width);
    }
  }

  void remember() {
    left.remember();
    right.remember();
  }

  /** One side's panels, one above the other. */
  private final class Column {
    private final Views.Side side;
    private final String key;
    private final SplitPane pane = new SplitPane();
    private int width;
    private int topPercent;

    Column(Views.Side side, int usualWidth) {
      this.side = side;
      key = "dock." + side.name().toLowerCase(Locale.ROOT);
      width = Math.max(80, bench.settings().getInt(key + ".width", usualWidth));
      topPercent = bench.settings().getInt(key + ".top", side == Views.Side.LEFT ? 62 : 50);
      pane.setOrientation(Orientation.VERTICAL);
      pane.setMinWidth(120);
      SplitPane.setResizableWithParent(pane, false);
      pane.parentProperty().flatMap(Node::parentProperty).subscribe(this::followDrags);
    }

    /** Only a drag of a divider is the user's choice; a small window also moves them. */
    private void followDrags(@Nullable Parent outer) {
      if (outer != null && outer.getProperties().put(key, true) == null) {
        outer.addEventFilter(MouseEvent.MOUSE_RELEASED, this::noteDrag);
      }
    }

    private void noteDrag(MouseEvent event) {
      boolean divider =
          event.getTarget() instanceof Node node
              && (isDivider(node) || isDivider(node.getParent()));
      if (divider && pane.getScene() != null) {
        width = (int) pane.getWidth();
        topPercent =
            pane.getDividers().isEmpty() ? topPercent : (int) (100 * pane.getDividerPositions()[0]);
      }
    }

    private static boolean isDivider(@Nullable Node node) {
      return node != null && node.getStyleClass().contains("split-pane-divider");
    }

    /** Shows the panels that are wanted and apply, and says whether there are any. */
    boolean fill() {
      List<Node> views =
          bench.views().panels().stream()
              .filter(panel -> panel.side() == side && panel.isShown())
              .map(panel -> panel.view().get())
              .toList();
      if (!pane.getItems().equals(views)) {
        pane.getItems().setAll(views);
        pane.setDividerPositions(topPercent / 100.0);
      }
      return !views.isEmpty();
    }

    void remember() {
      bench.settings().put(key + ".width", width);
      bench.settings().put(key + ".top", topPercent);
    }
  }
}
