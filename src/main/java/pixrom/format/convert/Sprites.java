package pixrom.format.convert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import pixrom.format.Bitmap;
import pixrom.format.PaletteEntry;
import pixrom.format.Size;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Layer;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Parameter;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Sprite;

/** Turns pictures into 12-bit sprites, and back. */
public final class Sprites {
  private Sprites() {}

  /** ARGB pixels, row by row, as a sprite with its colours named after the nearest plain ones. */
  public static Sprite fromArgb(String name, int width, int height, int[] argb, Feedback feedback) {
    return of(Bitmap.of(name, width, height, argb), Coloring.PLAIN, feedback);
  }

  /** A sprite with at most so many opaque colours, chosen from its own. */
  public static Sprite reduced(Sprite sprite, int maxColors, Feedback feedback) {
    return of(
        toBitmap(sprite),
        new Coloring(Rounding.NEAREST, "", maxColors, null, Dither.NONE),
        feedback);
  }

  /** Makes sprites of a picture or of its parts, all with one palette. */
  @FunctionalInterface
  interface Painter {
    Sprite paint(Bitmap picture);
  }

  static Sprite of(Bitmap picture, Coloring coloring, Feedback feedback) {
    checkFits(
        new Size(picture.width(), picture.height()), picture.frameCount(), picture.planes().size());
    return painter(picture, coloring, feedback).paint(picture);
  }

  /** Settles the palette for a picture, and reports what it loses. */
  static Painter painter(Bitmap picture, Coloring coloring, Feedback feedback) {
    Census census = new Census(picture, coloring.rounding());
    census.report(feedback);
    Palette given = coloring.palette();
    if (given != null) {
      return fitting(given.withName(""), census, coloring, feedback);
    }
    if (coloring.colors() > 0 && coloring.colors() < census.colors().size()) {
      Palette few = Palette.ofColors(ColorReduction.choose(census, coloring.colors()));
      return fitting(few, census, coloring, feedback);
    }
    boolean keepsPalette =
        coloring.colors() == 0
            || (picture.indexed() && coloring.colors() >= picture.palette().size());
    if (picture.indexed() && keepsPalette && coloring.dither() == Dither.NONE) {
      Palette palette = Palettes.of(picture.palette(), coloring.rounding());
      return part -> build(part, palette, cel -> indices(part, cel, palette));
    }
    List<Rgb444> colors =
        coloring.dither() == Dither.NONE || coloring.colors() > 0
            ? census.colors()
            : ditheredColors(picture, coloring);
    List<PaletteEntry> listed = keepsPalette ? picture.palette() : List.of();
    return mapping(Palettes.extended(listed, colors, coloring.rounding()), coloring);
  }

  static void checkFits(Size size, int frames, int layers) {
    try {
      Limits.checkSprite(size.width(), size.height(), frames, layers);
    } catch (InputException e) {
      throw new InputException(
          e.problem(),
          e.remedy() + " Choose another " + Parameter.SLICE + " or " + Parameter.RESIZE + ".");
    }
  }

  /** The colours that dithering picks when it may have any of the 4,096. */
  private static List<Rgb444> ditheredColors(Bitmap picture, Coloring coloring) {
    Palette every =
        Palette.ofColors(IntStream.range(0, Census.COLORS).mapToObj(Rgb444::new).toList());
    BitSet used = new BitSet();
    PaletteMapper mapper = new PaletteMapper(every, coloring.rounding(), coloring.dither());
    for (Bitmap.Plane plane : picture.trueColor().planes()) {
      plane
          .cels()
          .forEach(cel -> used.or(mapper.map(picture.width(), picture.height(), cel).values()));
    }
    return used.stream().filter(value -> value != Grid.CLEAR).mapToObj(Rgb444::new).toList();
  }

  private static Painter fitting(
      Palette palette, Census census, Coloring coloring, Feedback feedback) {
    List<Rgb444> lost = census.colors().stream().filter(c -> palette.indexOf(c).isEmpty()).toList();
    if (!lost.isEmpty()) {
      feedback.warn(
          "Fitting "
              + Counts.of(census.colors().size(), "colour")
              + " to a palette of "
              + palette.size()
              + " replaced "
              + Counts.of(lost.size())
              + " of them, in "
              + Counts.of(lost.stream().mapToLong(census::uses).sum(), "pixel")
              + ".");
    }
    return mapping(palette, coloring);
  }

  private static Painter mapping(Palette palette, Coloring coloring) {
    PaletteMapper mapper = new PaletteMapper(palette, coloring.rounding(), coloring.dither());
    return picture ->
        build(
            picture.trueColor(),
            palette,
            cel -> mapper.map(picture.width(), picture.height(), cel));
  }

  private static Grid indices(Bitmap picture, int[] cel, Palette palette) {
    Grid.Editor grid = Grid.clear(picture.width(), picture.height()).edit();
    char[] row = new char[picture.width()];
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        int index = cel[y * row.length + x];
        boolean clear = index == Bitmap.NO_INDEX || palette.get(index).transparent();
        row[x] = (char) (clear ? Grid.CLEAR : index);
      }
      grid.setRow(y, row);
    }
    return grid.snapshot();
  }

  private static Sprite build(Bitmap picture, Palette palette, Function<int[], Grid> toGrid) {
    Map<int[], Grid> done = new IdentityHashMap<>();
    List<Layer> layers = new ArrayList<>();
    for (Bitmap.Plane plane : picture.planes()) {
      List<Grid> cels = new ArrayList<>();
      for (int[] cel : plane.cels()) {
        cels.add(done.computeIfAbsent(cel, toGrid));
      }
      layers.add(new Layer(plane.name(), plane.visible(), plane.locked(), cels));
    }
    return new Sprite(picture.name(), palette, layers, picture.durations(), picture.tags());
  }

  /** A sprite as an indexed picture, so that it can be sliced or recoloured like an image. */
  static Bitmap toBitmap(Sprite sprite) {
    List<Bitmap.Plane> planes = new ArrayList<>();
    for (Layer layer : sprite.layers()) {
      List<int[]> cels = layer.cels().stream().map(Sprites::pixels).toList();
      planes.add(new Bitmap.Plane(layer.name(), layer.visible(), layer.locked(), cels));
    }
    List<PaletteEntry> palette =
        sprite.palette().swatches().stream()
            .map(
                s ->
                    new PaletteEntry(s.name(), s.color().argb())
                        .withAlpha(s.transparent() ? 0 : 0xFF))
            .toList();
    return new Bitmap(
        sprite.name(),
        sprite.width(),
        sprite.height(),
        planes,
        sprite.durations(),
        palette,
        true,
        sprite.tags());
  }

  private static int[] pixels(Grid grid) {
    return IntStream.range(0, grid.width() * grid.height())
        .map(i -> grid.get(i % grid.width(), i / grid.width()))
        .map(cell -> cell == Grid.CLEAR ? Bitmap.NO_INDEX : cell)
        .toArray();
  }
}
