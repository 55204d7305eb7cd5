package pixrom.format.read.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.FileWords.Clue;
import pixrom.format.Size;
import pixrom.format.read.BitRows;
import pixrom.format.read.FontShape;
import pixrom.format.read.Lines;
import pixrom.format.read.MentionedSize;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.model.InputException;
import pixrom.model.Limits;

/** Gives a table of numbers the size and the hints that its shape, spelling and use show. */
final class WordTables {
  /** No font is so low, so its words are columns, as those of small displays are. */
  private static final int WIDEST_TURNED_GLYPH = 6;

  private WordTables() {}

  static FileWords of(
      Table written,
      List<String> comments,
      PlainConstants constants,
      BiConsumer<Table, String> notes) {
    Optional<MemoryHeader.Parsed> header = MemoryHeader.parse(comments);
    if (header.isPresent()) {
      return described(written, header.get());
    }
    Table table = recut(written, notes);
    FileWords words = table.size().isPresent() ? grid(table) : list(table, comments, constants);
    Boolean leftHigh = table.use().leftHigh();
    if (words.has(Clue.BIT_ROWS) && leftHigh != null) {
      words = words.with(words.hints().withLeftHigh(leftHigh));
    }
    Optional<String> key = constants.key(words.image().wordBits());
    if (key.isPresent() && !words.has(Clue.BIT_ROWS) && words.image().wordBits() > 1) {
      notes.accept(
          table, "is transparent where it equals the constant " + Lines.quote(key.get()) + ".");
      words =
          words.with(words.hints().withKey(constants.valueOf(key.get()).orElseThrow().toCount()));
    }
    return words;
  }

  /** Among pictures in rgb565, one that has little red is in rgb565 too, and not in rgb444. */
  static List<FileWords> alike(List<FileWords> all) {
    int[] used = all.stream().mapToInt(WordTables::usedOf16).toArray();
    long wide = Arrays.stream(used).filter(bits -> bits > 12).count();
    boolean mostly =
        wide > 2 * Arrays.stream(used).filter(bits -> bits > Byte.SIZE && bits <= 12).count();
    return IntStream.range(0, used.length)
        .mapToObj(
            n ->
                mostly && used[n] > Byte.SIZE && used[n] <= 12
                    ? all.get(n).with(all.get(n).hints().withPixels("rgb565"))
                    : all.get(n))
        .toList();
  }

  /** The bits that colours of 16 bits use; 0 for any other words. */
  private static int usedOf16(FileWords words) {
    MemoryImage image = words.image();
    return image.wordBits() != 16 || words.has(Clue.BIT_ROWS) || words.memory().layout().isPresent()
        ? 0
        : MemoryImage.bitsFor(image.highestWord() + 1);
  }

  /** The table with a word for each pixel, where it is plain that it has another cut. */
  private static Table recut(Table table, BiConsumer<Table, String> notes) {
    int bits = table.image().wordBits();
    int picked = table.use().pixelBits();
    int rank = table.shape().size();
    if (picked > 1 && picked < bits && bits % picked == 0) {
      return table.split(picked, !Boolean.FALSE.equals(table.use().leftHigh()));
    } else if (endsInChannels(table)) {
      return table.joined();
    } else if (rank == 2
        && bits == Byte.SIZE
        && isFont(table)
        && table.columns() <= WIDEST_TURNED_GLYPH
        && table.columns() > 2) {
      notes.accept(
          table,
          "has glyphs of "
              + table.columns()
              + " bytes, which were read as columns with bit 0 at the top.");
      return turned(table);
    }
    return table;
  }

  /** Whether the last dimension is red, green and blue. */
  private static boolean endsInChannels(Table table) {
    int bits = table.image().wordBits();
    int rank = table.shape().size();
    return rank > 1
        && table.columns() == 3
        && (bits == Byte.SIZE || bits == 4)
        && (Naming.isPalette(table.name())
            || (rank > 2 && table.shape().get(rank - 2) > 3 && table.use().pixelBits() != 1));
  }

  private static Table turned(Table font) {
    int width = font.columns();
    int glyphs = font.shape().get(0);
    MemoryImage.Builder rows = MemoryImage.builder(width, glyphs * Byte.SIZE);
    for (int i = 0; i < font.image().depth() * Byte.SIZE; i++) {
      int column = i / Byte.SIZE;
      rows.setField(
          column / width * Byte.SIZE + i % Byte.SIZE,
          width - 1 - column % width,
          1,
          font.image().field(column, i % Byte.SIZE, 1));
    }
    return font.recut(font.name(), rows.build(), List.of(glyphs, Byte.SIZE))
        .with(new TableUse(List.of(), 1, true));
  }

  private static boolean isFont(Table table) {
    return table.name().matches("(?i).*(font|glyph).*");
  }

  private static FileWords grid(Table table) {
    FileWords words = table.words();
    MemoryImage image = words.image();
    int bits = image.wordBits();
    int columns = table.columns();
    boolean rows =
        table.use().pixelBits() == 0
            ? (bits == Byte.SIZE
                    && isFont(table)
                    && IntStream.range(0, image.depth()).anyMatch(i -> image.word(i) > 3))
                || (FontShape.fits(image, columns) && FontShape.of(image, columns).text())
                || (words.has(Clue.BINARY) && BitRows.areFrames(image, columns))
            : table.use().pixelBits() == 1 && bits > 1;
    Size size = table.size().orElseThrow();
    if (rows) {
      return words.withSize(new Size(bits, columns)).with(Clue.BIT_ROWS);
    }
    return words.has(Clue.BY_COLUMNS) || table.use().byColumns()
        ? words.with(Clue.BY_COLUMNS).withSize(new Size(size.height(), size.width()))
        : words.withSize(size);
  }

  private static FileWords list(Table table, List<String> comments, PlainConstants constants) {
    FileWords words = hasBitRows(table) ? table.words().with(Clue.BIT_ROWS) : table.words();
    return addressed(words, table.use())
        .or(
            () ->
                constants
                    .ownSize(table.name())
                    .filter(
                        size ->
                            !words.has(Clue.BIT_ROWS) || size.width() == words.image().wordBits())
                    .map(words::withSize))
        .or(() -> MentionedSize.first(words, constants.sizes(table.name()), "its constants"))
        .orElseGet(() -> MentionedSize.addTo(words, comments));
  }

  private static boolean hasBitRows(Table table) {
    MemoryImage image = table.image();
    boolean decoder = table.words().has(Clue.MAY_BE_LOGIC) && image.wordBits() <= 4;
    return (table.use().pixelBits() == 1 && image.wordBits() > 1)
        || (table.words().has(Clue.BINARY)
            && !decoder
            && !Naming.isPalette(table.name())
            && BitRows.areDrawn(given(table)))
        || FontShape.of(image).filter(FontShape::text).isPresent();
  }

  /** The words up to the last that is given a value. */
  private static MemoryImage given(Table table) {
    MemoryImage image = table.image();
    return table.words().has(Clue.PADDED) && image.wordBits() <= Long.SIZE
        ? MemoryImage.of(
            image.wordBits(),
            IntStream.rangeClosed(0, (int) table.spelling().lastIndex)
                .mapToLong(image::word)
                .toArray())
        : image;
  }

  /** The size that the address gives, as {@code y * 34 + x} gives the width. */
  static Optional<FileWords> addressed(FileWords words, TableUse whole) {
    TableUse use = whole.withoutSheetFrames();
    List<TableUse.Step> steps = use.steps();
    int depth = words.image().depth();
    if (words.has(Clue.MAY_BE_LOGIC)
        || steps.size() < 2
        || steps.get(0).size() != 1
        || steps.get(1).size() > Math.min(Limits.MAX_SIDE, depth)) {
      return Optional.empty();
    }
    int first = (int) steps.get(1).size();
    // Pairs of words are a table with a flag in its address.
    return first < 3 && !words.has(Clue.BIT_ROWS) ? Optional.empty() : addressed(words, use, first);
  }

  /** How many words are given, if they are whole rows and the rest is padding; else all. */
  private static int rowsGiven(FileWords words, int width) {
    int given = words.hints().given();
    return words.has(Clue.PADDED) && given > 0 && given % width == 0
        ? given
        : words.image().depth();
  }

  private static Optional<FileWords> addressed(FileWords words, TableUse use, int first) {
    List<TableUse.Step> steps = use.steps();
    int depth = rowsGiven(words, first);
    long block =
        steps.size() > 2 && steps.get(2).size() % first == 0
            ? Math.min(depth, steps.get(2).size())
            : depth;
    int second = (int) (words.has(Clue.OPEN_ENDED) ? block + first - 1 : block) / first;
    int bits = words.image().wordBits();
    String origin = "the way that it is addressed";
    if (words.has(Clue.BIT_ROWS)) {
      Size size =
          Naming.isAcross(steps.get(0).signal())
              ? new Size(first * bits, second)
              : new Size(bits, first);
      return Optional.of(words.withSize(size, origin));
    } else if (use.byColumns()) {
      return Optional.of(words.with(Clue.BY_COLUMNS).withSize(new Size(second, first), origin));
    }
    if (use.bottomUp(bits)) {
      FileWords turned = steps.get(0).falls() ? words.with(Clue.MIRRORED) : words;
      return Optional.of(turned.with(Clue.BOTTOM_UP).withSize(new Size(first, second), origin));
    }
    // A font's row is addressed by code and line, and picked apart in another unit.
    boolean glyphs = Naming.isDown(steps.get(0).signal()) && bits > 4 && bits != 12 && bits != 24;
    return Optional.of(
        glyphs
            ? words.with(Clue.BIT_ROWS).withSize(new Size(bits, first), origin)
            : words.withSize(new Size(first, second), origin));
  }

  /** The words of a table that has one of our headers. C splits a very wide word into bytes. */
  private static FileWords described(Table written, MemoryHeader.Parsed header) {
    boolean bytes = header.wordBits() > Long.SIZE && written.image().wordBits() == Byte.SIZE;
    MemoryImage found = (bytes ? written.joined() : written).image();
    if (found.depth() != header.depth()) {
      throw new InputException(
          "there are " + found.depth() + " words, and the comment above says " + header.depth(),
          "If you changed the array, correct or delete the comment.");
    }
    MemoryImage.Builder words = MemoryImage.builder(header.wordBits(), header.depth());
    for (int i = 0; i < found.depth() && found.wordBits() != header.wordBits(); i++) {
      if (found.bigWord(i).bitLength() > header.wordBits()) {
        throw new InputException(
            "word "
                + i
                + " is too wide for the "
                + header.wordBits()
                + " bits that the comment above gives",
            "Correct it, or delete the comment.");
      }
      words.set(i, found.bigWord(i));
    }
    MemoryImage image = found.wordBits() == header.wordBits() ? found : words.build();
    return FileWords.of(new Memory(written.name(), image, header.layout()))
        .with(written.words().hints());
  }
}
