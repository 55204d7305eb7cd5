package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.lucid.LucidConstants;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.WordEditor;
import pixrom.format.WordHints;
import pixrom.format.WordSpans;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.model.Feedback;
import pixrom.model.Limits;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;

/** Finds the pictures among Lucid's constant arrays, and reads them as Lucid indexes them. */
final class ConstantArrays {
  private static final int MOST_BIT_ROWS = 64;

  private ConstantArrays() {}

  /** Each array whose size is known; failing that, the longest, for the user to give a size. */
  static List<FileWords> read(LucidSource source, String stem, Feedback feedback) {
    List<FileWords> arrays = new ArrayList<>();
    List<String> all = source.comments();
    int commentsTaken = 0;
    for (LucidSource.Declaration declared : source.constants()) {
      if (isWholeArray(source, declared) && !isPaletteOf(arrays, declared.name())) {
        List<String> comments = all.subList(commentsTaken, declared.written().commentsBefore());
        commentsTaken = declared.written().commentsBefore();
        arrays.add(words(source, declared, stem, comments));
        warnOfOrder(declared, feedback);
      }
    }
    List<FileWords> sized =
        arrays.stream()
            .filter(array -> array.size().isPresent() || array.memory().layout().isPresent())
            .toList();
    List<FileWords> kept =
        sized.isEmpty()
            ? arrays.stream().max(Comparator.comparingInt(a -> a.image().depth())).stream().toList()
            : sized;
    if (kept.size() < arrays.size()) {
      feedback.warn(
          "Left out "
              + (arrays.size() - kept.size())
              + " of the "
              + arrays.size()
              + " arrays, because nothing gives their size. To read one, paste it alone.");
    }
    return kept;
  }

  /** An array that a later constant is built from is only a part, such as a row. */
  private static boolean isWholeArray(LucidSource source, LucidSource.Declaration declared) {
    return declared.isArray() && !source.values().hasUsed(declared.name());
  }

  /** Our header lists an indexed sprite's colours, so its palette's array says nothing new. */
  private static boolean isPaletteOf(List<FileWords> arrays, String name) {
    return name.endsWith("_PALETTE")
        && !arrays.isEmpty()
        && arrays
            .get(arrays.size() - 1)
            .memory()
            .coding()
            .filter(PixelCoding::isIndexed)
            .isPresent();
  }

  private static void warnOfOrder(LucidSource.Declaration declared, Feedback feedback) {
    if (!declared.startsWith("$reverse") || declared.value().sizes().size() > 1) {
      feedback.warn(
          "The array on line "
              + declared.written().place().line()
              + " is read as Lucid indexes it: without $reverse, a list's last element is index 0."
              + " If your design counts the other way, flip the picture.");
    }
  }

  private static FileWords words(
      LucidSource source, LucidSource.Declaration declared, String stem, List<String> comments) {
    LucidConstants.Value array = declared.value();
    int width = array.width();
    LucidSource.checkSize(array.words(), width, declared.written().place());
    MemoryImage.Builder image = MemoryImage.builder(width, array.words());
    for (int address = 0; address < array.words(); address++) {
      Bits word = array.bits().slice((long) address * width, width);
      if (width < Long.SIZE) {
        image.set(address, word.toLong());
      } else {
        image.set(address, word.unsigned());
      }
    }
    String name = declared.name().isEmpty() ? stem : declared.name();
    FileWords words =
        FileWords.of(memory(name, image.build(), comments, declared.written().place()))
            .with(
                WordHints.NONE.withEditor(WordEditor.NONE.among(() -> numbers(source, declared))));
    List<Integer> sizes = array.sizes();
    int inner = sizes.get(sizes.size() - 1);
    Optional<Size> stated = statedSize(source, name + "_").or(() -> statedSize(source, ""));
    if (words.memory().layout().isPresent()) {
      return words;
    } else if (stated.isEmpty() && hasBitRows(array) && isBinary(declared.written().value())) {
      return words.withSize(new Size(array.width(), inner)).with(FileWords.Clue.BIT_ROWS);
    } else if (sizes.size() > 1) {
      return words.withSize(new Size(inner, sizes.get(sizes.size() - 2)));
    }
    return stated.map(words::withSize).orElse(words);
  }

  /** The numbers in the lists of an array, and of the arrays that it may be built from. */
  private static WordSpans numbers(LucidSource source, LucidSource.Declaration whole) {
    List<LucidExpression.Literal> found = new ArrayList<>();
    for (LucidSource.Declaration declared : source.constants()) {
      if (declared == whole || (declared.isArray() && !isWholeArray(source, declared))) {
        addNumbers(declared.written().value(), found);
      }
    }
    return new WordSpans(
        found.stream().mapToInt(number -> number.place().offset()).toArray(),
        found.stream().mapToInt(number -> number.place().offset() + number.length()).toArray(),
        10);
  }

  private static void addNumbers(
      @Nullable LucidExpression written, List<LucidExpression.Literal> found) {
    if (written instanceof LucidExpression.Literal literal) {
      found.add(literal);
    } else {
      parts(written).forEach(part -> addNumbers(part, found));
    }
  }

  /** What a value is made of, leaving out counts and sizes. */
  private static List<LucidExpression> parts(@Nullable LucidExpression written) {
    if (written instanceof LucidExpression.Braces braces) {
      return braces.parts();
    } else if (written instanceof LucidExpression.Call call) {
      return call.arguments().stream().limit(1).toList();
    } else if (written instanceof LucidExpression.Copies copies) {
      return List.of(copies.value());
    } else if (written instanceof LucidExpression.Unary unary) {
      return List.of(unary.operand());
    }
    return written instanceof LucidExpression.Group group ? List.of(group.inner()) : List.of();
  }

  /** Words, with the layout of a header of ours if the comments hold one, which they must match. */
  static Memory memory(String name, MemoryImage words, List<String> comments, Place place) {
    Optional<MemoryHeader.Parsed> header = MemoryHeader.parse(comments);
    header.ifPresent(
        stated -> {
          if (stated.depth() != words.depth() || stated.wordBits() != words.wordBits()) {
            throw place.mistake(
                String.format(
                    Locale.ROOT,
                    "there are %s, and the header says %d of %d bits",
                    words,
                    stated.depth(),
                    stated.wordBits()),
                "Correct the words or the header, or remove the header.");
          }
        });
    return new Memory(name, words, header.flatMap(MemoryHeader.Parsed::layout));
  }

  private static Optional<Size> statedSize(LucidSource source, String prefix) {
    return side(source, prefix + "WIDTH")
        .flatMap(width -> side(source, prefix + "HEIGHT").map(height -> new Size(width, height)));
  }

  private static Optional<Integer> side(LucidSource source, String name) {
    return source
        .known(name)
        .map(
            side ->
                LucidSource.count(side.value(), name, Limits.MAX_POSITION, side.written().place()));
  }

  /** Up to four bits are a colour or an index, and so are twelve in a grid. */
  private static boolean hasBitRows(LucidConstants.Value array) {
    List<Integer> sizes = array.sizes();
    return array.width() > 4
        && sizes.get(sizes.size() - 1) <= MOST_BIT_ROWS
        && (array.width() != 12 || sizes.size() == 1);
  }

  /** Whether its first number is written in 0s and 1s. */
  private static boolean isBinary(@Nullable LucidExpression written) {
    return written instanceof LucidExpression.Literal literal
        ? literal.text().matches("\\d*[bB][01_]+")
        : parts(written).stream().limit(1).anyMatch(ConstantArrays::isBinary);
  }
}
