package pixrom.video;

import java.util.Optional;
import pixrom.model.Grid;
import pixrom.model.PlacedMap;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** Draws a map through its window, as it is scrolled and animated in one video frame. */
final class MapDrawer implements Drawer {
  private final PlacedMap placed;
  private final TileMap map;
  private final Tileset tiles;
  private final long videoFrame;
  private final Rect whole;
  private final int[] colors;

  MapDrawer(PlacedMap placed, Project project, long videoFrame, Hardware hardware) {
    this.placed = placed;
    this.videoFrame = videoFrame;
    map = project.get(TileMap.class, placed.map());
    tiles = project.get(Tileset.class, map.tileset());
    whole = map.bounds(tiles);
    colors =
        tiles.palette().swatches().stream()
            .mapToInt(swatch -> hardware.depth().shown(swatch.color()))
            .toArray();
  }

  @Override
  public Rect bounds() {
    return placed.bounds();
  }

  /** The map's pixel column that picture column {@code x} shows. */
  private int columnAt(int x) {
    return ((x - placed.x()) / placed.scale() + placed.scrollXAt(whole.width(), videoFrame))
        % whole.width();
  }

  /** The map's pixel row that picture row {@code y} shows. */
  private int rowAt(int y) {
    return ((y - placed.y()) / placed.scale() + placed.scrollYAt(whole.height(), videoFrame))
        % whole.height();
  }

  @Override
  public void draw(int y, int from, int to, int[] line, int offset) {
    int row = rowAt(y);
    int column = columnAt(from);
    int repeat = (from - placed.x()) % placed.scale();
    int index = map.indexAt(tiles, column, row, videoFrame);
    for (int x = from; x < to; x++) {
      if (index != Grid.CLEAR) {
        line[offset + x] = colors[index];
      }
      if (++repeat == placed.scale()) {
        repeat = 0;
        column = column + 1 == whole.width() ? 0 : column + 1;
        index = map.indexAt(tiles, column, row, videoFrame);
      }
    }
  }

  @Override
  public Optional<Probe.Read> readAt(int x, int y) {
    int row = rowAt(y) / tiles.tileHeight();
    int column = columnAt(x) / tiles.tileWidth();
    return Optional.of(new Probe.Read(map.name(), row, column, row * map.columns() + column));
  }
}
