package pixrom.format.read.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.Imported;
import pixrom.format.PaletteEntry;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.ByteReader;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Rect;

/** One reading of an Aseprite file's frames and chunks. */
final class AsepriteParser {
  private static final int HEADER_BYTES = 128;
  private static final int FRAME_HEADER_BYTES = 16;
  private static final int FRAME_MAGIC = 0xF1FA;
  private static final int OLD_PALETTE = 0x0004;
  private static final int LAYER = 0x2004;
  private static final int CEL = 0x2005;
  private static final int TAGS = 0x2018;
  private static final int PALETTE = 0x2019;
  private static final int TILESET = 0x2023;

  private static final int VISIBLE = 1;
  private static final int EDITABLE = 2;
  private static final int BACKGROUND = 8;
  private static final int REFERENCE = 64;
  private static final int GROUP_LAYER = 1;
  private static final int TILEMAP_LAYER = 2;
  private static final int LINKED_CEL = 1;

  private final String name;
  private final ByteReader file;
  private final int frames;
  private final boolean hasOpacity;
  private final int usualMilliseconds;
  private final AsepriteCels pixels;
  private final int[] empty;
  private final List<Entry> layers = new ArrayList<>();
  private final List<PaletteEntry> palette = new ArrayList<>();
  private final List<Integer> durations = new ArrayList<>();

  /** The latest layer at each depth of grouping. */
  private final List<Entry> parents = new ArrayList<>();

  private boolean hasNewPalette;
  private final AsepriteTags tags = new AsepriteTags();
  private int reordered;

  /** A layer or a group. Its flags are those that hold once its groups' are counted in. */
  private record Entry(
      String name,
      int flags,
      int type,
      int opacity,
      long tileset,
      List<int[]> cels,
      Blending.Style style) {
    boolean has(int flag) {
      return (flags & flag) != 0;
    }
  }

  AsepriteParser(Source source) {
    name = source.stem();
    file = ByteReader.littleEndian(source.bytes());
    ByteReader header = file.part(HEADER_BYTES).skip(6);
    frames = header.u16();
    int width = header.u16();
    int height = header.u16();
    Limits.checkSprite(width, height, frames, 1);
    ImportLimits.checkPicture(width, height, frames, Math.max(1, drawnLayers(source, frames)));
    int depth = header.u16();
    if (depth != 8 && depth != 16 && depth != 32) {
      throw header.damaged("Aseprite has no depth of " + depth + " bits");
    }
    hasOpacity = (header.u32() & 1) != 0;
    usualMilliseconds = header.u16();
    pixels = new AsepriteCels(new Size(width, height), depth / 8, header.skip(8).u8());
    empty = pixels.blank();
  }

  /** Counts the layers that hold pixels, before any of them takes memory. */
  private static int drawnLayers(Source source, int frames) {
    int drawn = 0;
    try {
      ByteReader file = ByteReader.littleEndian(source.bytes()).skip(HEADER_BYTES);
      for (int i = 0; i < frames; i++) {
        ByteReader frame = file.part(file.u32() - 4).skip(FRAME_HEADER_BYTES - 4);
        while (frame.remaining() > 0) {
          ByteReader chunk = frame.part(frame.u32() - 4);
          drawn += chunk.u16() == LAYER && chunk.skip(2).u16() != GROUP_LAYER ? 1 : 0;
        }
      }
    } catch (InputException damaged) {
      // Parsing stops at the same place, and names it.
    }
    return drawn;
  }

  Imported parse(Feedback feedback) {
    while (durations.size() < frames) {
      frame(file.part(file.u32() - 4));
      feedback.progress((double) durations.size() / frames);
    }
    List<Entry> drawn = layers.stream().filter(layer -> layer.type() != GROUP_LAYER).toList();
    if (drawn.isEmpty()) {
      throw file.damaged("the sprite has no layer");
    }
    if (reordered > 0) {
      feedback.warn(
          "The z-index of "
              + reordered
              + " of its cels was not kept; each is drawn with its layer.");
    }
    List<Bitmap.Plane> planes =
        drawn.stream()
            .map(
                l ->
                    new Bitmap.Plane(
                        l.name(), l.has(VISIBLE) && !l.has(REFERENCE), !l.has(EDITABLE), l.cels()))
            .toList();
    pixels.completePalette(palette, drawn.stream().anyMatch(layer -> layer.has(BACKGROUND)));
    Size size = pixels.size();
    Bitmap bitmap =
        new Bitmap(
            name,
            size.width(),
            size.height(),
            planes,
            durations,
            palette,
            pixels.isIndexed(),
            tags.finish(feedback));
    List<Blending.Style> styles = drawn.stream().map(Entry::style).toList();
    return new AsepriteTiles(pixels, bitmap)
        .around(Blending.baked(bitmap, styles, feedback), styles);
  }

  private void frame(ByteReader frame) {
    if (frame.u16() != FRAME_MAGIC) {
      throw frame.damaged("a frame does not start as it should");
    }
    int milliseconds = frame.skip(2).u16();
    frame.skip(6);
    while (frame.remaining() > 0) {
      ByteReader chunk = frame.part(frame.u32() - 4);
      switch (chunk.u16()) {
        case LAYER -> layer(chunk);
        case CEL -> cel(chunk, durations.size());
        case PALETTE -> palette(chunk);
        case OLD_PALETTE -> oldPalette(chunk);
        case TILESET -> pixels.readTileset(chunk);
        case TAGS -> tags.read(chunk, frames);
        default -> {}
      }
    }
    durations.add(Bitmap.duration(milliseconds > 0 ? milliseconds : usualMilliseconds));
  }

  private void layer(ByteReader chunk) {
    int flags = chunk.u16();
    int type = chunk.u16();
    int level = chunk.u16();
    int mode = chunk.skip(4).u16();
    int opacity = chunk.u8();
    String title = chunk.text(chunk.skip(3).u16());
    if (level > parents.size() || mode >= BlendMode.values().length) {
      throw chunk.damaged("a layer's group or blend mode is unknown");
    }
    Limits.checkRange(
        "the number of layers and groups", layers.size() + 1, 1, 4 * Limits.MAX_LAYERS);
    parents.subList(level, parents.size()).clear();
    int[] opacities = new int[frames];
    Arrays.fill(opacities, 0xFF);
    Entry layer =
        new Entry(
            title,
            level == 0 ? flags : flags & (parents.get(level - 1).flags() | ~(VISIBLE | EDITABLE)),
            type,
            hasOpacity && (flags & BACKGROUND) == 0 ? opacity : 0xFF,
            type == TILEMAP_LAYER ? chunk.u32() : 0,
            new ArrayList<>(Collections.nCopies(frames, empty)),
            new Blending.Style(BlendMode.values()[mode], opacities));
    layers.add(layer);
    parents.add(layer);
  }

  private void cel(ByteReader chunk, int frame) {
    int index = chunk.u16();
    if (index >= layers.size()
        || layers.get(index).type() == GROUP_LAYER
        || layers.get(index).cels().get(frame) != empty) {
      throw chunk.damaged("a cel belongs to no layer, or to one that has a cel already");
    }
    Entry layer = layers.get(index);
    int x = chunk.s16();
    int y = chunk.s16();
    layer.style().opacities()[frame] = (chunk.u8() * layer.opacity() + 127) / 0xFF;
    int type = chunk.u16();
    reordered += chunk.s16() == 0 ? 0 : 1;
    chunk.skip(5);
    if (type != LINKED_CEL) {
      Rect area = new Rect(x, y, chunk.u16(), chunk.u16());
      layer
          .cels()
          .set(frame, pixels.read(chunk, type, area, layer.tileset(), layer.has(BACKGROUND)));
      return;
    }
    int linked = chunk.u16();
    if (linked >= frame) {
      throw chunk.damaged("a cel is linked to one that does not come before it");
    }
    layer.cels().set(frame, layer.cels().get(linked));
  }

  /** Later frames can change the palette, but a sprite here has only the first frame's. */
  private void palette(ByteReader chunk) {
    long first = chunk.skip(4).u32();
    long last = chunk.u32();
    Limits.checkRange("the number of colours", last + 1, 1, Limits.MAX_COLORS / 2);
    chunk.skip(8);
    if (!hasNewPalette && durations.isEmpty()) {
      palette.clear();
    }
    hasNewPalette = true;
    for (long i = first; i <= last && durations.isEmpty(); i++) {
      boolean named = (chunk.u16() & 1) != 0;
      PaletteEntry entry = PaletteEntry.of(chunk.u8(), chunk.u8(), chunk.u8(), chunk.u8());
      setColor((int) i, named ? entry.withName(chunk.text(chunk.u16())) : entry);
    }
  }

  private void oldPalette(ByteReader chunk) {
    int index = 0;
    for (int packets = chunk.u16();
        packets > 0 && !hasNewPalette && durations.isEmpty();
        packets--) {
      index += chunk.u8();
      int count = chunk.u8();
      for (int i = 0; i < (count == 0 ? 256 : count) && index < 256; i++) {
        setColor(index++, PaletteEntry.of(chunk.u8(), chunk.u8(), chunk.u8(), 0xFF));
      }
    }
  }

  private void setColor(int index, PaletteEntry entry) {
    while (palette.size() <= index) {
      palette.add(PaletteEntry.of(0, 0, 0, 0xFF));
    }
    palette.set(index, entry);
  }
}
