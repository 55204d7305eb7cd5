package pixrom.workspace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * What a file held when it was read or saved. It goes by content and not by time, since git touches
 * files without changing them, and two saves can fall in one tick of the clock.
 */
public record FileStamp(long length, long checksum) {
  private static final FileStamp UNREADABLE = new FileStamp(-1, 0);

  /** The stamp of bytes that were just read from a file or written to it. */
  public static FileStamp of(byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return new FileStamp(content.length, checksum.getValue());
  }

  /** The stamp of a file as it is now, which may be missing. */
  public static FileStamp of(Path file) {
    if (!Files.isRegularFile(file)) {
      return UNREADABLE;
    }
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return new FileStamp(length, in.getChecksum().getValue());
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  /**
   * Whether the file now holds something else, which saving would destroy. A deleted one does not.
   */
  public boolean changedOnDisk(Path file) {
    return Files.exists(file) && !equals(of(file));
  }
}
