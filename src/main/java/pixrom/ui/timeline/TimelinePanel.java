package pixrom.ui.timeline;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pixrom.edit.FrameEdits;
import pixrom.model.Limits;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The grid of layers by frames, under a bar with their buttons and the frames' duration. */
final class TimelinePanel extends VBox {
  private final Document document;
  private boolean following;

  TimelinePanel(
      Document document,
      TagChoice choice,
      LayerCommands layers,
      FrameCommands frames,
      TagCommands tags) {
    this.document = document;
    setId("timeline");
    Widgets.style(this, TimelinePanel.class, "timeline.css");
    CelGrid grid = new CelGrid(document, choice, layers);
    TimelineInput.connect(grid, document, choice, layers, frames, tags);

    HBox layerBar =
        Widgets.header(
            "Layers", Action.iconButtons(List.of(layers.add, layers.merge, layers.delete)));
    layerBar.setMinWidth(CelGrid.NAMES_WIDTH);
    HBox frameBar =
        new HBox(
            Action.iconButtons(
                List.of(
                    frames.play,
                    frames.onion,
                    frames.add,
                    frames.addEmpty,
                    frames.delete,
                    tags.add)));
    frameBar.getStyleClass().addAll("panel-header", "frame-bar");
    frameBar.getChildren().add(durationField());
    HBox.setHgrow(frameBar, Priority.ALWAYS);
    getChildren().addAll(topEdge(grid), new HBox(layerBar, frameBar), grid);
  }

  /** Dragging it shows more layers or fewer. */
  private static Region topEdge(CelGrid grid) {
    Region edge = new Region();
    edge.getStyleClass().add("top-edge");
    edge.setCursor(Cursor.V_RESIZE);
    edge.setOnMouseDragged(event -> grid.growBy(-event.getY()));
    return edge;
  }

  private HBox durationField() {
    Spinner<Integer> duration =
        Widgets.number("Duration in video frames", 1, Limits.MAX_DURATION, Sprite.DEFAULT_DURATION);
    document
        .derive(
            state -> state.item(Sprite.class).map(s -> s.durations().get(state.focus().frame())))
        .subscribe(
            length -> {
              following = true;
              length.ifPresent(duration.getValueFactory()::setValue);
              following = false;
            });
    duration.valueProperty().subscribe((was, now) -> setDuration(now));
    Label label = new Label("Video frames");
    // In a narrow window, the field's tip speaks for it.
    label
        .widthProperty()
        .subscribe(width -> label.setVisible(width.doubleValue() >= label.prefWidth(-1)));
    HBox field = Widgets.row(label, duration);
    field.getStyleClass().add("duration-field");
    return field;
  }

  private void setDuration(int videoFrames) {
    if (!following && document.state().item(Sprite.class).isPresent()) {
      document.change("Frame duration", state -> FrameEdits.setDuration(state, videoFrames, false));
    }
  }
}
