package pixrom.format.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.format.ExportOptions;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.memory.CellCoding;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Packing;
import pixrom.memory.Padding;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** The options that decide an item's words, for every format that holds words. */
public final class LayoutOptions {
  private static final Option.Suggestion POWER_OF_TWO =
      new Option.Suggestion("pow2", "A power of two");

  public static final Option<Integer> PIXELS_PER_WORD =
      new Option.Whole(
          "pixels-per-word",
          "Pixels a word",
          "How many of a sprite's pixels share a word.",
          1,
          Limits.MAX_SIDE,
          1);

  public static final Option<Side> LEFT_PIXEL =
      Option.Choice.of(
          "left-pixel",
          "Left pixel",
          "Whether the first of the pixels that share a word is in its high bits or its low bits.",
          Side.HIGH,
          side -> side == Side.HIGH ? "In the high bits" : "In the low bits");

  public static final Option<FontWord> WORD =
      Option.Choice.of(
          "word",
          "A word holds",
          "How much of a font a word holds.",
          FontWord.ROW,
          part -> "One " + part.name().toLowerCase(Locale.ROOT));

  public static final Option<Optional<Padding>> STRIDE =
      new Option.Text<>(
          "stride",
          "Pad rows to",
          "Pad each row with zeros: to a power of two (pow2), to whole words (words), or to N pixels.",
          "pow2|words|N",
          "No padding",
          List.of(POWER_OF_TWO, new Option.Suggestion("words", "Whole words")),
          LayoutOptions::padding);

  public static final Option<Optional<Padding>> DEPTH =
      new Option.Text<>(
          "depth",
          "Pad memory to",
          "Pad the memory with zeros: to a power of two (pow2), or to N words.",
          "pow2|N",
          "No padding",
          List.of(POWER_OF_TWO),
          LayoutOptions::padding);

  private static final List<Option<?>> RECODING =
      List.of(
          ExportOptions.PIXELS,
          ExportOptions.TRANSPARENCY,
          ExportOptions.KEY_COLOR,
          ExportOptions.TRANSPARENT_FIRST,
          ExportOptions.CODES,
          PIXELS_PER_WORD,
          LEFT_PIXEL,
          WORD,
          STRIDE);

  /** An end of a word. */
  public enum Side {
    HIGH,
    LOW
  }

  /** How much of a glyph one word holds. */
  public enum FontWord {
    ROW,
    GLYPH,
    PIXEL
  }

  private LayoutOptions() {}

  private static Optional<Padding> padding(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "pow2" -> Optional.of(Padding.POWER_OF_TWO);
      case "words" -> Optional.of(Padding.WHOLE_WORDS);
      default ->
          text.matches("\\d{1,9}")
              ? Optional.of(Padding.exactly(Integer.parseInt(text)))
              : Optional.empty();
    };
  }

  /** The options that decide what one element holds: a pixel, a glyph's row, a cell or a colour. */
  public static List<Option<?>> forElements(Item.Kind kind) {
    return switch (kind) {
      case SPRITE, TILESET, MAP ->
          List.of(
              ExportOptions.PIXELS,
              ExportOptions.TRANSPARENCY,
              ExportOptions.KEY_COLOR,
              ExportOptions.TRANSPARENT_FIRST);
      case FONT -> List.of(WORD, LEFT_PIXEL, ExportOptions.CODES);
      case PALETTE -> List.of(ExportOptions.PIXELS);
      case SCREEN, SCENE -> List.of();
    };
  }

  /** Those options, and the ones that place the elements in a flat memory. */
  public static List<Option<?>> forMemory(Item.Kind kind) {
    List<Option<?>> options = new ArrayList<>(forElements(kind));
    options.addAll(
        switch (kind) {
          case SPRITE, TILESET, MAP -> List.of(PIXELS_PER_WORD, LEFT_PIXEL, STRIDE);
          case SCREEN -> List.of(STRIDE);
          case FONT, SCENE, PALETTE -> List.of();
        });
    options.add(DEPTH);
    return options;
  }

  /** The options of a map that are for the pixels of its tiles. */
  static List<Option<?>> forTiles() {
    return Stream.concat(
            forElements(Item.Kind.TILESET).stream(), Stream.of(PIXELS_PER_WORD, LEFT_PIXEL))
        .toList();
  }

  /** Whether these options ask for other words than a memory file already has. */
  public static boolean changesWords(Options options) {
    return !options.only(RECODING).texts().isEmpty();
  }

  static Layout layout(Item item, Options options) {
    boolean leftHigh = options.get(LEFT_PIXEL) == Side.HIGH;
    Padding stride = options.get(STRIDE).orElse(Padding.NONE);
    Padding depth = options.get(DEPTH).orElse(Padding.NONE);
    Packing plain = new Packing(1, true, stride, depth);
    return switch (item.kind()) {
      case SPRITE ->
          new Layout(
              new Contents.OfSprite((Sprite) item, ExportOptions.coding((Sprite) item, options)),
              new Packing(options.get(PIXELS_PER_WORD), leftHigh, stride, depth));
      case FONT ->
          new Layout(
              glyphs((Font) item, options),
              Packing.of(pixelsPerWord((Font) item, options), leftHigh).withDepth(depth));
      case SCREEN -> new Layout(new Contents.OfScreen((TextScreen) item), plain);
      case SCENE -> throw new IllegalArgumentException("a scene is not one memory");
      case PALETTE ->
          new Layout(
              new Contents.OfPalette(
                  item.name(), ((Palette) item).size(), options.get(ExportOptions.PIXELS)),
              Packing.PLAIN.withDepth(depth));
      case TILESET ->
          new Layout(
              new Contents.OfTiles(
                  (Tileset) item, ExportOptions.coding(((Tileset) item).asSprite(), options)),
              new Packing(options.get(PIXELS_PER_WORD), leftHigh, stride, depth));
      case MAP ->
          new Layout(new Contents.OfMap((TileMap) item, CellCoding.of((TileMap) item)), plain);
    };
  }

  private static int pixelsPerWord(Font font, Options options) {
    return switch (options.get(WORD)) {
      case ROW -> font.width();
      case GLYPH -> font.width() * font.height();
      case PIXEL -> 1;
    };
  }

  private static Contents glyphs(Font font, Options options) {
    return options
        .get(ExportOptions.CODES)
        .map(
            codes ->
                new Contents.OfFont(
                    font.name(),
                    font.width(),
                    font.height(),
                    codes.first(),
                    codes.last() - codes.first() + 1))
        .orElse(new Contents.OfFont(font));
  }
}
