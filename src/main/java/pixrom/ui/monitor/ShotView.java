package pixrom.ui.monitor;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import pixrom.model.Rect;
import pixrom.ui.scene.SceneModel;
import pixrom.ui.widget.InstrumentColors;
import pixrom.ui.widget.Latest;
import pixrom.ui.widget.PixelView;
import pixrom.ui.widget.Surface;
import pixrom.ui.widget.Visibility;
import pixrom.video.Beam;

/** Paints the latest shot, scaled off the UI thread, with the beam and the chosen thing marked. */
final class ShotView extends PixelView {
  /** The zoom that means "as large as fits". */
  static final int FIT = 0;

  static final int CHOSEN_COLOR = 0xFF58A6FF;
  static final int EDGE_COLOR = 0xFF3D444D;
  private static final int MAX_ZOOM = 32;

  private final MonitorModel model;
  private final BooleanProperty wholeFrame = new SimpleBooleanProperty();
  private final BooleanProperty marked = new SimpleBooleanProperty(true);
  private final BooleanProperty callsOut = new SimpleBooleanProperty();
  private final IntegerProperty zoom = new SimpleIntegerProperty(FIT);
  private final ObjectProperty<Point2D> middle = new SimpleObjectProperty<>(Point2D.ZERO);
  private final ObjectProperty<Rect> size = new SimpleObjectProperty<>(Rect.EMPTY);
  private final ReadOnlyObjectWrapper<Optional<Scaled>> scaled =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Latest<Scaled> scaler = new Latest<>(result -> scaled.set(Optional.of(result)));

  private Rect callout = Rect.EMPTY;

  /** A shot, as the pixels of this view. */
  record Scaled(Shot shot, FrameViewport viewport, int[] pixels) {}

  ShotView(MonitorModel model) {
    this.model = model;
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("Monitor picture");
    setFocusTraversable(true);
    model.serve(this);
    Visibility.follow(this, this::rescale, model.shotProperty(), wholeFrame, zoom, middle, size);
    BeamModel beam = model.beam();
    Visibility.follow(
        this,
        this::repaint,
        scaled,
        marked,
        callsOut,
        beam.sweepingProperty(),
        beam.runningProperty(),
        model.scenes().settingProperty().map(SceneModel.Setting::chosen));
    Visibility.follow(
        this,
        () -> {
          if (beam.canBeSeen()) {
            repaint();
          }
        },
        beam.beamProperty());
  }

  /** Whether blanking and sync are shown around the picture. */
  BooleanProperty wholeFrameProperty() {
    return wholeFrame;
  }

  /** Whether the chosen thing is outlined. */
  BooleanProperty markedProperty() {
    return marked;
  }

  /**
   * Whether a small thing that is alone in the scene, and so hides none, gets a {@link Callout}.
   */
  BooleanProperty callsOutProperty() {
    return callsOut;
  }

  /** The display pixels of the {@link Callout} on show, if any. */
  Rect callout() {
    return callout;
  }

  /** Display pixels to a pixel of the picture, or {@link #FIT}. */
  ReadOnlyIntegerProperty zoomProperty() {
    return zoom;
  }

  /** What is on show; empty until there is something. */
  ReadOnlyObjectProperty<Optional<Scaled>> scaledProperty() {
    return scaled.getReadOnlyProperty();
  }

  /** Zooms, with what the user last worked on in the middle. */
  void zoomTo(int newZoom) {
    Rect interest = model.interest().areaProperty().get();
    middle.set(
        new Point2D(interest.x() + interest.width() / 2.0, interest.y() + interest.height() / 2.0));
    zoom.set(newZoom);
  }

  /** Zooms until what the user last worked on fills about half of the view. */
  void closeUp() {
    Rect interest = model.interest().areaProperty().get().grown(1);
    int fit =
        Math.min(size.get().width() / interest.width(), size.get().height() / interest.height());
    zoomTo(Math.max(2, Math.min(MAX_ZOOM, Integer.highestOneBit(fit * 3 / 4))));
  }

  /** Zooms one step in or out, keeping display pixel (x, y) on the same count. */
  void zoomAt(int x, int y, boolean in) {
    viewport()
        .ifPresent(
            now -> {
              int next =
                  in
                      ? Math.min(MAX_ZOOM, Math.max(1, 2 * Integer.highestOneBit((int) now.zoom())))
                      : zoom.get() / 2;
              if (next <= FrameViewport.fitting(now.source(), now.width(), now.height()).zoom()
                  && !in) {
                zoom.set(FIT);
              } else {
                middle.set(
                    new Point2D(
                        (x - now.left()) / now.zoom() + (now.width() / 2.0 - x) / next,
                        (y - now.top()) / now.zoom() + (now.height() / 2.0 - y) / next));
                zoom.set(next);
              }
            });
  }

  /** Moves a zoomed picture by some display pixels. */
  void panBy(int dx, int dy) {
    viewport()
        .ifPresent(
            now ->
                middle.set(
                    new Point2D(
                        (now.width() / 2 - dx - now.left()) / now.zoom(),
                        (now.height() / 2 - dy - now.top()) / now.zoom())));
  }

  private Optional<FrameViewport> viewport() {
    Rect room = size.get();
    return model
        .shotProperty()
        .get()
        .filter(shot -> !room.isEmpty())
        .map(shot -> shot.area(wholeFrame.get()))
        .map(
            source ->
                zoom.get() == FIT
                    ? FrameViewport.fitting(source, room.width(), room.height())
                    : FrameViewport.around(
                        source,
                        room.width(),
                        room.height(),
                        zoom.get(),
                        middle.get().getX(),
                        middle.get().getY()));
  }

  private void rescale() {
    viewport()
        .ifPresent(
            viewport -> {
              Shot shot = model.shotProperty().get().orElseThrow();
              scaler.request(() -> new Scaled(shot, viewport, viewport.render(shot.image())));
            });
  }

  @Override
  protected void resized(int width, int height) {
    size.set(new Rect(0, 0, width, height));
  }

  @Override
  protected void paint(Surface target, Rect area) {
    callout = Rect.EMPTY;
    Scaled now = scaled.get().orElse(null);
    if (now == null
        || now.viewport().width() != target.width()
        || now.viewport().height() != target.height()) {
      target.fill(target.bounds(), InstrumentColors.BACKDROP);
      return;
    }
    System.arraycopy(now.pixels(), 0, target.pixels(), 0, now.pixels().length);
    FrameViewport viewport = now.viewport();
    int stroke = (int) Math.round(displayScale());
    Beam beam = model.beam().beamProperty().get();
    Rect spot = viewport.toView(new Rect(beam.hcount(), beam.vcount(), 1, 1));
    boolean sweeping = model.beam().sweepingProperty().get();
    if (sweeping) {
      Rect covered = viewport.covered();
      dim(
          target,
          new Rect(spot.right(), spot.y(), covered.right() - spot.right(), spot.height())
              .intersection(covered));
      dim(
          target,
          new Rect(covered.x(), spot.bottom(), covered.width(), covered.bottom() - spot.bottom())
              .intersection(covered));
    }
    if (marked.get()) {
      target.frame(viewport.toView(viewport.source()).grown(stroke), stroke, EDGE_COLOR);
      now.shot()
          .boundsOf(model.scenes().setting().chosen())
          .ifPresent(
              bounds -> {
                Rect outline = viewport.toView(bounds).grown(3 * stroke);
                target.frame(outline, stroke, CHOSEN_COLOR);
                if (callsOut.get() && !sweeping && now.shot().scene().things().size() == 1) {
                  callout = Callout.paint(target, now, bounds, outline, stroke);
                }
              });
    }
    if (model.beam().canBeSeen()
        && (sweeping || !beam.equals(Beam.START))
        && viewport.source().contains(beam.hcount(), beam.vcount())) {
      markBeam(target, viewport.covered(), spot, stroke);
    }
  }

  /**
   * What the beam has yet to paint is the last frame's afterglow: greyer, so that black shows it
   * too.
   */
  private static void dim(Surface target, Rect area) {
    int[] pixels = target.pixels();
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int i = y * target.width() + area.x(); i < y * target.width() + area.right(); i++) {
        pixels[i] = Surface.blend(pixels[i], 0x16191F, 170);
      }
    }
  }

  /** A sight that leaves the pixel itself clear, and a line back to where its line began. */
  private static void markBeam(Surface target, Rect covered, Rect spot, int stroke) {
    Rect sight = spot.grown(11 * stroke);
    target.fill(
        new Rect(
            covered.x(),
            spot.y() + (spot.height() - stroke + 1) / 2,
            sight.x() - covered.x(),
            stroke),
        Surface.blend(InstrumentColors.BACKDROP, InstrumentColors.BEAM, 140));
    target.frame(sight.grown(stroke), stroke, InstrumentColors.BACKDROP);
    target.frame(sight, 2 * stroke, InstrumentColors.BEAM);
  }
}
