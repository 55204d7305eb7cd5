package pixrom.format.convert;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.edit.glyph.ShippedFont;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.read.Lines;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.Packing;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.Rounding;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.model.TextScreen;

/** Makes items of a memory's words. */
final class WordsConversion {
  private WordsConversion() {}

  static Project project(FileWords read, ImportSettings settings, Feedback feedback) {
    FileWords words = settings.reading().byColumns() == null ? ShownSize.upright(read) : read;
    Rounding rounding = settings.coloring().rounding();
    Palette indexed = words.hints().palette();
    Item item;
    if (settings.target() == Target.SCREEN && ownLayout(words, settings).isEmpty()) {
      List<TextScreen> screens =
          ScreenWords.screens(
              words,
              size(ShownSize.added(words), settings, feedback),
              settings.reading(),
              feedback);
      Project first = withFont(screens.get(0));
      String font = first.all(Font.class).get(0).name();
      return new Project(
          Stream.concat(
                  first.items().stream(),
                  screens.stream().skip(1).map(screen -> screen.withFont(font)))
              .toList(),
          List.of());
    } else if (settings.target() == Target.PALETTE && indexed != null) {
      item = indexed.withName(words.memory().name());
    } else {
      Memory memory = interpret(settled(words, settings), settings, feedback);
      Layout layout = memory.layout().orElseThrow();
      item = layout.decode(memory.words(), rounding);
      if (ownLayout(words, settings).isEmpty()) {
        reportChanges(memory.words(), layout, item, feedback);
        item = finished(item, layout, words, settings);
      }
    }
    return item.match(
        Project::of,
        Project::of,
        WordsConversion::withFont,
        Project::of,
        Project::of,
        Project::of,
        map -> TileConversion.withTiles(map, settings.tileset(), feedback));
  }

  /** The words with the size that they show. Refuses to guess what is in doubt. */
  private static FileWords settled(FileWords given, ImportSettings settings) {
    if (!Doubt.isAsked(settings)) {
      return given;
    }
    FileWords words = ShownSize.added(given);
    Doubt doubt = words.size().flatMap(size -> Doubt.of(words)).orElse(null);
    if (doubt != null) {
      throw new InputException(
          "of the words in "
              + Lines.quote(words.memory().name())
              + ", nothing settles "
              + doubt.question(),
          choices(doubt.readings()));
    }
    return words;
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
        && reading.stride() == 0
        && reading.channels() == null
        && !reading.littleEndian()
        && !Boolean.TRUE.equals(reading.byColumns());
  }

  private static Size sizeOf(Contents contents) {
    return new Size(contents.width(), contents.height());
  }

  private static Optional<Layout> ownLayout(FileWords words, ImportSettings settings) {
    return words.memory().layout().filter(layout -> agrees(layout, settings));
  }

  private static boolean isByColumns(FileWords words, ImportSettings settings) {
    return Objects.requireNonNullElse(
        settings.reading().byColumns(), words.has(FileWords.Clue.BY_COLUMNS));
  }

  private static boolean isBottomUp(FileWords words, ImportSettings settings) {
    return words.has(FileWords.Clue.BOTTOM_UP) && settings.reading().byColumns() == null;
  }

  /** A sprite as it is shown, given it as it is stored; or the other way round. */
  static Sprite reordered(Sprite sprite, FileWords words, ImportSettings settings) {
    return isByColumns(words, settings)
        ? ColumnOrder.turned(sprite)
        : isBottomUp(words, settings)
            ? ColumnOrder.flipped(sprite, words.has(FileWords.Clue.MIRRORED))
            : sprite;
  }

  private static Item finished(Item item, Layout layout, FileWords words, ImportSettings settings) {
    return item.match(
        sprite -> {
          Sprite upright = reordered(sprite, words, settings);
          return words.has(FileWords.Clue.NAMED) ? withoutClearName(upright) : upright;
        },
        font -> {
          Font whole = withBlanks(font, (Contents.OfFont) layout.contents());
          return isByColumns(words, settings) ? ColumnOrder.turned(whole) : whole;
        },
        screen -> screen,
        scene -> scene,
        palette -> palette,
        tileset -> tileset,
        map -> map);
  }

  /** A last name that stands for no colour is not one of the sprite's colours. */
  private static Sprite withoutClearName(Sprite sprite) {
    List<Swatch> swatches = sprite.palette().swatches();
    int last = swatches.size() - 1;
    return last > 0 && swatches.get(last).transparent()
        ? new Sprite(
            sprite.name(),
            sprite.palette().withSwatches(swatches.subList(0, last)),
            sprite.layers(),
            sprite.durations())
        : sprite;
  }

  /** The size that the file states or plainly shows, if it does. */
  static Optional<Size> knownSize(FileWords source) {
    return source
        .memory()
        .layout()
        .map(layout -> sizeOf(layout.contents()))
        .or(() -> ShownSize.added(source).size());
  }

  /** The words, perhaps regrouped, with a layout. What runs by columns is laid out on its side. */
  static Memory interpret(FileWords words, ImportSettings settings, Feedback feedback) {
    if (ownLayout(words, settings).isPresent()) {
      return words.memory();
    }
    WordReading said = settings.reading();
    if (settings.target() == Target.PALETTE
        && said.size() == null
        && !words.declaresSize()
        && words.memory().layout().isEmpty()) {
      return colors(PixelWords.of(words, said, settings.coloring().rounding(), feedback));
    }
    FileWords source = said.size() == null ? ShownSize.added(words) : ShownSize.withRows(words);
    Size size = size(source, settings, feedback);
    boolean columns = isByColumns(words, settings);
    if (columns && said.byColumns() == null) {
      feedback.warn(
          "Its words run down each column. To read them along rows, use "
              + Parameter.INPUT_ORDER.with("rows")
              + ".");
    }
    if (isBottomUp(words, settings)) {
      feedback.warn(
          "The design shows its first row at the bottom. To have it at the top, use "
              + Parameter.INPUT_ORDER.with("rows")
              + ".");
    }
    PixelWords pixels = PixelWords.of(source, said, settings.coloring().rounding(), feedback);
    return new WordLayout(
            pixels, columns ? new Size(size.height(), size.width()) : size, settings, feedback)
        .memory();
  }

  private static Memory colors(PixelWords pixels) {
    String name = pixels.source().memory().name();
    MemoryImage words = pixels.source().image();
    PixelFormat format =
        Objects.requireNonNullElse(pixels.reading().pixels(), WordFormats.usual(words));
    Palette recoded = pixels.source().hints().palette();
    if (recoded != null) {
      MemoryImage indices = words;
      words =
          MemoryImage.of(
              12,
              IntStream.range(0, words.depth())
                  .mapToLong(i -> recoded.get((int) indices.word(i)).color().value())
                  .toArray());
      format = PixelFormat.RGB444;
    }
    Contents colors = new Contents.OfPalette(name, words.depth(), format);
    return new Memory(name, words, Optional.of(new Layout(colors, Packing.PLAIN)));
  }

  private static Size size(FileWords source, ImportSettings settings, Feedback feedback) {
    Size given = settings.reading().size();
    if (given != null) {
      return given;
    }
    Size size =
        source
            .memory()
            .layout()
            .map(layout -> sizeOf(layout.contents()))
            .or(source::size)
            .orElseThrow(() -> askForSize(source, settings.reading()));
    if (!source.hints().sizeFrom().isEmpty()) {
      feedback.warn(
          "Took the size "
              + size
              + " from "
              + source.hints().sizeFrom()
              + ". To change that, use "
              + Parameter.SIZE
              + ".");
    }
    return size;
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
    return choices(SizeSuggestions.bySize(source, reading));
  }

  private static String choices(List<WordReading> readings) {
    return "Give "
        + Parameter.SIZE.with("WxH")
        + ". The likeliest, best first: "
        + readings.stream().map(SizeSuggestions::flags).collect(Collectors.joining(", "))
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
