package pixrom.ui.monitor;

import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import pixrom.ui.widget.Widgets;

/** A scene in Draw: the picture alone, on which its things are dragged into place. */
final class SceneEditor extends BorderPane {
  SceneEditor(MonitorParts parts) {
    getStyleClass().add("monitor-pane");
    Widgets.style(this, SceneEditor.class, "monitor.css");
    MonitorScreen monitor = new MonitorScreen(parts.model(), parts.scene());
    monitor.picture().callsOutProperty().set(true);
    HBox bar =
        new HBox(
            monitor.zoomButtons(),
            Widgets.spacer(),
            parts.modeBox(),
            parts.view().savePicture(() -> false).iconButton(),
            parts.view().window().iconButton());
    bar.getStyleClass().add("options-bar");
    StackPane bezel = new StackPane(monitor);
    bezel.getStyleClass().add("bezel");
    setTop(bar);
    setCenter(bezel);
    setBottom(MonitorScreen.briefNotes(parts.model()));
  }
}
