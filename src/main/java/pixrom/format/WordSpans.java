package pixrom.format;

import java.util.Optional;

/**
 * Where each word of a memory is written in its file's text, so that it can be changed in place.
 *
 * @param starts by address, as offsets in {@link Source#text}; -1 for a word that has no text of
 *     its own
 * @param radix the base of a word that is bare digits
 */
@SuppressWarnings("ArrayRecordComponent")
public record WordSpans(int[] starts, int[] ends, int radix) {
  /** Finds them when they are needed, which most imports never do. */
  @FunctionalInterface
  public interface Finder {
    Finder NONE = Optional::empty;

    Optional<WordSpans> find();
  }
}
