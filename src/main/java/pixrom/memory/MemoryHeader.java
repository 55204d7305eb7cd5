package pixrom.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import pixrom.model.Inks;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;

/**
 * The comment at the top of a memory file: lines of {@code key: value}, for people and for {@link
 * #parse}. In a value, whatever follows the first number or word is only for people.
 */
public final class MemoryHeader {
  static final String SIGNATURE = "pixrom memory, header version ";

  /** Version 2 added tiles, maps and flags. Whatever version 1 can say is still written as 1. */
  static final int VERSION = 2;

  /** The keys that give the bit of each flip, in {@link CellCoding#ORDER}. */
  static final List<String> FLIP_KEYS = List.of("mirror x bit", "mirror y bit", "swap bit");

  private static final List<String> FLIP_MEANINGS =
      List.of(
          "mirrors the tile left to right",
          "mirrors the tile top to bottom",
          "swaps x and y in the tile, after any mirroring");

  private static final int VALUES_A_LINE = 16;

  private final List<String> lines = new ArrayList<>();

  private MemoryHeader() {}

  /**
   * The header's lines, without comment marks. They may hold a user's text.
   *
   * @param paletteAt where an indexed memory's colours are: a file or a table in the code
   */
  public static List<String> lines(Memory memory, String paletteAt) {
    MemoryHeader header = new MemoryHeader();
    header.lines.add(SIGNATURE + memory.layout().map(MemoryHeader::versionFor).orElse(1));
    if (memory.layout().isPresent()) {
      header.describe(memory.layout().get().contents(), paletteAt);
    } else {
      header.add("words", memory.name());
    }
    header.add("width", count(memory.words().wordBits(), "bit") + " a word");
    header.add("depth", count(memory.words().depth(), "word"));
    if (memory.layout().isPresent()) {
      header.describe(memory.layout().get());
    }
    return List.copyOf(header.lines);
  }

  /** The lines that say what the bits of a map's cell mean. */
  public static List<String> lines(CellCoding coding) {
    MemoryHeader header = new MemoryHeader();
    header.describe(coding);
    return List.copyOf(header.lines);
  }

  private static int versionFor(Layout layout) {
    Contents contents = layout.contents();
    boolean released =
        contents instanceof Contents.OfSprite
            || contents instanceof Contents.OfFont
            || contents instanceof Contents.OfScreen
            || contents instanceof Contents.OfPalette;
    return released ? 1 : 2;
  }

  /** Reads a header of ours from a file's comments, given in order and without their marks. */
  public static Optional<Parsed> parse(List<String> comments) {
    return HeaderParser.parse(comments);
  }

  /** What a header states. Words that were converted from a foreign file have no layout. */
  public record Parsed(int wordBits, int depth, Optional<Layout> layout) {}

  private void describe(Contents contents, String paletteAt) {
    String size = contents.width() + "x" + contents.height();
    contents
        .<Runnable>match(
            sprite ->
                () -> {
                  add("sprite", sprite.name());
                  add("size", size + " pixels");
                  if (sprite.count() > 1) {
                    add(
                        "frames",
                        sprite.count() + ", one after another; durations are in video frames");
                    addList("durations", sprite.durations());
                  }
                  describe(sprite.coding(), paletteAt);
                },
            font ->
                () -> {
                  add("font", font.name());
                  add("size", size + " pixels a glyph, 1 is lit");
                  add("glyphs", String.valueOf(font.count()));
                  add("first code", String.valueOf(font.firstCode()));
                },
            screen ->
                () -> {
                  add("screen", screen.name());
                  add("size", size + " cells");
                  add("drawn with", screen.font());
                  add("scale", String.valueOf(screen.scale()));
                  addCells(screen.inks());
                },
            palette ->
                () -> {
                  add("palette", palette.name());
                  add("size", size + " colours");
                  add("pixels", palette.format().word() + ", " + palette.format().describe());
                },
            tiles ->
                () -> {
                  add("tileset", tiles.name());
                  add("size", size + " pixels a tile");
                  add("tiles", tiles.count() + ", one after another");
                  describe(tiles.coding(), paletteAt);
                },
            map ->
                () -> {
                  add("map", map.name());
                  add("size", size + " cells");
                  add("drawn with", map.tileset());
                  describe(map.coding());
                },
            flags -> () -> describe(flags))
        .run();
  }

  private void describe(CellCoding coding) {
    add("tile bits", coding.tileBits() + ", the lowest of a cell");
    if (coding.hasEmpty()) {
      add("empty", coding.empty() + " (decimal) is a cell with no tile");
    }
    for (int i = 0; i < FLIP_KEYS.size(); i++) {
      OptionalInt bit = coding.bitOf(CellCoding.ORDER.get(i));
      if (bit.isPresent()) {
        add(FLIP_KEYS.get(i), bit.getAsInt() + " " + FLIP_MEANINGS.get(i));
      }
    }
  }

  private void describe(Contents.OfFlags flags) {
    add("flags of", flags.name());
    add("size", flags.width() + "x1 tiles");
    for (int bit = 0; bit < flags.flags().size(); bit++) {
      add("bit " + bit, flags.flags().get(bit));
    }
  }

  private void describe(PixelCoding coding, String paletteAt) {
    add("pixels", coding.format().word() + ", " + coding.format().describe());
    if (coding.isIndexed()) {
      add("index bits", String.valueOf(coding.colorBits()));
      if (!paletteAt.isEmpty()) {
        add("look up in", paletteAt);
      }
      addList("colours", coding.table().swatches().stream().map(Swatch::color).toList());
    }
    if (coding.key().isPresent()) {
      add("key", coding.keyDigits() + " (hex) is transparent");
    }
    if (coding.mask()) {
      add("mask bit", coding.colorBits() + " of a pixel is 1 where it is opaque");
    }
  }

  private void describe(Layout layout) {
    Contents contents = layout.contents();
    int perWord = layout.packing().perWord();
    if (perWord > 1) {
      add(
          "packing",
          perWord + (contents instanceof Contents.OfScreen ? " cells a word" : " pixels a word"));
      add("left pixel", layout.packing().leftHigh() ? "high" : "low");
    }
    if (layout.stride() != contents.width()) {
      add("stride", layout.stride() + " from one row to the next, padded with zeros");
    }
    Addressing addressing = Addressing.of(layout);
    add("address", addressing.address());
    if (perWord > 1) {
      add(contents.cellBits() == 1 ? "bit" : "lowest bit", addressing.lowBit());
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private void addCells(Inks inks) {
    if (inks.isOwn()) {
      add(
          "cells",
          "foreground in bits 15 and 13-11, background in bits 14 and 10-8, code in bits 7-0");
      addList("inks", inks.colors().stream().map(Rgb444::hex).toList());
    } else {
      add("cells", "foreground in bits 13-11, background in bits 10-8, code in bits 7-0");
      add("cell colours", "4 is red, 2 green, 1 blue");
    }
  }

  private void addList(String key, List<?> values) {
    for (int from = 0; from < values.size(); from += VALUES_A_LINE) {
      add(
          key,
          values.subList(from, Math.min(values.size(), from + VALUES_A_LINE)).stream()
              .map(String::valueOf)
              .collect(Collectors.joining(" ")));
    }
  }

  private void add(String key, String value) {
    lines.add(key + ": " + value);
  }
}
