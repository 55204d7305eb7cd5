package pixrom.ui.monitor;

import java.util.Optional;
import javafx.scene.AccessibleRole;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.ui.widget.InstrumentColors;
import pixrom.ui.widget.PixelView;
import pixrom.ui.widget.Surface;
import pixrom.ui.widget.Visibility;
import pixrom.ui.widget.Wheel;
import pixrom.video.Beam;
import pixrom.video.ScreenImage;

/** A close look at what is under the pointer or, without one, at what the user last worked on. */
final class Magnifier extends PixelView {
  private static final int FEWEST_PIXELS_ACROSS = 15;

  private static final int MOST_DOUBLINGS = 3;

  private final MonitorModel model;
  private final Wheel wheel = new Wheel();

  /** How often the wheel has doubled the zoom, or halved it. */
  private int doublings;

  Magnifier(MonitorModel model) {
    this.model = model;
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("Magnified picture");
    getStyleClass().add("magnifier");
    setOnScroll(
        event -> {
          doublings =
              Math.max(-MOST_DOUBLINGS, Math.min(MOST_DOUBLINGS, doublings + wheel.notchOf(event)));
          repaint();
        });
    Visibility.follow(
        this,
        this::repaint,
        model.shotProperty(),
        model.pointerProperty(),
        model.interest().areaProperty());
  }

  @Override
  protected void paint(Surface target, Rect area) {
    target.fill(target.bounds(), InstrumentColors.BACKDROP);
    model.shotProperty().get().ifPresent(shot -> paint(target, shot.image()));
    target.frame(target.bounds(), 1, ShotView.EDGE_COLOR);
  }

  private void paint(Surface target, ScreenImage image) {
    Optional<Beam> pointer = model.pointerProperty().get();
    Rect subject = pointer.map(Magnifier::cell).orElse(model.interest().areaProperty().get());
    double wanted = Math.scalb(zoomFor(subject, target), doublings);
    double zoom = wanted < 1 ? wanted : Math.floor(wanted);
    FrameViewport viewport =
        new FrameViewport(
            image.bounds(),
            target.width(),
            target.height(),
            zoom,
            Math.floor((target.width() - subject.width() * zoom) / 2) - subject.x() * zoom,
            Math.floor((target.height() - subject.height() * zoom) / 2) - subject.y() * zoom);
    int[] pixels = viewport.render(image);
    System.arraycopy(pixels, 0, target.pixels(), 0, pixels.length);
    Beam beam = model.beam().beamProperty().get();
    if (pointer.isPresent() || subject.equals(cell(beam))) {
      Rect spot = viewport.toView(subject);
      target.frame(spot.grown(2), 1, InstrumentColors.BACKDROP);
      target.frame(
          spot.grown(1), 1, pointer.isPresent() ? Rgb444.WHITE.argb() : InstrumentColors.BEAM);
    } else if (!model.scenes().setting().editable()) {
      // In a font's chart, the glyph being drawn touches its neighbours.
      target.frame(viewport.toView(subject).grown(2), 2, ShotView.CHOSEN_COLOR);
    }
  }

  /**
   * A whole number of display pixels to a count or, for an enlarged thing, to one of its own
   * pixels.
   */
  private double zoomFor(Rect subject, Surface target) {
    double fit =
        Math.min(
            target.width() / (subject.width() + 2.0), target.height() / (subject.height() + 2.0));
    if (fit < 1) {
      int grain = model.interest().grain();
      return Math.max(1, Math.floor(fit * grain)) / grain;
    }
    return Math.max(1, Math.min((int) fit, target.width() / FEWEST_PIXELS_ACROSS));
  }

  private static Rect cell(Beam counts) {
    return new Rect(counts.hcount(), counts.vcount(), 1, 1);
  }
}
