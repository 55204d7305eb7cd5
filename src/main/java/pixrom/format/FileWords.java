package pixrom.format;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;

/**
 * A memory's words, with every clue that their file gives to what they mean.
 *
 * @param memory it has a layout if the file has one of our headers
 * @param size the picture's size, if the file states one
 * @param perLine how many words each line of the file has; 0 if that varies
 */
public record FileWords(Memory memory, Optional<Size> size, int perLine, Set<Clue> clues)
    implements Imported {
  /** What else a file's form tells. */
  public enum Clue {
    /** The words are bytes, and a pixel may take several. */
    BYTES,
    /** Words past the last are zero. */
    OPEN_ENDED,
    /** Each word is plainly a row of a one-bit picture or font. */
    BIT_ROWS,
    /** The size is not declared, only mentioned in a comment. */
    SIZE_IN_COMMENT
  }

  public FileWords {
    clues = Set.copyOf(clues);
  }

  /** Words with no clues. */
  public static FileWords of(Memory memory) {
    return new FileWords(memory, Optional.empty(), 0, Set.of());
  }

  public FileWords withSize(Size stated) {
    return new FileWords(memory, Optional.of(stated), perLine, clues);
  }

  public FileWords with(Clue clue) {
    Set<Clue> more = EnumSet.of(clue);
    more.addAll(clues);
    return new FileWords(memory, size, perLine, more);
  }

  public boolean has(Clue clue) {
    return clues.contains(clue);
  }

  public MemoryImage image() {
    return memory.words();
  }
}
