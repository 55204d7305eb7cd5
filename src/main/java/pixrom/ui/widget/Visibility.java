package pixrom.ui.widget;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Tells whether a view can be seen, so that a hidden one does no work. */
public final class Visibility {
  private Visibility() {}

  /** True while the view is not hidden, and is in a window that is showing and not minimised. */
  public static ObservableValue<Boolean> of(Node view) {
    return inOpenWindow(view).flatMap(open -> open ? unhidden(view) : null).orElse(false);
  }

  private static ObservableValue<Boolean> unhidden(Node view) {
    return view.visibleProperty()
        .flatMap(
            visible ->
                visible ? view.parentProperty().flatMap(Visibility::unhidden).orElse(true) : null)
        .orElse(false);
  }

  private static ObservableValue<Boolean> inOpenWindow(Node view) {
    return view.sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(
            window ->
                window instanceof Stage stage
                    ? stage.showingProperty().and(stage.iconifiedProperty().not())
                    : window.showingProperty())
        .orElse(false);
  }

  /**
   * Runs an update when the view comes on the screen and, while it is there, when an input changes.
   */
  public static void follow(Node view, Runnable update, ObservableValue<?>... inputs) {
    ObservableValue<Boolean> shown = of(view);
    Runnable ifShown =
        () -> {
          if (shown.getValue()) {
            update.run();
          }
        };
    shown.subscribe((was, now) -> ifShown.run());
    for (ObservableValue<?> input : inputs) {
      input.subscribe((was, now) -> ifShown.run());
    }
  }
}
