package pixrom.ui.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import pixrom.model.Item;

/**
 * The views that features offer the window. Each is built when it is first shown, and then kept.
 */
public final class Views {
  /** The columns beside the editor. */
  public enum Side {
    LEFT,
    RIGHT
  }

  /** A view in a side column, with the user's choice of whether to see it. */
  record Panel(
      Side side,
      String title,
      Lazy view,
      ObservableValue<Boolean> applies,
      BooleanProperty wanted) {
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
  private final List<Panel> panels = new ArrayList<>();
  private Lazy startPage = new Lazy(Region::new);

  /**
   * Gives the centre view for a kind of item. It follows the document's selected item itself, and
   * is out of the scene (its {@code getScene()} is null) while another kind is selected.
   */
  public void addEditor(Item.Kind kind, Supplier<? extends Node> view) {
    editors.put(kind, new Lazy(view));
  }

  /**
   * Adds a view, with its own header, below the others of a side column. It is out of the scene
   * while it does not apply, or the user has switched it off in the View menu.
   */
  public void addPanel(
      Side side, String title, Supplier<? extends Node> view, ObservableValue<Boolean> applies) {
    panels.add(new Panel(side, title, new Lazy(view), applies, new SimpleBooleanProperty(true)));
  }

  /** Gives the view that fills the window while the project is empty. */
  public void setStartPage(Supplier<? extends Node> view) {
    startPage = new Lazy(view);
  }

  Node startPage() {
    return startPage.get();
  }

  Node editor(Item.Kind kind) {
    return editors.computeIfAbsent(kind, unused -> new Lazy(Region::new)).get();
  }

  List<Panel> panels() {
    return panels;
  }
}
