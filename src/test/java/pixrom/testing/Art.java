package pixrom.testing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;

/** Small pictures as text: a hex digit for each palette index, a dot for no colour. */
public final class Art {
  /** Black, red, green, blue and white. */
  public static final Palette COLORS =
      Palette.ofColors(
          IntStream.of(0x000, 0xF00, 0x0F0, 0x00F, 0xFFF).mapToObj(Rgb444::new).toList());

  private Art() {}

  public static Grid grid(String... rows) {
    return Grid.of(
        rows[0].length(),
        rows.length,
        (x, y) -> rows[y].charAt(x) == '.' ? Grid.CLEAR : Character.digit(rows[y].charAt(x), 16));
  }

  public static List<String> rows(Grid grid) {
    return IntStream.range(0, grid.height())
        .mapToObj(
            y ->
                IntStream.range(0, grid.width())
                    .mapToObj(
                        x ->
                            grid.get(x, y) == Grid.CLEAR
                                ? "."
                                : Integer.toHexString(grid.get(x, y)))
                    .collect(Collectors.joining()))
        .toList();
  }

  public static Sprite sprite(String name, String... rows) {
    return Sprite.of(name, COLORS, grid(rows));
  }

  /** A frame as 12-bit colours, whatever their places in the palette. */
  public static Grid colors(Sprite sprite, int frame) {
    return sprite
        .flatten(frame)
        .map(index -> index == Grid.CLEAR ? index : sprite.palette().get(index).color().value());
  }
}
