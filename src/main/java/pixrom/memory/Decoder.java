package pixrom.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** Reads one item out of one memory. */
final class Decoder {
  private final Layout layout;
  private final MemoryImage words;
  private final Rounding rounding;

  /** Each 12-bit colour's index plus one, in the order that they are met. */
  private final int[] met = new int[4096];

  private final List<Rgb444> colors = new ArrayList<>();

  Decoder(Layout layout, MemoryImage words, Rounding rounding) {
    this.layout = layout;
    this.words = words;
    this.rounding = rounding;
  }

  Item decode() {
    if (words.depth() < layout.depth()) {
      throw new InputException(
          "there are " + words.depth() + " words, and " + layout.depth() + " are needed",
          "Check the size, and that the file is whole.");
    }
    return layout
        .contents()
        .match(
            this::sprite,
            this::font,
            this::screen,
            this::palette,
            this::tiles,
            this::map,
            this::flags);
  }

  private Palette palette(Contents.OfPalette contents) {
    PixelFormat format = contents.format();
    return Palette.ofColors(
            Arrays.stream(row(0, 0)).mapToObj(code -> format.decode(code, rounding)).toList())
        .withName(contents.name());
  }

  private Sprite sprite(Contents.OfSprite contents) {
    PixelCoding coding = contents.coding();
    List<Grid> frames = new ArrayList<>();
    char[] indices = new char[contents.width()];
    for (int frame = 0; frame < contents.count(); frame++) {
      Grid.Editor pixels = Grid.clear(contents.width(), contents.height()).edit();
      for (int y = 0; y < contents.height(); y++) {
        int[] codes = row(frame, y);
        for (int x = 0; x < codes.length; x++) {
          indices[x] = (char) (coding.isClear(codes[x]) ? Grid.CLEAR : index(coding, codes[x]));
        }
        pixels.setRow(y, indices);
      }
      frames.add(pixels.snapshot());
    }
    return Sprite.animated(contents.name(), paletteMet(coding), frames, contents.durations());
  }

  private Palette paletteMet(PixelCoding coding) {
    return coding.isIndexed() ? coding.table().withName("") : Palette.ofColors(colors);
  }

  private Tileset tiles(Contents.OfTiles contents) {
    PixelCoding coding = contents.coding();
    int[][] rows = new int[contents.count() * contents.height()][];
    Arrays.setAll(rows, n -> row(n / contents.height(), n % contents.height()));
    for (int[] codes : rows) {
      Arrays.setAll(codes, x -> coding.isClear(codes[x]) ? Grid.CLEAR : index(coding, codes[x]));
    }
    return Tileset.of(
        contents.name(),
        paletteMet(coding),
        contents.width(),
        contents.height(),
        contents.count(),
        (tile, x, y) -> rows[tile * contents.height() + y][x]);
  }

  private TileMap map(Contents.OfMap contents) {
    Grid.Editor cells = Grid.clear(contents.width(), contents.height()).edit();
    for (int y = 0; y < contents.height(); y++) {
      int[] row = row(0, y);
      for (int x = 0; x < row.length; x++) {
        cells.set(x, y, contents.coding().decode(row[x]));
      }
    }
    return new TileMap(contents.name(), contents.tileset(), cells.snapshot());
  }

  /** The memory has no pixels, so plain tiles carry the flags. */
  private Tileset flags(Contents.OfFlags contents) {
    return Tileset.standIn(contents.name(), contents.width())
        .withFlags(
            contents.flags(),
            Arrays.stream(row(0, 0)).mapToObj(Tileset.Tile.PLAIN::withFlags).toList());
  }

  private int index(PixelCoding coding, int code) {
    int bits = code & ((1 << coding.colorBits()) - 1);
    if (coding.isIndexed()) {
      if (bits >= coding.table().size()) {
        throw new InputException(
            "a pixel has index "
                + bits
                + ", and the palette has "
                + coding.table().size()
                + " colours",
            "Give the palette that the file was made with.");
      }
      return coding.table().get(bits).transparent() ? Grid.CLEAR : bits;
    }
    Rgb444 color = coding.format().decode(bits, rounding);
    if (met[color.value()] == 0) {
      colors.add(color);
      met[color.value()] = colors.size();
    }
    return met[color.value()] - 1;
  }

  private Font font(Contents.OfFont contents) {
    Map<Integer, Glyph> glyphs = new HashMap<>();
    int[][] rows = new int[contents.height()][];
    for (int n = 0; n < contents.count(); n++) {
      for (int y = 0; y < rows.length; y++) {
        rows[y] = row(n, y);
      }
      Glyph glyph = Glyph.of("", contents.width(), contents.height(), (x, y) -> rows[y][x] != 0);
      if (!glyph.isBlank()) {
        glyphs.put(contents.firstCode() + n, glyph);
      }
    }
    return Font.of(contents.name(), contents.width(), contents.height(), glyphs);
  }

  private TextScreen screen(Contents.OfScreen contents) {
    Grid.Editor cells = Grid.clear(contents.width(), contents.height()).edit();
    for (int y = 0; y < contents.height(); y++) {
      int[] row = row(0, y);
      for (int x = 0; x < row.length; x++) {
        Limits.checkRange("a screen's word", row[x], 0, contents.inks().maxWord());
        cells.set(x, y, row[x]);
      }
    }
    return new TextScreen(
        contents.name(), contents.font(), contents.scale(), cells.snapshot(), contents.inks());
  }

  private int[] row(int n, int y) {
    int perWord = layout.packing().perWord();
    int bits = layout.contents().cellBits();
    int[] row = new int[layout.contents().width()];
    long start = layout.rowStart(n, y);
    for (int x = 0; x < row.length; x++) {
      long cell = start + x;
      row[x] =
          (int) words.field((int) (cell / perWord), layout.lowBit((int) (cell % perWord)), bits);
    }
    return row;
  }
}
