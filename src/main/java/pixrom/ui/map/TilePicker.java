package pixrom.ui.map;

import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import pixrom.edit.Point;
import pixrom.model.Grid;
import pixrom.model.Limits;
import pixrom.model.Rect;
import pixrom.model.Tileset;
import pixrom.ui.widget.PixelView;
import pixrom.ui.widget.Surface;

/** A tileset's sheet, on which a click or a drag chooses the stamp. */
public final class TilePicker extends PixelView {
  private static final int SMALLEST_TILE = 16;
  private static final int LARGEST_TILE = 48;
  private static final int CHOSEN = 0xFF2F81F7;

  private final MapViewModel model;
  private final int room;
  private Tileset tiles = Tileset.standIn("", 1);
  private Point anchor = Point.ORIGIN;

  /** The size of a tile on the surface, with the gap after it. */
  private Point pitch = new Point(1, 1);

  /** It is as wide as {@code room}, unless its tiles would then be too small to tell apart. */
  TilePicker(MapViewModel model, int room) {
    this.model = model;
    this.room = room;
    setId("tile-picker");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("Tiles");
    setAccessibleHelp("Click or drag to choose the stamp. Arrow keys choose another tile.");
    setFocusTraversable(true);
    setOnMousePressed(
        event -> {
          requestFocus();
          anchor = cellOf(event);
          dragTo(anchor);
        });
    setOnMouseDragged(event -> dragTo(cellOf(event)));
    setOnKeyPressed(this::step);
    model.lifted.subscribe((was, now) -> repaint());
  }

  void show(Tileset shown) {
    tiles = shown;
    int longer = Math.max(tiles.tileWidth(), tiles.tileHeight());
    double side =
        displayScale()
            * Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, room / tiles.columns() - 1));
    double zoom = side >= longer ? Math.floor(side / longer) : 1 / Math.ceil(longer / side);
    pitch =
        new Point(
            Math.max(1, (int) (tiles.tileWidth() * zoom)) + 1,
            Math.max(1, (int) (tiles.tileHeight() * zoom)) + 1);
    double width = Math.ceil(tiles.columns() * pitch.x() / displayScale());
    double height = Math.ceil(places().height() * pitch.y() / displayScale());
    setPrefSize(width, height);
    setMinSize(width, height);
    setMaxSize(width, height);
    repaint();
  }

  private Rect places() {
    return new Rect(0, 0, tiles.columns(), tiles.sheet().height() / tiles.tileHeight());
  }

  private Rect placeOf(int tile) {
    return new Rect(
        tile % tiles.columns() * pitch.x(),
        tile / tiles.columns() * pitch.y(),
        pitch.x() - 1,
        pitch.y() - 1);
  }

  /** The middle of a tile, in this node's coordinates. */
  public Point2D middleOf(int tile) {
    Rect place = placeOf(tile);
    return new Point2D(place.x() + place.width() / 2.0, place.y() + place.height() / 2.0)
        .multiply(1 / displayScale());
  }

  private Point cellOf(MouseEvent event) {
    return new Point(surfaceX(event.getX()) / pitch.x(), surfaceY(event.getY()) / pitch.y())
        .within(places());
  }

  private void dragTo(Point end) {
    Rect area = Rect.spanning(anchor.x(), anchor.y(), end.x(), end.y());
    int first = area.y() * tiles.columns() + area.x();
    if (first < tiles.size()) {
      model.lifted.set(
          Grid.of(
              Math.min(Limits.MAX_MAP_SIDE, area.width()),
              Math.min(Limits.MAX_MAP_SIDE, area.height()),
              (x, y) -> {
                int tile = first + y * tiles.columns() + x;
                return tile < tiles.size() ? tile : Grid.CLEAR;
              }));
    }
  }

  private void step(KeyEvent event) {
    int by =
        switch (event.getCode()) {
          case LEFT -> -1;
          case RIGHT -> 1;
          case UP -> -tiles.columns();
          case DOWN -> tiles.columns();
          default -> 0;
        };
    if (by != 0 && !event.isShortcutDown()) {
      model.choose(Math.max(0, Math.min(tiles.size() - 1, model.chosen(tiles).nextSetBit(0) + by)));
      event.consume();
    }
  }

  @Override
  protected void paint(Surface target, Rect area) {
    target.fill(target.bounds(), 0);
    int[] colors = tiles.palette().argb();
    for (int tile = 0; tile < tiles.size(); tile++) {
      Rect place = placeOf(tile);
      Rect shown = place.intersection(target.bounds());
      for (int y = 0; y < shown.height(); y++) {
        for (int x = 0; x < shown.width(); x++) {
          int index =
              tiles.indexAt(
                  tile,
                  x * tiles.tileWidth() / place.width(),
                  y * tiles.tileHeight() / place.height());
          target.pixels()[(place.y() + y) * target.width() + place.x() + x] =
              index == Grid.CLEAR ? Surface.checker(x / 4, y / 4) : colors[index];
        }
      }
    }
    model.chosen(tiles).stream()
        .mapToObj(this::placeOf)
        .forEach(
            place -> {
              target.frame(place, 3, 0xFFFFFFFF);
              target.frame(place, 2, CHOSEN);
            });
  }
}
