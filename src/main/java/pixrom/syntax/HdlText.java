package pixrom.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of a source or a memory file, with the name that messages give it. */
public final class HdlText {
  private final String name;
  private final String text;
  private int @Nullable [] lineStarts;

  public HdlText(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Place at(int offset) {
    return new Place(this, offset);
  }

  /** The line that holds a character, counted from 1. */
  int lineOf(int offset) {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
      lineStarts = starts;
    }
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private boolean startsLine(int offset) {
    char before = offset == 0 ? '\n' : text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  @Override
  public String toString() {
    return name;
  }
}
