package pixrom.ui.monitor;

import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pixrom.ui.scene.ThingForm;
import pixrom.ui.widget.Widgets;

/** The monitor beside the canvas: the whole picture, a close look, the position and the beam. */
final class PreviewPanel extends VBox {

  PreviewPanel(Parts parts) {
    MonitorModel model = parts.model();
    setId("preview");
    Widgets.style(this, PreviewPanel.class, "monitor.css");
    Glass glass = new Glass(model, parts.scene());
    HBox.setHgrow(glass, Priority.ALWAYS);
    HBox screens = new HBox(6, glass, new Magnifier(model));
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
            Glass.notes(model, whatIf -> "What if: " + whatIf.title()),
            controls);
  }
}
