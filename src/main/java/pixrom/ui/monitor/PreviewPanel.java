package pixrom.ui.monitor;

import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pixrom.ui.scene.ThingForm;
import pixrom.ui.widget.Widgets;

/** The monitor beside the canvas: the whole picture, a close look, the position and the beam. */
final class PreviewPanel extends VBox {

  PreviewPanel(MonitorParts parts) {
    MonitorModel model = parts.model();
    setId("preview");
    Widgets.style(this, PreviewPanel.class, "monitor.css");
    MonitorScreen monitor = new MonitorScreen(model, parts.scene());
    HBox.setHgrow(monitor, Priority.ALWAYS);
    HBox screens = new HBox(6, monitor, new Magnifier(model));
    screens.getStyleClass().add("bezel");
    screens.setMinHeight(80);
    setVgrow(screens, Priority.ALWAYS);

    HBox place = ThingForm.position(model.scenes());
    ButtonBase exercise = parts.scene().exercise().button();
    exercise.setText("Exercise 5.4");
    exercise.setGraphic(null);
    ButtonBase centre = parts.scene().centre().button();
    centre.setGraphic(null);
    place.getChildren().addAll(Widgets.spacer(), centre, exercise);
    VBox controls =
        new VBox(
            Readout.brief(model),
            parts.beam().controls(),
            Widgets.shownWhen(place, model.scenes().hasThing()));
    controls.getStyleClass().add("controls");
    getChildren()
        .addAll(
            Widgets.header(
                "Monitor",
                parts.modeBox(),
                parts.view().depthMenu(),
                parts.view().savePicture(() -> false).iconButton(),
                parts.view().window().iconButton()),
            screens,
            MonitorScreen.notes(model, whatIf -> "What if: " + whatIf.title()),
            controls);
  }
}
