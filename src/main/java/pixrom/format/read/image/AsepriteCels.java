package pixrom.format.read.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.PaletteEntry;
import pixrom.format.Size;
import pixrom.format.read.ByteReader;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.MapCell;
import pixrom.model.Rect;

/** Unpacks the pixels of an Aseprite file's cels and tilesets onto the sprite's canvas. */
final class AsepriteCels {
  private static final int RAW = 0;
  private static final int COMPRESSED = 2;
  private static final int TILEMAP = 3;
  private static final int TILES_INCLUDED = 2;

  private final Size size;
  private final int pixelBytes;
  private final int transparentIndex;
  private final Map<Long, Strip> tilesets = new LinkedHashMap<>();
  private long tilePixels;
  private final Map<int[], List<Laid>> tilemaps = new IdentityHashMap<>();
  private int highestIndex = -1;

  /** Tiles of one size, one under another. */
  record Strip(int width, int height, int[] pixels) {
    int count() {
      return pixels.length / (width * height);
    }
  }

  /** A tile of a tilemap, with its {@link MapCell#FLIPS} and the pixels that it covers. */
  record Laid(long tileset, int tile, int flips, Rect place) {}

  /** Which bits of a tilemap's entry say what. */
  private record TileMasks(long id, long flipX, long flipY, long transpose) {
    int flips(long entry, Strip tiles) {
      return ((entry & flipX) == 0 ? 0 : MapCell.FLIP_H)
          | ((entry & flipY) == 0 ? 0 : MapCell.FLIP_V)
          | ((entry & transpose) == 0 || tiles.width() != tiles.height() ? 0 : MapCell.FLIP_D);
    }
  }

  AsepriteCels(Size size, int pixelBytes, int transparentIndex) {
    this.size = size;
    this.pixelBytes = pixelBytes;
    this.transparentIndex = transparentIndex;
  }

  Size size() {
    return size;
  }

  /** The tilesets by their numbers, in the file's order. */
  Map<Long, Strip> tilesets() {
    return tilesets;
  }

  /** The tiles that a cel was drawn from, if it is a tilemap's. */
  Optional<List<Laid>> tilesOf(int[] cel) {
    return Optional.ofNullable(tilemaps.get(cel));
  }

  boolean isIndexed() {
    return pixelBytes == 1;
  }

  int[] blank() {
    int[] cel = new int[(int) size.area()];
    Arrays.fill(cel, isIndexed() ? Bitmap.NO_INDEX : 0);
    return cel;
  }

  /** Gives an indexed sprite's palette every entry that pixels use, and marks the clear one. */
  void completePalette(List<PaletteEntry> palette, boolean hasBackground) {
    if (pixelBytes == 2) {
      // A grey sprite's palette is only a ramp.
      palette.clear();
    }
    while (palette.size() <= highestIndex) {
      palette.add(PaletteEntry.of(0, 0, 0, 0));
    }
    if (isIndexed() && !hasBackground && transparentIndex < palette.size()) {
      palette.set(transparentIndex, palette.get(transparentIndex).withAlpha(0));
    }
  }

  void readTileset(ByteReader chunk) {
    long id = chunk.u32();
    boolean included = (chunk.u32() & TILES_INCLUDED) != 0;
    long count = chunk.u32();
    int width = chunk.u16();
    int height = chunk.u16();
    ImportLimits.checkPicture(width, height, 1, 1);
    tilePixels += count * width * height;
    Limits.checkRange(
        "the pixels of all tiles", tilePixels, 0, ImportLimits.MAX_PICTURE_PIXELS / 4);
    if (!included) {
      throw new InputException("its tiles are in another file", "Export it as a GIF or a sheet.");
    }
    chunk.skip(chunk.skip(16).u16());
    int[] pixels = new int[(int) count * width * height];
    byte[] bytes = new byte[pixels.length * pixelBytes];
    try (Zlib zlib = new Zlib(List.of(chunk.part(chunk.u32())))) {
      zlib.read(bytes, bytes.length);
    }
    Arrays.setAll(pixels, i -> pixel(bytes, i, false));
    tilesets.put(id, new Strip(width, height, pixels));
  }

  /** A cel as a whole canvas. A tilemap's area is measured in tiles. */
  int[] read(ByteReader chunk, int type, Rect area, long tileset, boolean background) {
    ImportLimits.checkPicture(Math.max(1, area.width()), Math.max(1, area.height()), 1, 1);
    int[] cel = blank();
    switch (type) {
      case RAW -> {
        for (int y = 0; y < area.height(); y++) {
          drawRow(cel, chunk.bytes((long) area.width() * pixelBytes), area, y, background);
        }
      }
      case COMPRESSED -> {
        byte[] row = new byte[area.width() * pixelBytes];
        try (Zlib zlib = new Zlib(List.of(chunk))) {
          for (int y = 0; y < area.height(); y++) {
            zlib.read(row, row.length);
            drawRow(cel, row, area, y, background);
          }
        }
      }
      case TILEMAP -> drawTilemap(cel, chunk, area, tileset);
      default -> throw chunk.damaged("a cel is of the unknown type " + type);
    }
    return cel;
  }

  private void drawRow(int[] cel, byte[] row, Rect area, int y, boolean background) {
    Rect inside = onCanvas(new Rect(area.x(), area.y() + y, area.width(), 1));
    for (int x = inside.x(); x < inside.right(); x++) {
      cel[inside.y() * size.width() + x] = pixel(row, x - area.x(), background);
    }
  }

  private Rect onCanvas(Rect area) {
    return area.intersection(new Rect(0, 0, size.width(), size.height()));
  }

  private int pixel(byte[] bytes, int index, boolean background) {
    int at = index * pixelBytes;
    int first = bytes[at] & 0xFF;
    if (isIndexed()) {
      boolean clear = first == transparentIndex && !background;
      highestIndex = Math.max(highestIndex, clear ? -1 : first);
      return clear ? Bitmap.NO_INDEX : first;
    }
    int alpha = bytes[at + pixelBytes - 1] << 24;
    return pixelBytes == 2
        ? alpha | first * 0x010101
        : alpha | first << 16 | (bytes[at + 1] & 0xFF) << 8 | bytes[at + 2] & 0xFF;
  }

  private void drawTilemap(int[] cel, ByteReader chunk, Rect area, long tilesetId) {
    Strip tiles = tilesets.get(tilesetId);
    if (tiles == null || chunk.u16() != Integer.SIZE) {
      throw chunk.damaged("a tilemap's tileset is missing, or its entries are not 32 bits");
    }
    TileMasks masks = new TileMasks(chunk.u32(), chunk.u32(), chunk.u32(), chunk.u32());
    List<Laid> laid = new ArrayList<>();
    tilemaps.put(cel, laid);
    byte[] row = new byte[4 * area.width()];
    try (Zlib zlib = new Zlib(List.of(chunk.skip(10)))) {
      for (int y = 0; y < area.height(); y++) {
        zlib.read(row, row.length);
        ByteReader entries = ByteReader.littleEndian(row);
        for (int x = 0; x < area.width(); x++) {
          Rect place =
              new Rect(
                  area.x() + x * tiles.width(),
                  area.y() + y * tiles.height(),
                  tiles.width(),
                  tiles.height());
          long entry = entries.u32();
          drawTile(cel, place, tiles, entry, masks);
          long tile = entry & masks.id();
          // Tile 0 is the empty one.
          if (tile > 0 && tile < tiles.count() && !onCanvas(place).isEmpty()) {
            laid.add(new Laid(tilesetId, (int) tile, masks.flips(entry, tiles), place));
          }
        }
      }
    }
  }

  private void drawTile(int[] cel, Rect place, Strip tiles, long entry, TileMasks masks) {
    long start = (entry & masks.id()) * tiles.width() * tiles.height();
    Rect inside = start < tiles.pixels().length ? onCanvas(place) : Rect.EMPTY;
    boolean transposed = (entry & masks.transpose()) != 0 && tiles.width() == tiles.height();
    for (int y = inside.y(); y < inside.bottom(); y++) {
      for (int x = inside.x(); x < inside.right(); x++) {
        int u = (entry & masks.flipX()) == 0 ? x - place.x() : place.right() - 1 - x;
        int v = (entry & masks.flipY()) == 0 ? y - place.y() : place.bottom() - 1 - y;
        int offset = transposed ? u * tiles.width() + v : v * tiles.width() + u;
        cel[y * size.width() + x] = tiles.pixels()[(int) start + offset];
      }
    }
  }
}
