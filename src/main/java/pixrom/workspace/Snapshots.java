package pixrom.workspace;

import java.nio.file.Files;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;

/**
 * Keeps a copy of one editor's unsaved work on disk, written by a thread of its own a moment after
 * each edit. Edits that come in the meantime share one write.
 */
public final class Snapshots implements AutoCloseable {
  private final UserFolders folders;
  private final Duration delay;
  private final Consumer<InputException> trouble;
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(Snapshots::daemon);
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private volatile Optional<UnsavedWork> wanted = Optional.empty();

  // Guarded by this object's monitor, which the editor's thread takes only to close.
  private @Nullable SessionFolder folder;
  private Optional<UnsavedWork> written = Optional.empty();
  private boolean failing;

  /**
   * @param trouble is told, on the writing thread, when snapshots start to fail
   */
  public Snapshots(UserFolders folders, Duration delay, Consumer<InputException> trouble) {
    this.folders = folders;
    this.delay = delay;
    this.trouble = trouble;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "pixrom-snapshots");
    thread.setDaemon(true);
    return thread;
  }

  /** Notes the latest state, and returns at once. */
  public void keep(UnsavedWork work) {
    wanted = Optional.of(work);
    if (!writer.isShutdown() && scheduled.compareAndSet(false, true)) {
      writer.schedule(this::flush, delay.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  /** Notes that nothing is unsaved, and returns at once. */
  public void clear() {
    if (wanted.isPresent()) {
      wanted = Optional.empty();
      inBackground(this::flush);
    }
  }

  /** Discards lost work that the editor has taken up, but only once it is safe in our snapshot. */
  public void supersede(LostWork recovered) {
    inBackground(
        () -> {
          if (flush()) {
            recovered.discard();
          }
        });
  }

  private void inBackground(Runnable work) {
    if (!writer.isShutdown()) {
      writer.execute(work);
    }
  }

  /** Brings the disk up to date now, and says whether that worked. */
  public synchronized boolean flush() {
    scheduled.set(false);
    Optional<UnsavedWork> work = wanted;
    try {
      if (!work.equals(written)) {
        work.ifPresentOrElse(this::write, this::deleteFolder);
      }
      written = work;
      failing = false;
    } catch (InputException failure) {
      if (!failing) {
        trouble.accept(failure);
      }
      failing = true;
    }
    return !failing;
  }

  private void write(UnsavedWork work) {
    // Someone may have cleaned the folder away while we were running.
    if (folder != null && !Files.isDirectory(folder.snapshot().resolveSibling("."))) {
      deleteFolder();
    }
    if (folder == null) {
      folder = SessionFolder.create(folders);
    }
    SnapshotFile.write(folder.snapshot(), work);
  }

  private void deleteFolder() {
    if (folder != null) {
      folder.delete();
      folder = null;
    }
  }

  /** Writes what is still unsaved, if anything, and leaves it for the next editor to offer. */
  @Override
  public synchronized void close() {
    writer.shutdown();
    flush();
    if (folder != null) {
      folder.close();
      folder = null;
    }
  }
}
