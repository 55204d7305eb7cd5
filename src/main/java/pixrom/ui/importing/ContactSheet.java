package pixrom.ui.importing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.ui.widget.Picture;

/** Every frame, glyph or colour of some items, side by side. */
final class ContactSheet {
  private static final int MOST_CELLS = 512;
  private static final int GAP_COLOR = 0xFF555A62;
  private static final int CHART_COLUMNS = 16;

  private ContactSheet() {}

  static Picture of(Project project) {
    List<TileMap> maps = project.all(TileMap.class);
    if (!maps.isEmpty() && project.items().get(0).equals(maps.get(0))) {
      return Picture.of(maps.get(0), project.get(Tileset.class, maps.get(0).tileset()));
    }
    boolean screens = !project.all(TextScreen.class).isEmpty();
    List<Picture> cells =
        project.items().stream()
            .filter(item -> !(screens && item instanceof Font))
            .flatMap(item -> cells(item, project))
            .limit(MOST_CELLS)
            .toList();
    if (cells.size() < 2) {
      return cells.isEmpty() ? Picture.NONE : cells.get(0);
    }
    int width = cells.stream().mapToInt(Picture::width).max().orElseThrow() + 1;
    int height = cells.stream().mapToInt(Picture::height).max().orElseThrow() + 1;
    int squarish = (int) Math.ceil(Math.sqrt((double) cells.size() * height / width));
    int columns =
        Math.min(cells.size(), project.all(Font.class).isEmpty() ? squarish : CHART_COLUMNS);
    int rows = (cells.size() + columns - 1) / columns;
    return new Picture(
        columns * width - 1,
        rows * height - 1,
        (x, y) -> {
          int index = y / height * columns + x / width;
          Picture cell = index < cells.size() ? cells.get(index) : Picture.NONE;
          boolean inside = x % width < cell.width() && y % height < cell.height();
          return inside ? cell.argb().applyAsInt(x % width, y % height) : GAP_COLOR;
        });
  }

  private static Stream<Picture> cells(Item item, Project project) {
    return item.match(
        sprite ->
            IntStream.range(0, sprite.frameCount()).mapToObj(frame -> Picture.of(sprite, frame)),
        font -> font.glyphs().values().stream().limit(Font.ROM_CODES).map(Picture::of),
        screen -> Stream.of(Picture.of(screen, project.get(Font.class, screen.font()))),
        scene -> Stream.empty(),
        palette ->
            Arrays.stream(palette.argb()).mapToObj(argb -> new Picture(8, 8, (x, y) -> argb)),
        tiles -> Stream.of(Picture.of(tiles)),
        map -> Stream.of(Picture.of(map, project.get(Tileset.class, map.tileset()))));
  }
}
