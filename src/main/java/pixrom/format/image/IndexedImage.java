package pixrom.format.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.memory.Usage;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Palette;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * A picture whose pixels are worked out as they are asked for, so that a sheet or an enlargement
 * takes no memory.
 *
 * @param palette at most one entry is transparent
 * @param pixels the palette index at (x, y)
 */
record IndexedImage(int width, int height, List<Swatch> palette, IntBinaryOperator pixels) {
  static final int MAX_SIDE = 0xFFFF;
  static final long MAX_PIXELS = 1L << 28;

  /** The most entries that an indexed PNG or a GIF holds. */
  static final int MAX_ENTRIES = 256;

  private static final int SHEET_COLUMNS = 16;

  IndexedImage {
    if (width > MAX_SIDE || height > MAX_SIDE || (long) width * height > MAX_PIXELS) {
      throw new InputException(
          "an image of " + width + "x" + height + " pixels is too large",
          "Use a smaller scale or other sheet columns: a side may have "
              + MAX_SIDE
              + " pixels, and the image "
              + MAX_PIXELS
              + ".");
    }
  }

  /** Each frame of a sprite, all with one palette. It keeps the sprite's indices where it can. */
  static List<IndexedImage> framesOf(Sprite sprite, boolean needsClear) {
    List<Swatch> entries = new ArrayList<>(sprite.palette().swatches());
    int clear = sprite.palette().transparentIndex().orElse(entries.size());
    if (clear == entries.size() && needsClear) {
      entries.add(new Swatch("", Rgb444.BLACK, true));
    }
    List<IndexedImage> frames = new ArrayList<>();
    for (int frame = 0; frame < sprite.frameCount(); frame++) {
      Grid grid = sprite.flatten(frame);
      frames.add(
          new IndexedImage(
              sprite.width(),
              sprite.height(),
              entries,
              (x, y) -> grid.get(x, y) == Grid.CLEAR ? clear : grid.get(x, y)));
    }
    return frames;
  }

  /** A still picture of anything but a sprite. */
  static IndexedImage of(ExportRequest request) {
    return request
        .item()
        .match(
            sprite -> {
              throw new IllegalArgumentException("a sprite has a picture for each frame");
            },
            font -> of(font, request),
            screen ->
                of(screen, request.project().get(Font.class, screen.font())).scaled(screen.scale()),
            scene -> {
              throw new IllegalArgumentException("a scene is rendered, not exported");
            },
            IndexedImage::of,
            IndexedImage::of,
            map -> of(map, request.project().get(Tileset.class, map.tileset())));
  }

  /** A tileset's sheet, on which each tile has its own pixels, whatever its animation shows. */
  static IndexedImage of(Tileset tiles) {
    return of(
        TileMap.chartOf("", tiles),
        tiles.withFlags(List.of(), Collections.nCopies(tiles.size(), Tileset.Tile.PLAIN)));
  }

  private static IndexedImage of(TileMap map, Tileset tiles) {
    Palette palette = tiles.palette();
    int clear = palette.transparentIndex().orElse(palette.size());
    boolean needsEntry =
        clear == palette.size()
            && (map.cells().values().get(Grid.CLEAR)
                || Usage.of(tiles.asSprite()).clearPixels() > 0);
    Rect whole = map.bounds(tiles);
    return new IndexedImage(
        whole.width(),
        whole.height(),
        needsEntry
            ? Lists.appended(palette.swatches(), new Swatch("", Rgb444.BLACK, true))
            : palette.swatches(),
        (x, y) -> {
          int index = map.indexAt(tiles, x, y, 0);
          return index == Grid.CLEAR ? clear : index;
        });
  }

  private static IndexedImage of(Font font, ExportRequest request) {
    int codes =
        Math.max(
            Font.ROM_CODES,
            request.get(ExportOptions.CODES).map(chosen -> chosen.last() + 1).orElse(0));
    return of(ExportOptions.chosenGlyphs(font, request.options()), codes);
  }

  private static IndexedImage of(Palette palette) {
    Limits.checkRange("the number of colours", palette.size(), 1, Limits.MAX_COLORS);
    return new IndexedImage(palette.size(), 1, palette.swatches(), (x, y) -> x);
  }

  private static IndexedImage of(Font font, int codes) {
    int width = font.width();
    int height = font.height();
    Glyph blank = Glyph.blank(width, height);
    return new IndexedImage(
        SHEET_COLUMNS * width,
        (codes + SHEET_COLUMNS - 1) / SHEET_COLUMNS * height,
        List.of(new Swatch("", Rgb444.BLACK), new Swatch("", Rgb444.WHITE)),
        (x, y) ->
            font.glyph(y / height * SHEET_COLUMNS + x / width)
                    .orElse(blank)
                    .lit(x % width, y % height)
                ? 1
                : 0);
  }

  private static IndexedImage of(TextScreen screen, Font font) {
    int width = font.width();
    int height = font.height();
    List<Glyph> glyphs = IntStream.range(0, Font.ROM_CODES).mapToObj(font::glyphOrBlank).toList();
    return new IndexedImage(
        screen.columns() * width,
        screen.rows() * height,
        screen.inks().colors().stream().map(color -> new Swatch("", color)).toList(),
        (x, y) -> {
          TextCell cell = screen.cell(x / width, y / height);
          return glyphs.get(cell.code()).lit(x % width, y % height)
              ? cell.foreground()
              : cell.background();
        });
  }

  /**
   * Frames in rows, left to right. Cells after the last need a transparent entry in the palette.
   */
  static IndexedImage sheet(List<IndexedImage> frames, int columns) {
    IndexedImage first = frames.get(0);
    int clear = first.clearIndex();
    return frames.size() == 1
        ? first
        : new IndexedImage(
            columns * first.width,
            (frames.size() + columns - 1) / columns * first.height,
            first.palette,
            (x, y) -> {
              int frame = y / first.height * columns + x / first.width;
              return frame < frames.size()
                  ? frames.get(frame).index(x % first.width, y % first.height)
                  : clear;
            });
  }

  IndexedImage scaled(int scale) {
    return scale == 1
        ? this
        : new IndexedImage(
            width * scale, height * scale, palette, (x, y) -> index(x / scale, y / scale));
  }

  int index(int x, int y) {
    return pixels.applyAsInt(x, y);
  }

  /** The transparent entry, or -1. */
  int clearIndex() {
    return IntStream.range(0, palette.size())
        .filter(i -> palette.get(i).transparent())
        .findFirst()
        .orElse(-1);
  }
}
