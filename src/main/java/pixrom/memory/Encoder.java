package pixrom.memory;

import java.util.Arrays;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** Fills one memory from one item. */
final class Encoder {
  private final Layout layout;
  private final MemoryImage.Builder words;
  private final int[] row;

  Encoder(Layout layout) {
    this.layout = layout;
    words = MemoryImage.builder(layout.wordBits(), layout.depth());
    row = new int[layout.contents().width()];
  }

  MemoryImage encode(Item item) {
    layout
        .contents()
        .<Runnable>match(
            frames -> () -> sprite(as(Sprite.class, item), frames),
            glyphs -> () -> font(as(Font.class, item), glyphs),
            cells -> () -> screen(as(TextScreen.class, item)),
            colors -> () -> palette(as(Palette.class, item), colors),
            pixels -> () -> tiles(as(Tileset.class, item), pixels.coding()),
            cells -> () -> map(as(TileMap.class, item), cells.coding()),
            bits -> () -> flags(as(Tileset.class, item)))
        .run();
    return words.build();
  }

  private static <T extends Item> T as(Class<T> type, Item item) {
    if (!type.isInstance(item)) {
      throw new IllegalArgumentException("this layout is not for a " + item.kind().word());
    }
    return type.cast(item);
  }

  private void screen(TextScreen screen) {
    for (int y = 0; y < screen.rows(); y++) {
      int line = y;
      Arrays.setAll(row, x -> screen.words().get(x, line));
      store(0, y);
    }
  }

  private void palette(Palette palette, Contents.OfPalette colors) {
    Arrays.setAll(row, i -> colors.format().encode(palette.get(i).color()));
    store(0, 0);
  }

  private void sprite(Sprite sprite, Contents.OfSprite frames) {
    int[] codes = frames.coding().codesFor(sprite.palette());
    char[] indices = new char[row.length];
    for (int frame = 0; frame < sprite.frameCount(); frame++) {
      Grid pixels = sprite.flatten(frame);
      for (int y = 0; y < pixels.height(); y++) {
        pixels.readRow(y, indices);
        lookUp(indices, codes);
        store(frame, y);
      }
    }
  }

  private void tiles(Tileset tiles, PixelCoding coding) {
    int[] codes = coding.codesFor(tiles.palette());
    for (int tile = 0; tile < tiles.size(); tile++) {
      Rect place = tiles.boundsOf(tile);
      for (int y = 0; y < place.height(); y++) {
        int line = place.y() + y;
        Arrays.setAll(row, x -> codes[tiles.sheet().get(place.x() + x, line)]);
        store(tile, y);
      }
    }
  }

  private void map(TileMap map, CellCoding coding) {
    for (int y = 0; y < map.rows(); y++) {
      int line = y;
      Arrays.setAll(row, x -> coding.encode(map.cells().get(x, line)));
      store(0, y);
    }
  }

  private void flags(Tileset tiles) {
    Arrays.setAll(row, tile -> tiles.tiles().get(tile).flags());
    store(0, 0);
  }

  private void lookUp(char[] indices, int[] codes) {
    for (int x = 0; x < row.length; x++) {
      row[x] = codes[indices[x]];
    }
  }

  private void font(Font font, Contents.OfFont range) {
    font.glyphs()
        .subMap(range.firstCode(), range.firstCode() + range.count())
        .forEach(
            (code, glyph) -> {
              for (int y = 0; y < glyph.height(); y++) {
                int line = y;
                Arrays.setAll(row, x -> glyph.lit(x, line) ? 1 : 0);
                store(code - range.firstCode(), y);
              }
            });
  }

  private void store(int n, int y) {
    int perWord = layout.packing().perWord();
    int bits = layout.contents().cellBits();
    int firstLow = layout.lowBit(0);
    int step = layout.packing().leftHigh() ? -bits : bits;
    long start = layout.rowStart(n, y);
    int address = (int) (start / perWord);
    int slot = (int) (start % perWord);
    for (int cell : row) {
      words.setField(address, firstLow + slot * step, bits, cell);
      if (++slot == perWord) {
        slot = 0;
        address++;
      }
    }
  }
}
