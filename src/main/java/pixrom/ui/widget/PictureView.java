package pixrom.ui.widget;

import javafx.scene.AccessibleRole;
import pixrom.model.Rect;

/**
 * Shows a whole picture in the middle, enlarged by a whole number, or thinned out until it fits.
 */
public final class PictureView extends PixelView {
  private static final int CHECKER_SIDE = 4;

  private Picture picture = Picture.NONE;

  /** A view that takes the room it is given. */
  public PictureView() {
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
  }

  /** A view of a fixed size. */
  public PictureView(double width, double height) {
    this();
    setPrefSize(width, height);
    setMinSize(width, height);
    setMaxSize(width, height);
  }

  /** A square for one colour, with a rim so that white shows on white and black on black. */
  public static PictureView chip(double side) {
    PictureView chip = new PictureView(side, side);
    chip.getStyleClass().add("color-chip");
    return chip;
  }

  public void show(Picture newPicture) {
    picture = newPicture;
    repaint();
  }

  @Override
  protected void paint(Surface target, Rect area) {
    target.fill(target.bounds(), 0);
    if (picture.width() == 0) {
      return;
    }
    double fit =
        Math.min(
            (double) target.width() / picture.width(), (double) target.height() / picture.height());
    double zoom = fit < 1 ? fit : Math.floor(fit);
    int width = Math.max(1, (int) (picture.width() * zoom));
    int height = Math.max(1, (int) (picture.height() * zoom));
    int corner = (target.height() - height) / 2 * target.width() + (target.width() - width) / 2;
    int[] pixels = target.pixels();
    for (int y = 0; y < height; y++) {
      int row = y * picture.height() / height;
      for (int x = 0; x < width; x++) {
        int argb = picture.argb().applyAsInt(x * picture.width() / width, row);
        pixels[corner + y * target.width() + x] =
            argb == 0 ? Surface.checker(x / CHECKER_SIDE, y / CHECKER_SIDE) : argb;
      }
    }
  }
}
