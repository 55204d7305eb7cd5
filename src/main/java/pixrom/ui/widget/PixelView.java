package pixrom.ui.widget;

import java.nio.IntBuffer;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pixrom.model.Rect;

/**
 * A region that is painted in the display's own pixels, so that it is crisp at any display scale.
 *
 * <p>JavaFX smooths both an enlarged {@code ImageView} and a {@code Canvas} at fractional scales.
 * This view never asks it to enlarge anything: its image has exactly as many pixels as the part of
 * the display that it covers, and is aligned to them.
 */
public abstract class PixelView extends Region {
  private final ImageView image = new ImageView();

  /**
   * Cancels the display's scale exactly. A fitted size is rounded to a float, and blurs at 175 %.
   */
  private final Scale shrink = new Scale();

  private final ObservableValue<Number> scale =
      sceneProperty()
          .flatMap(Scene::windowProperty)
          .flatMap(Window::renderScaleXProperty)
          .orElse(1.0);
  private final AnimationTimer nextPulse =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          flush();
        }
      };
  private Surface surface = new Surface(0, 0);
  private @Nullable PixelBuffer<IntBuffer> buffer;
  private Rect stale = Rect.EMPTY;

  protected PixelView() {
    image.setManaged(false);
    image.setSmooth(false);
    image.getTransforms().add(shrink);
    getChildren().add(image);
    setMinSize(0, 0);
    scale.subscribe(this::requestLayout);
    localToSceneTransformProperty().subscribe(this::align);
  }

  /** Paints at least an area of the surface. The rest still holds what was painted before. */
  protected abstract void paint(Surface target, Rect area);

  /** Called when the surface has a new size, before it is painted. */
  protected void resized(int width, int height) {}

  /** How many display pixels there are to one of JavaFX's. */
  public final double displayScale() {
    return scale.getValue().doubleValue();
  }

  /** The surface's column under a mouse event's x. */
  public final int surfaceX(double x) {
    return (int) Math.floor((x - image.getLayoutX()) * displayScale());
  }

  /** The surface's row under a mouse event's y. */
  public final int surfaceY(double y) {
    return (int) Math.floor((y - image.getLayoutY()) * displayScale());
  }

  /** Asks for everything to be painted before the next frame is shown. */
  public final void repaint() {
    repaint(surface.bounds());
  }

  /** Asks for an area of the surface to be painted before the next frame is shown. */
  public final void repaint(Rect area) {
    stale = stale.union(area.intersection(surface.bounds()));
    if (!stale.isEmpty()) {
      nextPulse.start();
    }
  }

  /** Paints now what is waiting to be painted. */
  public final void flush() {
    nextPulse.stop();
    Rect area = stale.intersection(surface.bounds());
    stale = Rect.EMPTY;
    if (buffer != null && !area.isEmpty()) {
      paint(surface, area);
      buffer.updateBuffer(
          pixels -> new Rectangle2D(area.x(), area.y(), area.width(), area.height()));
    }
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    int width = Math.max(1, (int) Math.round(getWidth() * displayScale()));
    int height = Math.max(1, (int) Math.round(getHeight() * displayScale()));
    shrink.setX(1 / displayScale());
    shrink.setY(1 / displayScale());
    align();
    if (width != surface.width() || height != surface.height()) {
      surface = new Surface(width, height);
      buffer =
          new PixelBuffer<>(
              width, height, IntBuffer.wrap(surface.pixels()), PixelFormat.getIntArgbPreInstance());
      image.setImage(new WritableImage(buffer));
      resized(width, height);
      stale = surface.bounds();
    }
    flush();
  }

  private void align() {
    double x = getLocalToSceneTransform().getTx();
    double y = getLocalToSceneTransform().getTy();
    image.setLayoutX(Math.round(x * displayScale()) / displayScale() - x);
    image.setLayoutY(Math.round(y * displayScale()) / displayScale() - y);
  }
}
