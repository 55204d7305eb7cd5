package pixrom.format;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Something to import: a file's name and bytes, or pasted text. */
public final class Source {
  /** How much of a text is looked at to tell its format. */
  private static final int HEAD_CHARS = 1 << 16;

  private final String fileName;
  private final byte[] bytes;
  private final Neighbours neighbours;
  private @Nullable String text;
  private @Nullable String head;

  /** The bytes are not copied, and must not change. */
  public Source(String fileName, byte[] bytes) {
    this(fileName, bytes, Neighbours.NONE);
  }

  /** A file that lies among others. */
  public Source(String fileName, byte[] bytes, Neighbours neighbours) {
    this.neighbours = neighbours;
    this.fileName = fileName;
    this.bytes = bytes;
  }

  public static Source ofText(String fileName, String text) {
    return new Source(fileName, text.getBytes(StandardCharsets.UTF_8));
  }

  public String fileName() {
    return fileName;
  }

  /** The file's name without its extension: what an item that has no name of its own is called. */
  public String stem() {
    int dot = fileName.lastIndexOf('.');
    return dot > 0 ? fileName.substring(0, dot) : fileName;
  }

  /** In lower case, without the dot. Only for settling what the content leaves open. */
  public String extension() {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public Neighbours neighbours() {
    return neighbours;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Whether these bytes, one to a character, stand at an offset. */
  public boolean hasAt(int offset, String signature) {
    for (int i = 0; i < signature.length(); i++) {
      if (offset + i >= bytes.length || bytes[offset + i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The whole text, however it was encoded, with LF line ends. */
  public String text() {
    if (text == null) {
      text = DecodedText.of(bytes).normalized();
    }
    return text;
  }

  /** The text from its first visible character, cut short if it is long; empty if it is binary. */
  public String head() {
    if (head == null) {
      String start = text().substring(0, Math.min(text().length(), HEAD_CHARS));
      // The comments of a font's source may show a few control characters.
      int controls = 0;
      for (int i = 0; i < start.length(); i++) {
        char c = start.charAt(i);
        controls += c < ' ' && c != '\n' && c != '\t' && c != '\f' ? 1 : 0;
      }
      head = controls > start.length() / 100 ? "" : start.stripLeading();
    }
    return head;
  }

  /** Whether some line of the {@link #head} starts with this pattern, in any letter case. */
  public boolean hasLine(String pattern) {
    return Pattern.compile("(?im)^[ \\t]*+(?:" + pattern + ")").matcher(head()).find();
  }
}
