package pixrom.ui.widget;

import javafx.scene.Cursor;
import javafx.scene.paint.Color;
import pixrom.edit.Gamut;
import pixrom.model.Rect;
import pixrom.model.Rgb444;

/**
 * Every hue from left to right, from white through the pure colour to black, and a strip of greys.
 */
final class HueShadeField extends PixelView {
  private static final double GREY_SHARE = 0.08;
  private static final int MARK = 3;

  private Gamut gamut = Gamut.RGB444;
  private Rgb444 marked = Rgb444.BLACK;

  HueShadeField() {
    setPrefSize(160, 72);
    setMinHeight(48);
    setCursor(Cursor.CROSSHAIR);
    setAccessibleText("Hue and shade");
  }

  void show(Rgb444 color, Gamut newGamut) {
    marked = color;
    gamut = newGamut;
    repaint();
  }

  /** The colour at a point of this node, or at the nearest one inside it. */
  Rgb444 colorAt(double x, double y) {
    return colorAtShare(
        Math.max(0, Math.min(1, x / getWidth())), Math.max(0, Math.min(1, y / (getHeight() - 1))));
  }

  private Rgb444 colorAtShare(double across, double down) {
    Color color =
        across < GREY_SHARE
            ? Color.gray(1 - down)
            : Color.hsb(
                360 * (across - GREY_SHARE) / (1 - GREY_SHARE),
                Math.min(1, 2 * down),
                Math.min(1, 2 - 2 * down));
    return gamut.snap(
        Rgb444.of(level(color.getRed()), level(color.getGreen()), level(color.getBlue())));
  }

  private static int level(double channel) {
    return (int) Math.round(channel * 15);
  }

  @Override
  protected void paint(Surface target, Rect area) {
    int[] pixels = target.pixels();
    for (int y = 0; y < target.height(); y++) {
      for (int x = 0; x < target.width(); x++) {
        pixels[y * target.width() + x] =
            colorAtShare((double) x / target.width(), y / Math.max(1.0, target.height() - 1))
                .argb();
      }
    }
    Color color = Color.rgb(17 * marked.red(), 17 * marked.green(), 17 * marked.blue());
    double across =
        color.getSaturation() == 0
            ? GREY_SHARE / 2
            : GREY_SHARE + (1 - GREY_SHARE) * color.getHue() / 360;
    double lightness = color.getBrightness() * (1 - color.getSaturation() / 2);
    int x = (int) (across * target.width());
    int y = (int) ((1 - lightness) * (target.height() - 1));
    target.frame(new Rect(x - MARK - 1, y - MARK - 1, 2 * MARK + 3, 2 * MARK + 3), 1, 0xFF000000);
    target.frame(new Rect(x - MARK, y - MARK, 2 * MARK + 1, 2 * MARK + 1), 1, 0xFFFFFFFF);
  }
}
