package pixrom.memory;

import java.util.Arrays;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;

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
    Contents contents = layout.contents();
    if (contents instanceof Contents.OfSprite frames && item instanceof Sprite sprite) {
      sprite(sprite, frames.coding().codesFor(sprite.palette()));
    } else if (contents instanceof Contents.OfFont glyphs && item instanceof Font font) {
      font(font, glyphs);
    } else if (contents instanceof Contents.OfScreen && item instanceof TextScreen screen) {
      for (int y = 0; y < screen.rows(); y++) {
        int line = y;
        Arrays.setAll(row, x -> screen.words().get(x, line));
        store(0, y);
      }
    } else if (contents instanceof Contents.OfPalette colors && item instanceof Palette palette) {
      Arrays.setAll(row, i -> colors.format().encode(palette.get(i).color()));
      store(0, 0);
    } else {
      throw new IllegalArgumentException("this layout is not for a " + item.kind().word());
    }
    return words.build();
  }

  private void sprite(Sprite sprite, int[] codes) {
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
