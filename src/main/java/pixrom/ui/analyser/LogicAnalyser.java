package pixrom.ui.analyser;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.video.Beam;
import pixrom.video.PinTrace;

/**
 * A logic analyser on any recorded pins, from single clocks to a whole frame. The wheel zooms, a
 * drag scrolls, pointing measures an interval, and a drag with Shift measures any stretch.
 */
public final class LogicAnalyser extends VBox {
  private static final double ZOOM_STEP = 1.6;

  private final Canvas canvas = new Canvas();
  private final Label reading = new Label();
  private final StackPane side = new StackPane();
  private Recording recording = Recording.of(new PinTrace(), OptionalDouble.empty());
  private TimeWindow window = TimeWindow.whole(recording);
  private long cursor;
  private @Nullable Span measured;
  private Consumer<Beam> onPick = counts -> {};
  private double pressedX;
  private double lastX;

  /** A stretch of time that the user is measuring. */
  private record Span(long from, long to) {}

  public LogicAnalyser() {
    getStyleClass().add("analyser");
    Widgets.style(this, LogicAnalyser.class, "analyser.css");
    Pane waves = new Pane(canvas);
    waves.getStyleClass().add("waves");
    waves.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    waves.setAccessibleText("Logic analyser");
    waves.setFocusTraversable(true);
    canvas.setManaged(false);
    canvas.widthProperty().bind(waves.widthProperty());
    canvas.heightProperty().bind(waves.heightProperty());
    canvas.layoutBoundsProperty().subscribe((was, now) -> paint());
    HBox.setHgrow(waves, Priority.ALWAYS);
    HBox body = new HBox(waves, side);
    setVgrow(body, Priority.ALWAYS);
    reading.getStyleClass().add("reading");
    getChildren().addAll(header(), body);
    handleInput(waves);
  }

  private Node header() {
    HBox header = new HBox(reading, Widgets.spacer());
    Stream.of(
            Action.of("Clocks", () -> showWindow(TimeWindow.clocks(recording, cursor))),
            Action.of("Line", () -> showWindow(TimeWindow.line(recording, cursor))),
            Action.of("Frame", () -> showWindow(TimeWindow.whole(recording))))
        .map(Action::button)
        .forEach(
            button -> {
              button.setMinWidth(USE_PREF_SIZE);
              header.getChildren().add(button);
            });
    header
        .getChildren()
        .addAll(
            Action.of("Zoom time out", () -> zoomAtCursor(ZOOM_STEP))
                .icon(MaterialDesignM.MAGNIFY_MINUS_OUTLINE)
                .iconButton(),
            Action.of("Zoom time in", () -> zoomAtCursor(1 / ZOOM_STEP))
                .icon(MaterialDesignM.MAGNIFY_PLUS_OUTLINE)
                .iconButton());
    header.getStyleClass().add("options-bar");
    return header;
  }

  /**
   * Shows a recording. One with the timing of the last keeps the zoom; any other starts at a line.
   */
  public void show(Recording shown) {
    boolean alike = shown.summary().equals(recording.summary());
    long later = shown.firstLine() - recording.firstLine();
    recording = shown;
    if (alike) {
      cursor += later;
      measured = later == 0 ? measured : null;
      window = new TimeWindow(window.start() + later, window.span());
    } else {
      cursor = shown.firstLine();
      measured = null;
      window = TimeWindow.line(shown, cursor);
    }
    if (measured == null) {
      reading.setText(shown.summary());
    }
    paint();
  }

  /** Puts the cursor on the clock with these counts, and scrolls to it. */
  public void moveCursorTo(Beam counts) {
    recording.tickOf(counts).ifPresent(this::moveCursorTo);
  }

  /** Puts the cursor on a tick, and scrolls to it. */
  public void moveCursorTo(long tick) {
    if (tick != cursor) {
      cursor = tick;
      showWindow(window.holding(recording, tick));
    }
  }

  /** {@code listener} is told the counts of each clock that the user clicks on. */
  public void setOnPick(Consumer<Beam> listener) {
    onPick = listener;
  }

  /** Room to the right of the waves. It takes none while it is empty. */
  public Pane side() {
    return side;
  }

  TimeWindow window() {
    return window;
  }

  private void showWindow(TimeWindow shown) {
    window = shown;
    paint();
  }

  private void zoomAtCursor(double factor) {
    double share = window.shareAt(cursor);
    showWindow(window.zoomed(recording, factor, share >= 0 && share <= 1 ? share : 0.5));
  }

  private void handleInput(Pane waves) {
    waves.setOnMouseMoved(this::point);
    waves.setOnMouseExited(event -> measure(null, recording.summary()));
    waves.setOnMousePressed(
        event -> {
          waves.requestFocus();
          pressedX = event.getX();
          lastX = pressedX;
        });
    waves.setOnMouseDragged(this::drag);
    waves.setOnMouseClicked(
        event -> {
          if (event.isStillSincePress()) {
            cursor = tickAt(event.getX());
            recording.countsAt(cursor).ifPresent(onPick);
            paint();
          }
        });
    waves.setOnScroll(
        event -> {
          showWindow(
              window
                  .zoomed(
                      recording,
                      Math.pow(ZOOM_STEP, -Math.signum(event.getDeltaY())),
                      geometry().shareAt(event.getX()))
                  .moved(recording, -event.getDeltaX() / geometry().waveWidth()));
          event.consume();
        });
    waves.setOnKeyPressed(this::onKey);
  }

  private void onKey(KeyEvent event) {
    switch (event.getCode()) {
      case LEFT -> showWindow(window.moved(recording, -0.2));
      case RIGHT -> showWindow(window.moved(recording, 0.2));
      case UP -> zoomAtCursor(1 / ZOOM_STEP);
      case DOWN -> zoomAtCursor(ZOOM_STEP);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void drag(MouseEvent event) {
    if (event.isShiftDown()) {
      Span span =
          new Span(
              tickAt(Math.min(pressedX, event.getX())), tickAt(Math.max(pressedX, event.getX())));
      measure(span, recording.measure(span.to() - span.from()));
    } else {
      showWindow(window.moved(recording, (lastX - event.getX()) / geometry().waveWidth()));
    }
    lastX = event.getX();
  }

  private void point(MouseEvent event) {
    long tick = tickAt(event.getX());
    String place =
        recording
            .countsAt(tick)
            .map(counts -> ", at hcount " + counts.hcount() + ", vcount " + counts.vcount())
            .orElse("");
    int index = geometry().laneAt(event.getY());
    if (index < 0) {
      long clock = Math.round(recording.ticksPerClock());
      measure(new Span(tick, tick + clock), recording.measure(clock) + place);
      return;
    }
    Recording.Lane lane = recording.lanes().get(index);
    PinTrace values = lane.values();
    int run = values.runAt(tick);
    if (values.size() > 0) {
      boolean cut = run == 0 || run == values.size() - 1;
      measure(
          new Span(values.start(run), values.end(run)),
          lane.describe(values.pins(run))
              + " for "
              + (cut && lane.style() != Recording.Style.REGION ? "at least " : "")
              + recording.measure(values.end(run) - values.start(run))
              + place);
    }
  }

  private void measure(@Nullable Span span, String text) {
    measured = span;
    reading.setText(text);
    paint();
  }

  /** The start of the clock at a place on the canvas. */
  private long tickAt(double x) {
    double tick =
        Math.max(
            recording.start(),
            Math.min(recording.end() - 1, window.tickAt(Math.max(0, geometry().shareAt(x)))));
    double clocks = Math.floor((tick - recording.firstLine()) / recording.ticksPerClock());
    return recording.firstLine() + Math.round(clocks * recording.ticksPerClock());
  }

  private WavePainter.Layout geometry() {
    return new WavePainter.Layout(
        canvas.getWidth(),
        canvas.getHeight(),
        reading.getFont().getSize(),
        recording.lanes().size(),
        recording.longestName());
  }

  private void paint() {
    WavePainter painter =
        new WavePainter(canvas.getGraphicsContext2D(), recording, window, geometry());
    painter.paintLanes();
    if (measured != null) {
      painter.paintSpan(measured.from(), measured.to(), Color.LIGHTGRAY);
    }
    painter.paintSpan(cursor, cursor + recording.ticksPerClock(), WavePainter.CURSOR);
  }
}
