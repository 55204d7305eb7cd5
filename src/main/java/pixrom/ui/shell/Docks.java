package pixrom.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pixrom.edit.EditState;
import pixrom.model.Item;

/**
 * The task's view between its two columns of panels. The sizes that the user gives them are
 * remembered.
 */
final class Docks extends SplitPane {
  private static final int LEAST_EDITOR_WIDTH = 600;

  private final Workbench bench;
  private final StackPane editor = new StackPane();
  private final StackPane centre = new StackPane(editor);
  private final Column left;
  private final Column right;
  private boolean misplaced;

  Docks(Workbench bench) {
    this.bench = bench;
    left = new Column(Views.Side.LEFT, 192, Optional.of(Views.Side.CORNER));
    right = new Column(Views.Side.RIGHT, 400, Optional.empty());
    centre.setMinSize(0, 0);
    editor.managedProperty().bind(editor.visibleProperty());
    for (Views.Panel panel : bench.views().panels()) {
      panel.wanted().subscribe((was, now) -> arrange());
      panel.applies().subscribe((was, now) -> arrange());
    }
    bench.views().taskProperty().subscribe((was, now) -> arrange());
    bench.document().derive(Docks::kindOf).subscribe(kind -> arrange());
    widthProperty().subscribe((was, now) -> misplaced = true);
    addEventFilter(MouseEvent.MOUSE_RELEASED, this::noteDrag);
  }

  private static Optional<Item.Kind> kindOf(EditState state) {
    return state.item().map(Item::kind);
  }

  private void arrange() {
    Views views = bench.views();
    Optional<Item.Kind> kind = kindOf(bench.document().state());
    Optional<Node> cover = views.viewOf(views.taskProperty().get());
    hold(editor.getChildren(), List.of(kind.map(views::editor).orElseGet(views::startPage)));
    editor.setVisible(cover.isEmpty());
    hold(centre.getChildren(), Stream.concat(Stream.of(editor), cover.stream()).toList());
    List<Node> columns = new ArrayList<>(List.of(centre));
    if (left.fill()) {
      columns.add(0, left.box);
    }
    if (right.fill()) {
      columns.add(right.box);
    }
    misplaced |= hold(getItems(), columns);
  }

  /** Brings a list to hold some nodes, leaving those that stay in the scene; true if it changed. */
  private static boolean hold(List<Node> children, List<Node> wanted) {
    boolean changes = !children.equals(wanted);
    if (changes) {
      children.retainAll(wanted);
      for (int index = 0; index < wanted.size(); index++) {
        if (!children.contains(wanted.get(index))) {
          children.add(index, wanted.get(index));
        }
      }
    }
    return changes;
  }

  /** The skin moves the dividers when it first meets a new column, so they are placed after it. */
  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    if (misplaced) {
      misplaced = false;
      placeDividers();
      super.layoutChildren();
    }
  }

  /** The columns keep their widths, and the middle takes what the window gains or loses. */
  private void placeDividers() {
    int sides = left.room() + right.room();
    // In a narrow window the columns shrink too, as if they were in a wider one.
    double width = Math.max(getWidth(), sides + Math.min(LEAST_EDITOR_WIDTH, getWidth()));
    if (left.room() > 0) {
      setDividerPosition(0, left.width / width);
    }
    if (right.room() > 0) {
      setDividerPosition(getItems().size() - 2, 1 - right.width / width);
    }
  }

  /** Only a drag of a divider is the user's choice; a small window also moves them. */
  private void noteDrag(MouseEvent event) {
    if (event.getTarget() instanceof Node node
        && (isDivider(node) || isDivider(node.getParent()))) {
      left.remember();
      right.remember();
    }
  }

  private static boolean isDivider(@Nullable Node node) {
    return node != null && node.getStyleClass().contains("split-pane-divider");
  }

  /** One side's panels, one above the other. */
  private final class Column {
    private final Views.Side side;
    private final Optional<Views.Side> foot;
    private final String key;
    private final SplitPane pane = new SplitPane();
    private final VBox box = new VBox();
    private int width;
    private int topPercent;

    Column(Views.Side side, int usualWidth, Optional<Views.Side> foot) {
      this.side = side;
      this.foot = foot;
      key = "dock." + side.name().toLowerCase(Locale.ROOT);
      width = Math.max(80, bench.settings().getInt(key + ".width", usualWidth));
      topPercent = bench.settings().getInt(key + ".top", 55);
      pane.setOrientation(Orientation.VERTICAL);
      pane.setPrefHeight(0);
      VBox.setVgrow(pane, Priority.ALWAYS);
      box.setMinSize(150, 0);
      setResizableWithParent(box, false);
    }

    int room() {
      return getItems().contains(box) ? width : 0;
    }

    /** Shows the panels that are wanted and apply, and says whether there are any. */
    boolean fill() {
      List<Node> views = shown(side);
      if (hold(pane.getItems(), views)) {
        pane.setDividerPositions(topPercent / 100.0);
      }
      List<Node> parts = new ArrayList<>(views.isEmpty() ? List.of() : List.of(pane));
      foot.map(this::shown).ifPresent(parts::addAll);
      hold(box.getChildren(), parts);
      return !parts.isEmpty();
    }

    /** No panel has anything to show for an empty project. */
    private List<Node> shown(Views.Side place) {
      return bench.views().panels().stream()
          .filter(panel -> bench.document().state().item().isPresent())
          .filter(panel -> panel.side() == place && panel.isShown())
          .map(panel -> panel.view().get())
          .toList();
    }

    void remember() {
      if (room() > 0) {
        // The divider's middle is what is placed.
        width = (int) box.getWidth() + 1;
        topPercent =
            pane.getDividers().isEmpty() ? topPercent : (int) (100 * pane.getDividerPositions()[0]);
        bench.settings().put(key + ".width", width);
        bench.settings().put(key + ".top", topPercent);
      }
    }
  }
}
