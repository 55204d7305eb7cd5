package pixrom.format.read.source;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pixrom.format.FileWords;
import pixrom.format.ImportLimits;
import pixrom.format.Size;
import pixrom.format.read.CommentedSize;
import pixrom.format.read.FontShape;
import pixrom.format.read.Lines;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.model.InputException;

/** Makes memory words of a table of numbers, with what its shape and spelling say about them. */
final class WordTables {
  /** Widths at which a word is far likelier a colour than a row of pixels. */
  private static final Set<Integer> COLOR_BITS = Set.of(1, 2, 3, 12, 24);

  private WordTables() {}

  static FileWords of(Findings.Found found) {
    Table table = found.table();
    Optional<MemoryHeader.Parsed> header = MemoryHeader.parse(found.comments());
    if (header.isPresent()) {
      return FileWords.of(
          new Memory(table.name(), described(table, header.get()), header.get().layout()));
    }
    MemoryImage image = image(table, bits(table), 1);
    FileWords words = shaped(FileWords.of(Memory.of(table.name(), image)), table);
    words = table.openEnded() ? words.with(FileWords.Clue.OPEN_ENDED) : words;
    return words.size().isPresent() ? words : CommentedSize.addTo(words, found.comments());
  }

  private static FileWords shaped(FileWords words, Table table) {
    MemoryImage image = words.image();
    int bits = image.wordBits();
    Optional<Size> size = table.size();
    if (size.isPresent()) {
      boolean named = bits == Byte.SIZE && table.name().matches("(?i).*(font|glyph).*");
      boolean font =
          named
              || (FontShape.fits(image, table.columns())
                  && FontShape.of(image, table.columns()).text());
      return font
          ? words.withSize(new Size(bits, table.columns())).with(FileWords.Clue.BIT_ROWS)
          : words.withSize(size.get());
    }
    boolean binary = table.cells().stream().anyMatch(cell -> number(cell).binary());
    Optional<FontShape> font = FontShape.of(image);
    boolean drawn = binary && !COLOR_BITS.contains(bits) && image.depth() <= 4 * bits;
    return drawn || font.filter(FontShape::text).isPresent()
        ? words.with(FileWords.Clue.BIT_ROWS)
        : words;
  }

  /** The words of a table that has one of our headers. C splits a very wide word into bytes. */
  private static MemoryImage described(Table table, MemoryHeader.Parsed header) {
    int parts =
        table.declaration().zeroFilled() && header.wordBits() > Long.SIZE ? table.columns() : 1;
    if (table.cells().size() != (long) header.depth() * parts) {
      throw table
          .declaration()
          .error(
              "there are "
                  + table.cells().size() / parts
                  + " words, and the comment above says "
                  + header.depth(),
              "If you changed the array, correct or delete the comment.");
    }
    return image(table, header.wordBits(), parts);
  }

  private static int bits(Table table) {
    int written = 0;
    int needed = 1;
    for (ConstantValue cell : table.cells()) {
      written = Math.max(written, number(cell).bits());
      needed = Math.max(needed, number(cell).number().bitLength());
    }
    if (table.declaration().bits() > 0) {
      return table.declaration().bits();
    }
    // Small plain integers are indices, which three bits would not be taken for.
    return Math.max(written, written == 0 && needed == 3 ? 4 : needed);
  }

  private static MemoryImage image(Table table, int bits, int parts) {
    List<ConstantValue> cells = table.cells();
    ImportLimits.checkMemory(bits, cells.size() / parts, 4L * cells.size());
    MemoryImage.Builder words = MemoryImage.builder(bits, cells.size() / parts);
    for (int i = 0; i < cells.size(); i++) {
      ConstantValue.Bits word = number(cells.get(i));
      if (word.number().bitLength() > bits || word.number().signum() < 0) {
        throw new InputException(
                "a value of " + table.name() + " is negative, or too wide for " + bits + " bits",
                "Correct it, or the declaration.")
            .atLine(word.line() > 0 ? word.line() : table.declaration().line());
      }
      if (parts > 1) {
        words.setField(i / parts, 8 * (parts - 1 - i % parts), 8, word.number().longValue());
      } else if (bits <= Long.SIZE) {
        words.set(i, word.number().longValue());
      } else {
        words.set(i, word.number());
      }
    }
    return words.build();
  }

  private static ConstantValue.Bits number(ConstantValue cell) {
    if (cell instanceof ConstantValue.Symbol symbol) {
      throw new InputException(
              Lines.quote(symbol.name()) + " is not a known number or colour",
              "Include its declaration, or write the number itself.")
          .atLine(symbol.line());
    }
    return (ConstantValue.Bits) cell;
  }
}
