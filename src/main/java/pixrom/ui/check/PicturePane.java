package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pixrom.model.CounterOrigin;
import pixrom.model.Rect;
import pixrom.sim.play.Verdict;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;
import pixrom.video.Pins;
import pixrom.video.ScreenImage;
import pixrom.video.VideoFrame;

/** What the design puts on the monitor, with any error over the last good picture. */
final class PicturePane extends StackPane {
  private static final int OPAQUE = 0xFF000000;
  private static final Map<MouseButton, String> BUTTONS =
      Map.of(
          MouseButton.PRIMARY,
          "left",
          MouseButton.SECONDARY,
          "right",
          MouseButton.MIDDLE,
          "middle");

  /** The ways to look at a frame. */
  enum View {
    PICTURE("Picture"),
    WHOLE_FRAME("With blanking"),
    DIFFERENCE("Difference");

    final String title;

    View(String title) {
      this.title = title;
    }
  }

  final GameView screen = new GameView();
  final ObjectProperty<View> view = new SimpleObjectProperty<>(View.PICTURE);

  private final CheckModel model;
  private final ControlsModel controls;
  private final SignalsModel signals;

  /** The part of the frame that is the picture. With no known mode it is all that has been lit. */
  private Rect area = Rect.EMPTY;

  private Rect raster = Rect.EMPTY;
  private @Nullable Rect pointer;

  /**
   * @param options the form whose fields errors speak of
   * @param picked is run when the user has clicked on a pixel
   */
  PicturePane(
      CheckModel model,
      ControlsModel controls,
      SignalsModel signals,
      Node options,
      Runnable picked) {
    this.model = model;
    this.controls = controls;
    this.signals = signals;
    setMinSize(0, 0);
    getChildren().addAll(screen, new CloseUp(model, screen), notice(), error(options));
    model.phase.subscribe(() -> raster = Rect.EMPTY);
    model.frame.subscribe(this::refresh);
    model.verdict.subscribe(
        verdict -> {
          if (view.get() == View.DIFFERENCE && verdict.isPresent() && difference().isEmpty()) {
            view.set(View.PICTURE);
          }
          refresh();
        });
    view.subscribe(this::refresh);
    signals.tick.subscribe(this::mark);
    model.options.paths.subscribe(() -> screen.zoomProperty().set(GameView.FIT));
    screen
        .cursorProperty()
        .bind(model.halted.map(still -> still ? Cursor.CROSSHAIR : Cursor.DEFAULT));
    handleMouse(picked);
  }

  private Node notice() {
    Label notice = new Label();
    notice.getStyleClass().add("play-notice");
    notice.setWrapText(true);
    notice.setMouseTransparent(true);
    notice
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                this::noticeText, model.phase, model.frame, model.failure, model.options.paths));
    return Widgets.shownWhen(notice, notice.textProperty().isNotEmpty());
  }

  private String noticeText() {
    if (model.options.paths.isEmpty()) {
      return "Drop a design's folder here, or open one, and it plays.";
    }
    return switch (model.phase.get()) {
      case CHECKING -> model.frame.get().isPresent() ? "Restarting…" : "Starting…";
      case IDLE -> model.failure.get().isEmpty() ? "Stopped. Reset (F5) starts it again." : "";
      case PLAYING -> model.frame.get().isPresent() ? "" : "No picture";
    };
  }

  private Node error(Node options) {
    Label title = new Label("The design cannot run");
    title.getStyleClass().addAll(Styles.TEXT_BOLD, Styles.DANGER);
    Label text = new Label();
    text.setWrapText(true);
    FlowPane links = new FlowPane(12, 0);
    model.failure.subscribe(
        message -> {
          text.setText(message.isEmpty() ? "" : Wording.of(message));
          links.getChildren().setAll(Wording.links(message, options));
        });
    VBox box =
        new VBox(6, title, text, links, Widgets.hint("It starts again when you save a source."));
    box.getStyleClass().add("play-error");
    box.setMaxSize(720, USE_PREF_SIZE);
    setAlignment(box, Pos.BOTTOM_CENTER);
    setMargin(box, new Insets(0, 12, 0, 12));
    return Widgets.shownWhen(box, model.failure.isNotEmpty());
  }

  Optional<ScreenImage> difference() {
    return model.verdict.get().map(Verdict::difference);
  }

  /** The part of each frame that is shown as the picture. */
  Rect area() {
    return area;
  }

  private void refresh() {
    Optional<VideoFrame> frame = model.frame.get();
    frame.ifPresent(this::frameArea);
    screen.show(
        switch (view.get()) {
          case PICTURE -> frame.map(shown -> pictureOf(shown, area)).orElse(Picture.NONE);
          case WHOLE_FRAME -> pictureOf(frame.map(shown -> shown.fullPicture(CounterOrigin.SYNC)));
          case DIFFERENCE -> pictureOf(difference());
        });
    mark();
  }

  private void frameArea(VideoFrame frame) {
    Rect whole = new Rect(0, 0, frame.width(), frame.height());
    Rect litBefore = whole.equals(raster) ? area : Rect.EMPTY;
    raster = whole;
    area = frame.mode().isPresent() ? frame.pictureArea() : litBefore.union(frame.litArea());
  }

  private static Picture pictureOf(VideoFrame frame, Rect lit) {
    Rect part = lit.isEmpty() ? frame.pictureArea() : lit;
    if (part.right() > frame.width() || part.bottom() > frame.height()) {
      return pictureOf(Optional.of(frame.picture(part)));
    }
    return new Picture(
        part.width(),
        part.height(),
        (x, y) -> OPAQUE | frame.pinsAt(part.x() + x, part.y() + y) & Pins.RGB);
  }

  private static Picture pictureOf(Optional<ScreenImage> image) {
    return image
        .map(each -> new Picture(each.width(), each.height(), each::argb))
        .orElse(Picture.NONE);
  }

  private Rect origin() {
    return view.get() == View.WHOLE_FRAME ? Rect.EMPTY : area;
  }

  private void mark() {
    screen.mark(
        signals
            .pixel()
            .map(
                beam ->
                    new Rect(beam.hcount() - origin().x(), beam.vcount() - origin().y(), 1, 1)));
  }

  private void handleMouse(Runnable picked) {
    screen.setOnMousePressed(
        event -> {
          screen.requestFocus();
          press(event, controls.drivesMouse());
        });
    screen.setOnMouseReleased(event -> press(event, false));
    screen.setOnMouseMoved(this::point);
    screen.setOnMouseExited(event -> pointer = null);
    screen.setOnMouseDragged(
        event -> {
          point(event);
          if (!controls.drivesMouse()) {
            screen.followDrag(event);
          }
        });
    screen.setOnMouseClicked(
        event -> {
          Rect pixel = screen.pixelAt(event);
          Rect picture = new Rect(0, 0, screen.picture().width(), screen.picture().height());
          if (event.isStillSincePress()
              && model.halted.get()
              && picture.contains(pixel.x(), pixel.y())) {
            signals.pick(origin().x() + pixel.x(), origin().y() + pixel.y());
            picked.run();
          }
        });
  }

  private void press(MouseEvent event, boolean down) {
    String button = BUTTONS.get(event.getButton());
    if (button != null && controls.parts.get().mouse()) {
      controls.mouseButton(button, down);
    }
  }

  private void point(MouseEvent event) {
    Rect now = screen.pixelAt(event);
    if (pointer != null && controls.drivesMouse()) {
      controls.moveMouse(now.x() - pointer.x(), now.y() - pointer.y());
    }
    pointer = now;
  }
}
