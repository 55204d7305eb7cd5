package pixrom.format;

/**
 * Where some numbers are written in a file's text, so that they can be changed in place. Several
 * may stand in one place, as the words of a range or a default do.
 *
 * @param starts as offsets in {@link Source#text}; -1 for one that has no text of its own
 * @param radix the base of a number that is bare digits
 */
@SuppressWarnings("ArrayRecordComponent")
public record WordSpans(int[] starts, int[] ends, int radix) {
  public int count() {
    return starts.length;
  }

  /** How one is written; empty if it is not. */
  public String written(int index, String text) {
    return starts[index] < 0 ? "" : text.substring(starts[index], ends[index]);
  }
}
