package pixrom.format.read.image;

import java.util.Arrays;

/** How a layer's colour is combined with what is under it, in Aseprite's order. */
enum BlendMode {
  NORMAL,
  MULTIPLY,
  SCREEN,
  OVERLAY,
  DARKEN,
  LIGHTEN,
  COLOR_DODGE,
  COLOR_BURN,
  HARD_LIGHT,
  SOFT_LIGHT,
  DIFFERENCE,
  EXCLUSION,
  HUE,
  SATURATION,
  COLOR,
  LUMINOSITY,
  ADDITION,
  SUBTRACT,
  DIVIDE;

  /** One ARGB pixel drawn over another, by the W3C's compositing formulas. */
  int over(int below, int above) {
    double under = (below >>> 24) / 255.0;
    double alpha = (above >>> 24) / 255.0;
    double total = alpha + under * (1 - alpha);
    double[] back = channels(below);
    double[] front = channels(above);
    double[] blended = blend(back, front);
    // Over a pixel that is not opaque, Aseprite blends a little more than the W3C does.
    double strength = under + (1 - under) * under * alpha;
    int result = (int) Math.round(255 * total);
    for (int c = 0; c < 3; c++) {
      double source = front[c] + strength * (blended[c] - front[c]);
      double mixed = back[c] + (source - back[c]) * alpha / total;
      result = result << 8 | (int) Math.round(255 * Math.max(0, Math.min(1, mixed)));
    }
    return result;
  }

  private static double[] channels(int argb) {
    return new double[] {
      (argb >> 16 & 0xFF) / 255.0, (argb >> 8 & 0xFF) / 255.0, (argb & 0xFF) / 255.0
    };
  }

  private double[] blend(double[] b, double[] s) {
    return switch (this) {
      case HUE -> withLight(withSaturation(s, saturation(b)), light(b));
      case SATURATION -> withLight(withSaturation(b, saturation(s)), light(b));
      case COLOR -> withLight(s, light(b));
      case LUMINOSITY -> withLight(b, light(s));
      default -> new double[] {blend(b[0], s[0]), blend(b[1], s[1]), blend(b[2], s[2])};
    };
  }

  private double blend(double b, double s) {
    return switch (this) {
      case MULTIPLY -> b * s;
      case SCREEN -> b + s - b * s;
      case OVERLAY -> HARD_LIGHT.blend(s, b);
      case DARKEN -> Math.min(b, s);
      case LIGHTEN -> Math.max(b, s);
      case COLOR_DODGE -> DIVIDE.blend(b, 1 - s);
      case COLOR_BURN -> 1 - DIVIDE.blend(1 - b, s);
      case HARD_LIGHT -> s <= 0.5 ? 2 * b * s : SCREEN.blend(b, 2 * s - 1);
      case SOFT_LIGHT -> b + (2 * s - 1) * (s <= 0.5 ? b * (1 - b) : lifted(b) - b);
      case DIFFERENCE -> Math.abs(b - s);
      case EXCLUSION -> b + s - 2 * b * s;
      case ADDITION -> Math.min(1, b + s);
      case SUBTRACT -> Math.max(0, b - s);
      case DIVIDE -> b == 0 ? 0 : Math.min(1, b / s);
      default -> s;
    };
  }

  private static double lifted(double b) {
    return b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b);
  }

  private static double light(double[] color) {
    return 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
  }

  private static double lowest(double[] color) {
    return Math.min(color[0], Math.min(color[1], color[2]));
  }

  private static double saturation(double[] color) {
    return Math.max(color[0], Math.max(color[1], color[2])) - lowest(color);
  }

  private static double[] withSaturation(double[] color, double wanted) {
    double scale = saturation(color) == 0 ? 0 : wanted / saturation(color);
    return Arrays.stream(color).map(c -> (c - lowest(color)) * scale).toArray();
  }

  /** Moves a colour to another brightness, and greys it as far as is needed to stay in range. */
  private static double[] withLight(double[] color, double wanted) {
    double below = light(color) - lowest(color);
    double above = saturation(color) - below;
    double scale =
        Math.min(
            below > wanted ? wanted / below : 1, above > 1 - wanted ? (1 - wanted) / above : 1);
    return Arrays.stream(color).map(c -> wanted + (c - light(color)) * scale).toArray();
  }
}
