package pixrom.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pixrom.format.Source;

/**
 * Whether a file looks like the same export of other art. It is a guess, for files of which the
 * {@link Ledger} knows nothing, and it only settles where their old content is kept.
 */
final class Likeness {
  /** How much of each file is compared. */
  static final int START_BYTES = 1 << 16;

  private static final Pattern COMMENT = Pattern.compile("(^\\s*[;#]|--|//).*");
  private static final Pattern BARE_WORD = Pattern.compile("\\p{XDigit}+");
  private static final int PNG_SIGNATURE_BYTES = 8;

  /** A chunk's length, name and checksum. */
  private static final int PNG_CHUNK_BYTES = 12;

  private Likeness() {}

  /** The first bytes of a file; none if it is missing, unreadable, or a pipe or the like. */
  static byte[] startOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(START_BYTES);
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  /** Compares the first bytes of two files. */
  static boolean holds(byte[] oldStart, byte[] newStart, boolean sameLength) {
    Source old = new Source("", oldStart);
    Source wanted = new Source("", newStart);
    if (wanted.hasAt(1, "PNG")) {
      return old.hasAt(1, "PNG") && pngOutline(oldStart).equals(pngOutline(newStart));
    }
    if (wanted.hasAt(0, "GIF8")) {
      // The version, the width and the height.
      return old.hasAt(0, new String(newStart, 0, 10, StandardCharsets.ISO_8859_1));
    }
    if (old.head().isEmpty() || wanted.head().isEmpty()) {
      return sameLength && old.head().isEmpty() && wanted.head().isEmpty();
    }
    String first = wanted.head().lines().findFirst().orElse("");
    return first.contains("pixrom")
        ? old.head().startsWith(first + "\n")
        : lineShapes(old.head()).equals(lineShapes(wanted.head()));
  }

  /** The size, whether there is a palette, and any chunks that other programs add. */
  private static List<String> pngOutline(byte[] png) {
    List<String> outline = new ArrayList<>();
    ByteBuffer bytes = ByteBuffer.wrap(png);
    long at = PNG_SIGNATURE_BYTES;
    while (at + PNG_CHUNK_BYTES + Long.BYTES <= png.length) {
      String name = new String(png, (int) at + 4, 4, StandardCharsets.ISO_8859_1);
      if (name.equals("IHDR")) {
        outline.add(Long.toHexString(bytes.getLong((int) at + 8)));
      } else if (!name.equals("IDAT") && !name.equals("tRNS")) {
        outline.add(name);
      }
      at += PNG_CHUNK_BYTES + Integer.toUnsignedLong(bytes.getInt((int) at));
    }
    return outline;
  }

  /** Art changes the words and how many lines there are, but not what kinds of line. */
  private static Set<String> lineShapes(String text) {
    return text.substring(0, text.lastIndexOf('\n') + 1)
        .lines()
        .map(line -> COMMENT.matcher(line).replaceFirst("").strip())
        .filter(line -> !line.isEmpty())
        .map(Likeness::shape)
        .collect(Collectors.toSet());
  }

  /** A bare word's length, or else the punctuation that a line uses. */
  private static String shape(String line) {
    return BARE_WORD.matcher(line).matches()
        ? String.valueOf(line.length())
        : line.replaceAll("[\\w\\s]+", "")
            .chars()
            .distinct()
            .sorted()
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
  }
}
