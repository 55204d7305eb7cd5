package pixrom.format.convert;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.edit.glyph.ShippedFont;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.read.FontShape;
import pixrom.format.read.Lines;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.Packing;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.MapCell;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.Rounding;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** Makes items of a memory's words. */
final class WordsConversion {
  private WordsConversion() {}

  static Project project(FileWords source, ImportSettings settings, Feedback feedback) {
    Rounding rounding = settings.coloring().rounding();
    Optional<Layout> own = source.memory().layout().filter(layout -> agrees(layout, settings));
    Item item;
    if (own.isPresent()) {
      item = own.get().decode(source.image(), rounding);
    } else {
      Memory memory = interpret(source, settings, feedback);
      Layout layout = memory.layout().orElseThrow();
      item = layout.decode(memory.words(), rounding);
      reportChanges(memory.words(), layout, item, feedback);
      if (item instanceof Font font && layout.contents() instanceof Contents.OfFont codes) {
        item = withBlanks(font, codes);
      }
    }
    return item.match(
        Project::of,
        Project::of,
        WordsConversion::withFont,
        Project::of,
        Project::of,
        Project::of,
        map -> withStandIns(map, feedback));
  }

  /** A map's memory only names its tileset, so plain colours stand in. */
  private static Project withStandIns(TileMap map, Feedback feedback) {
    String name = map.tileset().equals(map.name()) ? map.name() + " tiles" : map.tileset();
    int highest =
        map.cells().values().stream()
            .filter(cell -> cell != Grid.CLEAR)
            .map(MapCell::tile)
            .max()
            .orElse(0);
    feedback.warn("The file holds only the map's cells, so each tile is a plain colour.");
    return Project.of(map.withTileset(name), Tileset.standIn(name, highest + 1));
  }

  /** A screen's memory only names its font, so the shipped one stands in. */
  private static Project withFont(TextScreen screen) {
    String font = screen.font().equals(screen.name()) ? screen.font() + " font" : screen.font();
    return Project.of(screen.withFont(font), ShippedFont.named(font));
  }

  /** Someone else's font has a glyph for every code that its memory holds, the space included. */
  private static Font withBlanks(Font font, Contents.OfFont codes) {
    return font.withGlyphs(
        IntStream.range(codes.firstCode(), codes.firstCode() + codes.count())
            .boxed()
            .collect(Collectors.toMap(code -> code, font::glyphOrBlank)));
  }

  /** Whether the user has said nothing that goes against the file's own header. */
  private static boolean agrees(Layout layout, ImportSettings settings) {
    WordReading reading = settings.reading();
    Contents contents = layout.contents();
    PixelFormat format =
        contents instanceof Contents.OfSprite sprite ? sprite.coding().format() : reading.pixels();
    return (reading.size() == null || sizeOf(contents).equals(reading.size()))
        && (reading.pixels() == null || reading.pixels() == format)
        && reading.palette() == null
        && reading.leftHigh() == null
        && reading.stride() == 0;
  }

  private static Size sizeOf(Contents contents) {
    return new Size(contents.width(), contents.height());
  }

  /** The size that the file states or plainly shows, if it does. */
  static Optional<Size> knownSize(FileWords source) {
    MemoryImage words = source.image();
    if (source.memory().layout().isPresent()) {
      return Optional.of(sizeOf(source.memory().layout().get().contents()));
    }
    if (source.size().isPresent() || !source.has(FileWords.Clue.BIT_ROWS)) {
      return source.size();
    }
    int height = FontShape.of(words).map(FontShape::height).orElse(words.depth());
    return Optional.of(new Size(words.wordBits(), height));
  }

  private static Memory interpret(FileWords source, ImportSettings settings, Feedback feedback) {
    String name = source.memory().name();
    MemoryImage words = source.image();
    if (settings.target() == Target.PALETTE && size(source, settings).isEmpty()) {
      PixelFormat given = settings.reading().pixels();
      PixelFormat format = given != null ? given : WordFormats.usual(words);
      Contents colors = new Contents.OfPalette(name, words.depth(), format);
      return new Memory(name, words, Optional.of(new Layout(colors, Packing.PLAIN)));
    }
    Size size = size(source, settings).orElseThrow(() -> askForSize(source, settings.reading()));
    if (settings.reading().size() == null && source.has(FileWords.Clue.SIZE_IN_COMMENT)) {
      feedback.warn(
          "Took the size " + size + " from a comment. To change that, use " + Parameter.SIZE + ".");
    }
    if (settings.target() == Target.SCREEN) {
      Contents cells = new Contents.OfScreen(name, size.width(), size.height(), "font", 1);
      MemoryImage whole =
          words.wordBits() == Byte.SIZE
              ? WordFormats.joinBytes(words, 2, settings.reading().littleEndian())
              : words;
      return new Memory(name, whole, Optional.of(new Layout(cells, Packing.PLAIN)));
    }
    return new WordLayout(source, size, settings, feedback).memory();
  }

  private static Optional<Size> size(FileWords source, ImportSettings settings) {
    return Optional.ofNullable(settings.reading().size()).or(() -> knownSize(source));
  }

  private static InputException askForSize(FileWords source, WordReading reading) {
    MemoryImage words = source.image();
    return new InputException(
        "nothing says what size of picture the "
            + Counts.of(words.depth(), "word")
            + " of "
            + Counts.of(words.wordBits(), "bit")
            + " in "
            + Lines.quote(source.memory().name())
            + " make",
        likelySizes(source, reading)
            + (words.depth() <= 256
                ? " If it is a palette, give " + Parameter.AS.with("palette") + "."
                : ""));
  }

  static String likelySizes(FileWords source, WordReading reading) {
    return "Give "
        + Parameter.SIZE.with("WxH")
        + ". The likeliest, best first: "
        + SizeSuggestions.of(source, reading).stream()
            .map(SizeSuggestions.Suggestion::flags)
            .collect(Collectors.joining(", "))
        + ".";
  }

  /** Stores the item again, to count the words that it did not keep. */
  private static void reportChanges(
      MemoryImage words, Layout layout, Item item, Feedback feedback) {
    if (words.wordBits() == 12 && layout.contents().cellBits() == 12) {
      return;
    }
    MemoryImage again = layout.encode(item);
    long changed =
        IntStream.range(0, again.depth()).filter(i -> again.word(i) != words.word(i)).count();
    if (changed > 0) {
      feedback.warn(
          changed
              + " of "
              + Counts.of(again.depth(), "word")
              + " lost bits, to rounding to 12-bit colour or because no pixel uses them.");
    }
  }
}
