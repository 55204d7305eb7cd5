package pixrom.ui.export;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pixrom.format.Content;
import pixrom.format.Syntax;

/** The lines of an export as bytes, each made a string only when it is shown. */
final class Listing {
  static final Listing EMPTY = new Listing(new byte[0], true, Syntax.BARE);

  /** Past this, making the preview would hold up the next stroke's. */
  static final int MAX_BYTES = 16 << 20;

  private static final int MAX_LINE_LENGTH = 600;

  private final byte[] bytes;
  private final boolean whole;
  private final Syntax syntax;

  /** Where each line starts, and then where the last one ends. */
  private final int[] starts;

  private Listing(byte[] bytes, boolean whole, Syntax syntax) {
    this.bytes = bytes;
    this.whole = whole;
    this.syntax = syntax;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; syntax.text() && i < bytes.length; i++) {
      if (bytes[i] == '\n') {
        found.add(i + 1);
      }
    }
    starts = found.build().toArray();
  }

  /** The start of some content, or all of it if it is not too long. */
  static Listing of(Content content, Syntax syntax) {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    OutputStream limited =
        new FilterOutputStream(kept) {
          @Override
          public void write(byte[] data, int offset, int length) throws IOException {
            if (kept.size() >= MAX_BYTES) {
              throw new IOException("enough for a preview");
            }
            kept.write(data, offset, length);
          }
        };
    try {
      content.writeTo(limited);
      return new Listing(kept.toByteArray(), true, syntax);
    } catch (IOException full) {
      return new Listing(kept.toByteArray(), false, syntax);
    }
  }

  Syntax syntax() {
    return syntax;
  }

  int lineCount() {
    return syntax.text() ? starts.length - (whole ? 1 : 0) : 0;
  }

  /** A line without its end. The last line of a listing that was cut short says so. */
  String line(int index) {
    if (index == starts.length - 1) {
      return syntax.commentMark() + " The preview ends here. Save writes all of it.";
    }
    return new String(
        bytes, starts[index], starts[index + 1] - 1 - starts[index], StandardCharsets.UTF_8);
  }

  /** A line, cut to a length that is quick to lay out. */
  String shownLine(int index) {
    String line = line(index);
    return line.length() > MAX_LINE_LENGTH ? line.substring(0, MAX_LINE_LENGTH) + "…" : line;
  }

  /** The first line that differs from an earlier listing's, if one does. */
  OptionalInt firstChangeFrom(Listing earlier) {
    int position = Arrays.mismatch(bytes, earlier.bytes);
    int found = Arrays.binarySearch(starts, position);
    return position < 0 ? OptionalInt.empty() : OptionalInt.of(found < 0 ? -found - 2 : found);
  }

  /** All of it, unless it was cut short. */
  Optional<String> text() {
    return whole ? Optional.of(new String(bytes, StandardCharsets.UTF_8)) : Optional.empty();
  }

  /** Such as "312 bytes". */
  String size() {
    return String.format(Locale.ROOT, whole ? "%,d bytes" : "over %,d bytes", bytes.length);
  }
}
