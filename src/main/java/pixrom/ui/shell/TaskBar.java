package pixrom.ui.shell;

import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import pixrom.model.Item;
import pixrom.ui.widget.Action;

/** The top of the window: the menus, the switch between tasks, and the task's own buttons. */
final class TaskBar extends HBox {
  TaskBar(Workbench bench) {
    setId("task-bar");
    Views views = bench.views();
    ObservableValue<Boolean> hasItem = bench.document().selects(Item.class);
    HBox switcher = new HBox();
    switcher.setId("tasks");
    switcher.setMinWidth(USE_PREF_SIZE);
    for (EditorTask task : EditorTask.values()) {
      Action action = bench.actions().add(PanelPlace.VIEW_TASK, task.action(views));
      if (task.needsAnItem()) {
        action.enabledWhen(hasItem);
      }
      switcher.getChildren().add(button(action));
    }
    hasItem.subscribe(
        (was, has) -> {
          if (!has && views.taskProperty().get().needsAnItem()) {
            views.show(EditorTask.DRAW);
          }
        });
    // Play has no list of items in which a new one could be seen.
    bench
        .document()
        .derive(state -> state.project().items().size())
        .subscribe(
            (was, now) -> {
              if (now > was && views.taskProperty().get() == EditorTask.PLAY) {
                views.show(EditorTask.DRAW);
              }
            });
    HBox panels = new HBox();
    for (Action action : bench.actions().in(PanelPlace.VIEW_DRAW_PANELS)) {
      ButtonBase button = button(action);
      button.setText(action.label().replace(" panel", ""));
      panels.getChildren().add(button);
    }
    panels.setId("panel-switches");
    panels
        .visibleProperty()
        .bind(views.shows(EditorTask.DRAW).and(BooleanExpression.booleanExpression(hasItem)));
    Menus menus = new Menus(bench.actions(), bench.document());
    menus.setMinWidth(USE_PREF_SIZE);
    setHgrow(menus, Priority.ALWAYS);
    getChildren().addAll(menus, panels, switcher);
  }

  private static ButtonBase button(Action action) {
    ButtonBase button = action.button();
    button.setFocusTraversable(false);
    return button;
  }
}
