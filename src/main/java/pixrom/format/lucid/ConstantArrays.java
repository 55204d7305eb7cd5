package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.model.Feedback;
import pixrom.model.Limits;

/** Finds the pictures among Lucid's constant arrays, and reads them as Lucid indexes them. */
final class ConstantArrays {
  private static final int GLANCE = 16;
  private static final int MOST_BIT_ROWS = 64;

  private ConstantArrays() {}

  /** Each array whose size is known; failing that, the longest, for the user to give a size. */
  static List<FileWords> read(ModuleOutline outline, String stem, Feedback feedback) {
    List<FileWords> arrays = new ArrayList<>();
    int commentsTaken = 0;
    for (ModuleOutline.Declaration declared : outline.constants()) {
      if (isWholeArray(outline, declared) && !isPaletteOf(arrays, declared.name())) {
        List<String> comments =
            outline.comments().subList(commentsTaken, declared.commentsBefore());
        commentsTaken = declared.commentsBefore();
        arrays.add(words(outline, declared, stem, comments));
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
  private static boolean isWholeArray(ModuleOutline outline, ModuleOutline.Declaration declared) {
    return declared.array() && !outline.evaluator().hasUsed(declared.name());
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

  private static void warnOfOrder(ModuleOutline.Declaration declared, Feedback feedback) {
    if (!declared.start().is("$reverse") || declared.value().get().sizes().size() > 1) {
      feedback.warn(
          "The array on line "
              + declared.start().line()
              + " is read as Lucid indexes it: without $reverse, a list's last element is index 0."
              + " If your design counts the other way, flip the picture.");
    }
  }

  private static FileWords words(
      ModuleOutline outline,
      ModuleOutline.Declaration declared,
      String stem,
      List<String> comments) {
    Constant array = declared.value().get();
    MemoryImage.Builder image = MemoryImage.builder(array.width(), array.words().size());
    for (int address = 0; address < array.words().size(); address++) {
      image.set(address, array.words().get(address));
    }
    String name = declared.name().isEmpty() ? stem : declared.name();
    FileWords words = FileWords.of(memory(name, image.build(), comments, declared.start()));
    List<Integer> sizes = array.sizes();
    int inner = sizes.get(sizes.size() - 1);
    Optional<Size> stated = statedSize(outline, name + "_").or(() -> statedSize(outline, ""));
    if (words.memory().layout().isPresent()) {
      return words;
    } else if (stated.isEmpty() && hasBitRows(array) && isBinary(outline.from(declared.start()))) {
      return words.withSize(new Size(array.width(), inner)).with(FileWords.Clue.BIT_ROWS);
    } else if (sizes.size() > 1) {
      return words.withSize(new Size(inner, sizes.get(sizes.size() - 2)));
    }
    return stated.map(words::withSize).orElse(words);
  }

  /** Words, with the layout of a header of ours if the comments hold one, which they must match. */
  static Memory memory(String name, MemoryImage words, List<String> comments, LucidToken place) {
    Optional<MemoryHeader.Parsed> header = MemoryHeader.parse(comments);
    header.ifPresent(
        stated -> {
          if (stated.depth() != words.depth() || stated.wordBits() != words.wordBits()) {
            throw place.error(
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

  private static Optional<Size> statedSize(ModuleOutline outline, String prefix) {
    return side(outline, prefix + "WIDTH")
        .flatMap(width -> side(outline, prefix + "HEIGHT").map(height -> new Size(width, height)));
  }

  private static Optional<Integer> side(ModuleOutline outline, String name) {
    return outline.evaluator().valueOf(name).map(value -> value.count(name, Limits.MAX_POSITION));
  }

  /** Up to four bits are a colour or an index, and so are twelve in a grid. */
  private static boolean hasBitRows(Constant array) {
    List<Integer> sizes = array.sizes();
    return array.width() > 4
        && sizes.get(sizes.size() - 1) <= MOST_BIT_ROWS
        && (array.width() != 12 || sizes.size() == 1);
  }

  private static boolean isBinary(LucidTokens tokens) {
    for (int i = 0; i < GLANCE && tokens.peek().kind() != LucidToken.Kind.NUMBER; i++) {
      tokens.take();
    }
    return tokens.peek().text().matches("\\d*[bB][01_]+");
  }
}
