package pixrom.ui.monitor;

import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pixrom.model.PlacedSprite;
import pixrom.model.Thing;
import pixrom.ui.widget.Widgets;

/** The small monitor beside the canvas: the whole picture, and a close look at what is drawn. */
final class PreviewPanel extends VBox {
  /** The height of each of the two pictures, for a width of 1. */
  private static final double SHAPE = 0.72;

  private static final int MOST_HEIGHT = 190;

  PreviewPanel(MonitorParts parts) {
    MonitorModel model = parts.model();
    setId("preview");
    Widgets.style(this, PreviewPanel.class, "monitor.css");

    MonitorScreen monitor = new MonitorScreen(model, parts.scene());
    Magnifier magnifier = new Magnifier(model);
    for (Region picture : List.of(monitor, magnifier)) {
      picture
          .prefHeightProperty()
          .bind(
              widthProperty()
                  .map(width -> Math.min(MOST_HEIGHT, Math.floor(width.doubleValue() * SHAPE))));
    }
    VBox screens = new VBox(4, monitor, magnifier);
    screens.getStyleClass().add("bezel");

    ButtonBase exercise = parts.scene().exercise().button();
    exercise.setText("As in 5.4");
    exercise.setGraphic(null);
    Widgets.shownWhen(
        exercise,
        model.scenes().settingProperty().map(setting -> isLoneSprite(setting.scene().things())));
    ButtonBase centre = parts.scene().centre().button();
    centre.setGraphic(null);
    HBox place = new HBox(centre, Widgets.spacer(), exercise);
    place.getStyleClass().add("placing");

    getChildren()
        .addAll(
            Widgets.header("Preview", parts.modeBox()),
            screens,
            MonitorScreen.briefNotes(model),
            Widgets.shownWhen(place, model.scenes().hasThing()));
  }

  /** The exercise draws nothing else. */
  private static boolean isLoneSprite(List<Thing> things) {
    return things.size() == 1 && things.get(0) instanceof PlacedSprite;
  }
}
