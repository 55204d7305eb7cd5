package pixrom.format;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;

/**
 * A memory's words, with every clue that their file gives to what they mean.
 *
 * @param memory it has a layout if the file has one of our headers
 * @param size the picture's size, if the file states one
 * @param perLine how many words each line of the file has; 0 if that varies
 */
public record FileWords(
    Memory memory, Optional<Size> size, int perLine, Set<Clue> clues, WordHints hints)
    implements Imported {
  /** What else a file's form tells. */
  public enum Clue {
    /** The words are bytes, and a pixel may take several. */
    BYTES,
    /** Words past the last are zero. */
    OPEN_ENDED,
    /** The memory is declared with more words than are given. */
    PADDED,
    /** A run of one word fills the end of the memory: its padding, or the picture's background. */
    ENDS_IN_RUN,
    /** The file states the width of a word, and does not leave it to the largest value. */
    WIDTH_STATED,
    /** The words are written in 0s and 1s. */
    BINARY,
    /** The words are written as the names of their colours. */
    NAMED,
    /** Each word is plainly a row of a one-bit picture or font. */
    BIT_ROWS,
    /** The words run down each column in turn. */
    BY_COLUMNS,
    /** Something suggests that they do, and does not settle it. */
    MAY_BE_COLUMNS,
    /** The design has blue in the highest bits of its colours, but is not seen to show these. */
    MAY_BE_BLUE_FIRST,
    /** The bottom row comes first. */
    BOTTOM_UP,
    /** The right pixel of a row comes first, as well as the bottom row. */
    MIRRORED,
    /** They are as small and plain as a decoder, or the design changes them as it runs. */
    MAY_BE_LOGIC
  }

  public FileWords {
    clues = Set.copyOf(clues);
  }

  public FileWords(Memory memory, Optional<Size> size, int perLine, Set<Clue> clues) {
    this(memory, size, perLine, clues, WordHints.NONE);
  }

  /** Words with no clues. */
  public static FileWords of(Memory memory) {
    return new FileWords(memory, Optional.empty(), 0, Set.of());
  }

  public FileWords withSize(Size stated) {
    return new FileWords(memory, Optional.of(stated), perLine, clues, hints);
  }

  /** With a size that is not declared, and what it comes from, such as "a comment". */
  public FileWords withSize(Size shown, String origin) {
    return withSize(shown).with(hints.withSizeFrom(origin));
  }

  public FileWords withPerLine(int count) {
    return new FileWords(memory, size, count, clues, hints);
  }

  public FileWords with(Clue clue) {
    Set<Clue> more = EnumSet.of(clue);
    more.addAll(clues);
    return new FileWords(memory, size, perLine, more, hints);
  }

  public FileWords without(Clue clue) {
    return new FileWords(
        memory,
        size,
        perLine,
        clues.stream().filter(each -> each != clue).collect(Collectors.toSet()),
        hints);
  }

  public FileWords with(WordHints newHints) {
    return new FileWords(memory, size, perLine, clues, newHints);
  }

  public FileWords with(Memory newMemory) {
    return new FileWords(newMemory, size, perLine, clues, hints);
  }

  /** Other words under the same name. */
  public FileWords with(MemoryImage words) {
    return with(Memory.of(memory.name(), words));
  }

  public boolean has(Clue clue) {
    return clues.contains(clue);
  }

  /** Whether the design beside them picks single bits of the words. */
  public boolean isPicked() {
    return hints.pixels().equals(PixelFormat.MONO.word());
  }

  /** Whether the file declares the picture's size, as an array with rows and columns does. */
  public boolean declaresSize() {
    return size.isPresent() && hints.sizeFrom().isEmpty();
  }

  public MemoryImage image() {
    return memory.words();
  }
}
