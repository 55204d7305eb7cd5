package pixrom.workspace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import pixrom.format.Content;

/**
 * What is worth knowing of some content, without holding it all. Unlike a {@link FileStamp}, its
 * checksum passes over carriage returns, which git adds to a text on Windows.
 */
final class Fingerprint extends OutputStream {
  private final CRC32 checksum = new CRC32();
  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private long length;
  private long returns;

  private Fingerprint() {}

  static Fingerprint of(Content content) {
    Fingerprint print = new Fingerprint();
    try {
      content.writeTo(print);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return print;
  }

  static Fingerprint of(Path file) {
    Fingerprint print = new Fingerprint();
    try {
      Files.copy(file, print);
    } catch (IOException e) {
      throw WriteFailure.cannotKeep(file);
    }
    return print;
  }

  /** One word, which is the same for the same content. */
  String sum() {
    return Long.toHexString(length - returns) + "-" + Long.toHexString(checksum.getValue());
  }

  boolean isEmpty() {
    return length == 0;
  }

  boolean looksLike(Fingerprint wanted) {
    return Likeness.holds(start.toByteArray(), wanted.start.toByteArray(), length == wanted.length);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    start.write(bytes, offset, Math.min(count, Likeness.START_BYTES - start.size()));
    length += count;
    int from = offset;
    for (int i = offset; i < offset + count; i++) {
      if (bytes[i] == '\r') {
        checksum.update(bytes, from, i - from);
        from = i + 1;
        returns++;
      }
    }
    checksum.update(bytes, from, offset + count - from);
  }
}
