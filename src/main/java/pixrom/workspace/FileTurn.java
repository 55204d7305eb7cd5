package pixrom.workspace;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets the processes and threads that read a file, change it and write it back do so in turn.
 *
 * <p>The file itself cannot be locked, since each write replaces it. An empty file beside it is
 * locked instead, and deleted afterwards. Others may have that one open by then, so its holder puts
 * a byte in it, which tells them to start again. The system frees the lock of a killed process.
 */
public final class FileTurn {
  private static final int MAX_TRIES = 10_000;
  private static final int MAX_REFUSALS = 50;

  /** A file lock keeps out other processes only; these monitors keep out other threads. */
  private static final Map<Path, Object> MONITORS = new ConcurrentHashMap<>();

  private FileTurn() {}

  /** Waits for its turn at a file, which need not exist, and does the work. */
  public static void run(Path file, Runnable work) {
    get(
        file,
        () -> {
          work.run();
          return file;
        });
  }

  /** The same, for work that has a result. */
  public static <T> T get(Path file, Supplier<T> work) {
    Path real = AtomicFile.destination(file);
    String name = String.valueOf(real.getFileName()).toLowerCase(Locale.ROOT);
    Path lock = real.resolveSibling(".pixrom-" + Integer.toHexString(name.hashCode()) + ".lock");
    Object monitor = MONITORS.computeIfAbsent(lock, unused -> new Object());
    if (Thread.holdsLock(monitor)) {
      return work.get();
    }
    synchronized (monitor) {
      FileChannel held = acquire(lock);
      try {
        return work.get();
      } finally {
        if (held != null) {
          release(held, lock);
        }
      }
    }
  }

  /** Null where nothing can be locked: the write then fails by itself, or the disk has no locks. */
  private static @Nullable FileChannel acquire(Path lock) {
    int refusals = 0;
    for (int tries = 0; tries < MAX_TRIES && refusals < MAX_REFUSALS; tries++) {
      try {
        FileChannel channel = lockIfCurrent(lock);
        if (channel != null) {
          return channel;
        }
      } catch (AccessDeniedException refused) {
        if (!Files.isWritable(lock.resolveSibling(""))) {
          break;
        }
        // Windows refuses a name while its file is being deleted.
        refusals++;
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      } catch (IOException noLocks) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        lock.toFile().delete();
        break;
      }
    }
    return null;
  }

  private static @Nullable FileChannel lockIfCurrent(Path lock) throws IOException {
    FileChannel channel =
        FileChannel.open(
            lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    boolean current = false;
    try {
      channel.lock();
      current = channel.size() == 0;
      return current ? channel : null;
    } finally {
      if (!current) {
        channel.close();
      }
    }
  }

  private static void release(FileChannel held, Path lock) {
    // A cancelled job's channel would close itself in place of writing.
    boolean interrupted = Thread.interrupted();
    try (held) {
      Files.delete(lock);
      held.write(ByteBuffer.allocate(1));
    } catch (IOException stays) {
      // An empty lock file that is left serves the next turn.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
