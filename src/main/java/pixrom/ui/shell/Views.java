package pixrom.ui.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import pixrom.model.Item;

/**
 * The views that features offer the window. Each is built when it is first shown, and then kept.
 */
public final class Views {
  /** The places beside the task's own view. */
  public enum Side {
    LEFT,
    /** Under the left column, as high as it asks to be. */
    CORNER,
    RIGHT
  }

  /**
   * A view at the side, which is out of the scene unless it both applies and is wanted.
   *
   * @param wanted the user's choice of whether to see it
   */
  record Panel(Side side, Lazy view, ObservableValue<Boolean> applies, BooleanProperty wanted) {
    boolean isShown() {
      return wanted.get() && applies.getValue();
    }
  }

  /** Builds a view once. */
  static final class Lazy {
    private final Supplier<? extends Node> builder;
    private @Nullable Node view;

    Lazy(Supplier<? extends Node> builder) {
      this.builder = builder;
    }

    Node get() {
      if (view == null) {
        view = builder.get();
      }
      return view;
    }
  }

  private final Map<Item.Kind, Lazy> editors = new EnumMap<>(Item.Kind.class);
  private final Map<EditorTask, Lazy> taskViews = new EnumMap<>(EditorTask.class);
  private final List<Panel> panels = new ArrayList<>();
  private final ReadOnlyObjectWrapper<EditorTask> task =
      new ReadOnlyObjectWrapper<>(EditorTask.DRAW);
  private Lazy startPage = new Lazy(Region::new);

  /** Turns the window to a task. */
  public void show(EditorTask wanted) {
    task.set(wanted);
  }

  public ReadOnlyObjectProperty<EditorTask> taskProperty() {
    return task.getReadOnlyProperty();
  }

  /** True while the window shows one of some tasks. */
  public BooleanBinding shows(EditorTask... any) {
    return Bindings.createBooleanBinding(() -> List.of(any).contains(task.get()), task);
  }

  /**
   * Gives Draw's view of a kind of item. It follows the document's selected item itself, and is out
   * of the scene (its {@code getScene()} is null) while another kind is selected. Another task only
   * hides it, so that its commands stay enabled.
   */
  public void addEditor(Item.Kind kind, Supplier<? extends Node> view) {
    editors.put(kind, new Lazy(view));
  }

  /** Gives the view of a task other than Draw. It is out of the scene while another task shows. */
  public void addTask(EditorTask served, Supplier<? extends Node> view) {
    taskViews.put(served, new Lazy(view));
  }

  /** Adds a view, with its own header, below the others of its side. */
  public void addPanel(
      Side side,
      Supplier<? extends Node> view,
      ObservableValue<Boolean> applies,
      BooleanProperty wanted) {
    panels.add(new Panel(side, new Lazy(view), applies, wanted));
  }

  /** Gives the view that Draw shows while the project is empty. */
  public void setStartPage(Supplier<? extends Node> view) {
    startPage = new Lazy(view);
  }

  Node startPage() {
    return startPage.get();
  }

  Node editor(Item.Kind kind) {
    return editors.computeIfAbsent(kind, unused -> new Lazy(Region::new)).get();
  }

  /** What covers the editor in a task; nothing in Draw. */
  Optional<Node> viewOf(EditorTask shown) {
    return Optional.ofNullable(taskViews.get(shown)).map(Lazy::get);
  }

  List<Panel> panels() {
    return panels;
  }
}
