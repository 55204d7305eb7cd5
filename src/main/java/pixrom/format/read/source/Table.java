package pixrom.format.read.source;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.WordEditor;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.model.Lists;
import pixrom.syntax.Place;

/**
 * An array or a ROM, laid out flat in the order of its indices.
 *
 * @param place where it gets its values
 * @param shape its dimensions' lengths, outermost first
 * @param literals what its words stand for, if its type is an enumeration
 */
record Table(
    FileWords words,
    Place place,
    List<Integer> shape,
    List<String> literals,
    TableUse use,
    Spelling spelling) {
  /** How many cells "others", ranges and defaults may add to those that are written out. */
  static final int MAX_IMPLIED_CELLS = 1 << 22;

  static Table of(
      String name, MemoryImage image, Place place, List<Integer> shape, Spelling spelling) {
    FileWords words = FileWords.of(Memory.of(name, image));
    return new Table(
        spelling.binary ? words.with(FileWords.Clue.BINARY) : words,
        place,
        shape,
        List.of(),
        TableUse.UNKNOWN,
        spelling);
  }

  String name() {
    return words.memory().name();
  }

  MemoryImage image() {
    return words.image();
  }

  int columns() {
    return shape.get(shape.size() - 1);
  }

  /** The size of one frame, if it has rows. */
  Optional<Size> size() {
    return shape.size() < 2
        ? Optional.empty()
        : Optional.of(new Size(columns(), shape.get(shape.size() - 2)));
  }

  Table with(FileWords newWords) {
    return new Table(newWords, place, shape, literals, use, spelling);
  }

  Table with(FileWords.Clue clue, boolean holds) {
    return holds ? with(words.with(clue)) : this;
  }

  Table with(TableUse newUse) {
    return new Table(words, place, shape, literals, newUse, spelling);
  }

  Table withLiterals(List<String> names) {
    return new Table(words, place, shape, names, use, spelling);
  }

  /** With the way to find its words in the text. */
  Table typedAt(IntUnaryOperator position) {
    int depth = image().depth();
    int bits = image().wordBits();
    if (bits > 1 && spelling.count == (long) depth * bits) {
      // Each bit has a literal of its own.
      IntUnaryOperator bit = i -> position.applyAsInt(i / bits) * bits + i % bits;
      return with(
          WordEditor.at(() -> spelling.spans(depth * bits, bit))
              .before(whole -> split(whole, 1, true))
              .among(spelling::spans));
    }
    return with(WordEditor.at(() -> spelling.spans(depth, position)).among(spelling::spans));
  }

  Table with(WordEditor editor) {
    return with(words.with(words.hints().withEditor(editor)));
  }

  WordEditor editor() {
    return words.hints().editor();
  }

  /** The same picture in other words, which stand nowhere in the text. */
  Table recut(String name, MemoryImage image, List<Integer> newShape) {
    return new Table(
        FileWords.of(Memory.of(name, image)),
        place,
        newShape,
        List.of(),
        TableUse.UNKNOWN,
        new Spelling());
  }

  /** Each word cut into narrower ones, which make a further dimension. */
  Table split(int bits, boolean highFirst) {
    int each = image().wordBits() / bits;
    return recut(name(), split(image(), bits, highFirst), Lists.appended(shape, each))
        .with(editor().before(parts -> joined(parts, each, highFirst)));
  }

  private static MemoryImage split(MemoryImage old, int bits, boolean highFirst) {
    int each = old.wordBits() / bits;
    MemoryImage.checkSize(bits, (long) old.depth() * each);
    MemoryImage.Builder parts = MemoryImage.builder(bits, old.depth() * each);
    for (int i = 0; i < old.depth() * each; i++) {
      parts.set(i, old.field(i / each, bits * (highFirst ? each - 1 - i % each : i % each), bits));
    }
    return parts.build();
  }

  /** The words of the last dimension joined into one, the first highest. */
  Table joined() {
    int bits = image().wordBits();
    return recut(name(), joined(image(), columns(), true), shape.subList(0, shape.size() - 1))
        .with(editor().before(whole -> split(whole, bits, true)));
  }

  private static MemoryImage joined(MemoryImage old, int each, boolean highFirst) {
    int bits = old.wordBits();
    MemoryImage.Builder whole = MemoryImage.builder(bits * each, old.depth() / each);
    for (int i = 0; i < old.depth(); i++) {
      whole.setField(
          i / each, bits * (highFirst ? each - 1 - i % each : i % each), bits, old.word(i));
    }
    return whole.build();
  }
}
