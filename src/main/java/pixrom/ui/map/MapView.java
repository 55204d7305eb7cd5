package pixrom.ui.map;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pixrom.ui.canvas.CanvasPane;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Widgets;

/** The editor of a map: a canvas for its cells or one for its pixels, beside the tiles. */
final class MapView extends BorderPane {
  static final int SIDE_WIDTH = 220;

  /**
   * @param bar the controls below the canvas
   * @param colors shown only while pixels are drawn
   */
  MapView(
      Document document,
      CanvasPane cells,
      CanvasPane pixels,
      Node bar,
      Region colors,
      Region tiles) {
    BorderPane middle = new BorderPane(null, null, null, bar, null);
    middle.setMinSize(0, 0);
    setCenter(middle);
    ObservableValue<Boolean> drawing = document.derive(MapViewModel::drawsPixels);
    Label hint =
        Widgets.hint(
            "Drag over tiles to take several, or over the map with the right button. X and Y flip the stamp.");
    hint.setPadding(new Insets(0, 8, 8, 8));
    hint.setMinHeight(USE_PREF_SIZE);
    VBox side = side(Widgets.shownWhen(colors, drawing), tiles);
    side.getChildren().add(Widgets.shownWhen(hint, drawing.map(now -> !now)));
    setRight(side);
    drawing.subscribe(now -> middle.setCenter(now ? pixels : cells));
  }

  /** The column beside a canvas. */
  static VBox side(Region colors, Region tiles) {
    VBox.setVgrow(tiles, Priority.ALWAYS);
    VBox side = new VBox(colors, tiles);
    side.getStyleClass().add("side-column");
    side.setPrefWidth(SIDE_WIDTH);
    side.setMinSize(SIDE_WIDTH, 0);
    return side;
  }
}
