package pixrom.workspace;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files so that a reader, or the user after a crash, finds the old content or the new and
 * never a mixture. The content goes to a temporary file beside the target, which is then renamed
 * over it. Links are followed and permissions kept. Every failure is an {@link InputException} that
 * names the file.
 */
public final class AtomicFile {
  /** Streams a file's content. It may close the stream, but need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int BUFFER_BYTES = 1 << 16;
  private static final String PROCESS = Long.toHexString(ThreadLocalRandom.current().nextLong());
  private static final int MAX_LINKS = 40;
  private static final Set<String> STANDARD_OUTPUT =
      Set.of("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

  private AtomicFile() {}

  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  public static void write(Path file, Content content) {
    replace(file, content, false);
  }

  public static boolean writeIfChanged(Path file, byte[] bytes) {
    return writeIfChanged(file, out -> out.write(bytes));
  }

  /**
   * Leaves a file that already has this content untouched, so that {@code make} sees no change.
   *
   * @return whether the file was written
   */
  public static boolean writeIfChanged(Path file, Content content) {
    return replace(file, content, true);
  }

  /** Creates a folder and its missing parents. */
  public static void createFolders(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw WriteFailure.explain(e, folder);
    }
  }

  private static boolean replace(Path file, Content content, boolean keepUnchanged) {
    try {
      Path target = followLinks(file);
      if (Files.isDirectory(target)) {
        throw WriteFailure.isFolder(file);
      }
      if (isDescriptor(target) || Files.exists(target) && !Files.isRegularFile(target)) {
        writeToDevice(target, content);
        return true;
      }
      Path temporary = temporaryBeside(target);
      try {
        fill(temporary, target, content);
        if (Files.exists(target)) {
          if (keepUnchanged && Files.mismatch(temporary, target) < 0) {
            return false;
          }
          if (isReadOnly(target)) {
            throw WriteFailure.isReadOnly(file);
          }
        }
        flushToDisk(temporary);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } finally {
        temporary.toFile().delete();
      }
    } catch (UncheckedIOException e) {
      throw WriteFailure.explain(Objects.requireNonNull(e.getCause()), file);
    } catch (IOException e) {
      throw WriteFailure.explain(e, file);
    }
  }

  /** The absolute path, with no links in it, at which a write to this file would land. */
  static Path destination(Path file) {
    try {
      return Recipes.real(followLinks(file));
    } catch (IOException loop) {
      return file.toAbsolutePath();
    }
  }

  /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Whether this names a stream that the shell opened, which renaming would disconnect. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd");
  }

  private static void writeToDevice(Path device, Content content) throws IOException {
    if (STANDARD_OUTPUT.contains(device.toString())) {
      // Opening it again by name would fail on a socket, and lose the shell's place in a file.
      stream(content, new FileOutputStream(FileDescriptor.out));
    } else {
      try (OutputStream out = Files.newOutputStream(device, StandardOpenOption.APPEND)) {
        stream(content, out);
      }
    }
  }

  private static Path temporaryBeside(Path target) {
    // Ctrl+C runs no finally block. Repeating the name keeps the list of files to delete short.
    String writer = Integer.toHexString(Objects.hash(target, Thread.currentThread()));
    Path temporary = target.resolveSibling(".pixrom-" + PROCESS + writer + ".tmp");
    temporary.toFile().deleteOnExit();
    return temporary;
  }

  private static void fill(Path temporary, Path target, Content content) throws IOException {
    try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
      // Before the content, so that a private file is never readable by others.
      copyOwnerAndPermissions(target, temporary);
      stream(content, out);
    }
  }

  private static void stream(Content content, OutputStream out) throws IOException {
    OutputStream buffered =
        new BufferedOutputStream(out, BUFFER_BYTES) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.writeTo(buffered);
    buffered.flush();
  }

  private static void copyOwnerAndPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView copy = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (copy == null || !Files.exists(from)) {
      return;
    }
    PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      copy.setPermissions(original.permissions());
      copy.setGroup(original.group());
      copy.setOwner(original.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and a USB stick has no permissions: keep what we can.
    }
  }

  /** Root may write anywhere, but a file that nobody may write was made so on purpose. */
  private static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || view != null
            && !PosixFilePermissions.toString(view.readAttributes().permissions()).contains("w");
  }

  private static void flushToDisk(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
  }
}
