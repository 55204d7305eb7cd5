package pixrom.edit.glyph;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rect;
import pixrom.model.Rgb444;

/**
 * Part of a sprite, reduced to what a text cell can show: a glyph in two 3-bit colours.
 *
 * @param simplified whether it had more colours than two
 */
record Tile(Glyph glyph, int foreground, int background, boolean simplified) {
  private static final int WHITE = 7;

  /**
   * Transparent pixels, or else the darker of the two commonest colours, become the background. So
   * one shape gives one glyph, whatever its colours.
   */
  static Tile cut(Grid pixels, Palette palette, Rect area) {
    Map<Optional<Rgb444>, Integer> counts = new LinkedHashMap<>();
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++) {
        counts.merge(colorAt(pixels, palette, x, y), 1, Integer::sum);
      }
    }
    boolean holed = counts.containsKey(Optional.<Rgb444>empty());
    List<Rgb444> main =
        counts.keySet().stream()
            .sorted(Comparator.comparingInt(color -> -counts.getOrDefault(color, 0)))
            .flatMap(Optional::stream)
            .limit(holed ? 1 : 2)
            .sorted(Comparator.comparingInt(Rgb444.BLACK::distanceTo))
            .toList();
    if (counts.size() == 1) {
      int flat = holed ? 0 : nearestBits(main.get(0));
      return new Tile(Glyph.blank(area.width(), area.height()), WHITE, flat, false);
    }
    Rgb444 ink = main.get(main.size() - 1);
    Rgb444 paper = main.get(0);
    Glyph glyph =
        Glyph.of(
            "",
            area.width(),
            area.height(),
            (x, y) ->
                colorAt(pixels, palette, area.x() + x, area.y() + y)
                    .filter(color -> holed || color.distanceTo(ink) < color.distanceTo(paper))
                    .isPresent());
    int background = holed ? 0 : nearestBits(paper);
    return new Tile(
        glyph, standingOut(nearestBits(ink), background), background, counts.size() > 2);
  }

  private static Optional<Rgb444> colorAt(Grid pixels, Palette palette, int x, int y) {
    int index = pixels.contains(x, y) ? pixels.get(x, y) : Grid.CLEAR;
    return index == Grid.CLEAR ? Optional.empty() : Optional.of(palette.get(index).color());
  }

  private static int nearestBits(Rgb444 color) {
    return color.red() / 8 << 2 | color.green() / 8 << 1 | color.blue() / 8;
  }

  /** Two colours that round to the same three bits would hide the shape. */
  private static int standingOut(int foreground, int background) {
    return foreground == background ? WHITE - background : foreground;
  }
}
