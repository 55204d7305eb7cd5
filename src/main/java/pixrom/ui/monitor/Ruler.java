package pixrom.ui.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import pixrom.model.Rect;
import pixrom.model.Scene;
import pixrom.model.VideoMode;
import pixrom.ui.widget.Visibility;
import pixrom.video.Region;

/**
 * Names the porches, the sync and the picture along one edge of the whole frame, with their counts.
 */
final class Ruler extends Pane {
  private static final double BAR = 3;
  private static final double LEADER = 12;
  private static final double GAP = 6;

  private final ShotView screen;
  private final boolean across;

  /** One region's stretch of the edge, and its name. */
  private record Mark(Region region, double from, double to, Text label) {}

  /** A ruler above the screen, or to its right. */
  Ruler(ShotView screen, Orientation orientation) {
    this.screen = screen;
    across = orientation == Orientation.HORIZONTAL;
    getStyleClass().addAll("ruler", across ? "across" : "down");
    ObservableValue<Optional<Scene>> scene =
        screen
            .scaledProperty()
            .map(now -> now.map(scaled -> scaled.shot().scene().withThings(List.of())));
    Visibility.follow(
        this,
        this::redraw,
        scene,
        screen.scaledProperty().map(now -> now.map(ShotView.Scaled::viewport)));
  }

  private void redraw() {
    getChildren().clear();
    screen.scaledProperty().get().ifPresent(now -> draw(now.shot().scene(), now.viewport()));
  }

  private void draw(Scene scene, FrameViewport viewport) {
    VideoMode.Axis axis = across ? scene.mode().h() : scene.mode().v();
    double scale = screen.displayScale();
    double room = (across ? viewport.width() : viewport.height()) / scale;
    List<Mark> marks = new ArrayList<>();
    for (Region region : Region.values()) {
      int start = region.start(axis, scene.origin());
      int end = start + region.length(axis);
      double origin = across ? viewport.left() : viewport.top();
      double from = Math.max(0, (origin + start * viewport.zoom()) / scale);
      double to = Math.min(room, (origin + end * viewport.zoom()) / scale);
      if (from < to) {
        marks.add(new Mark(region, from, to, label(region, start, end)));
      }
    }
    marks.sort(Comparator.comparingDouble(Mark::from));
    // The ruler keeps to the frame's edge, however much spare room there is around the frame.
    Rect covered = viewport.covered();
    double edge =
        across
            ? getHeight() + covered.y() / scale - BAR
            : (covered.right() - viewport.width()) / scale + BAR;
    double[] starts = spread(marks, room);
    for (int i = 0; i < marks.size(); i++) {
      place(marks.get(i), starts[i], edge);
    }
  }

  private Text label(Region region, int start, int end) {
    String name = region == Region.SYNC ? (across ? "hsync" : "vsync") : region.words();
    Text label = new Text(name + "\n" + start + (end - start > 1 ? "–" + (end - 1) : ""));
    label.setTextOrigin(VPos.TOP);
    label.setTextAlignment(across ? TextAlignment.CENTER : TextAlignment.LEFT);
    label.setManaged(false);
    getChildren().add(label);
    label.getStyleClass().add(region.words().replace(' ', '-'));
    label.applyCss();
    return label;
  }

  private double extent(Mark mark) {
    Bounds bounds = mark.label().getLayoutBounds();
    return across ? bounds.getWidth() : bounds.getHeight();
  }

  /**
   * Where each label starts: at the middle of its region, unless another or an end is in the way.
   */
  private double[] spread(List<Mark> marks, double room) {
    double[] starts = new double[marks.size()];
    double free = 0;
    for (int i = 0; i < starts.length; i++) {
      Mark mark = marks.get(i);
      starts[i] = Math.max(free, (mark.from() + mark.to() - extent(mark)) / 2);
      free = starts[i] + extent(mark) + GAP;
    }
    double limit = room;
    for (int i = starts.length - 1; i >= 0; i--) {
      starts[i] = Math.min(starts[i], limit - extent(marks.get(i)));
      limit = starts[i] - GAP;
    }
    return starts;
  }

  private void place(Mark mark, double start, double edge) {
    Text label = mark.label();
    double middle = (mark.from() + mark.to()) / 2;
    double out = across ? edge - LEADER : edge + LEADER;
    label.setX(Math.round(across ? start : out + 2));
    label.setY(Math.round(across ? out - label.getLayoutBounds().getHeight() : start));
    line(mark, mark.from(), edge, Math.max(mark.to(), mark.from() + 1), edge).setStrokeWidth(BAR);
    line(mark, middle, edge, start + extent(mark) / 2, out);
  }

  private Line line(Mark mark, double along0, double out0, double along1, double out1) {
    Line line =
        across ? new Line(along0, out0, along1, out1) : new Line(out0, along0, out1, along1);
    line.setStrokeLineCap(StrokeLineCap.BUTT);
    line.setManaged(false);
    line.getStyleClass().addAll(mark.label().getStyleClass());
    getChildren().add(line);
    return line;
  }
}
