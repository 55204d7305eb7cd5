package pixrom.ui.export;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The Export task: the selected item's code, over the commands that write the whole project. */
final class ExportTaskView extends BorderPane {
  ExportTaskView(ExportPanel panel, ObservableValue<Boolean> exportable, List<Action> ofProject) {
    Label nothing =
        Widgets.hint(
            "This item has no file of its own. Make a board kit of it, or select what it shows.");
    exportable.subscribe(can -> setCenter(can ? panel : nothing));
    HBox bar = Widgets.row(Widgets.hint("The whole project"));
    ofProject.forEach(action -> bar.getChildren().add(action.button()));
    bar.getStyleClass().add("foot-bar");
    setBottom(bar);
    setMinSize(0, 0);
    Widgets.focusOnArrival(this, () -> Optional.ofNullable(lookup(".code-view")).orElse(this));
  }
}
