package pixrom.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import pixrom.model.InputException;

/**
 * The folder in which one running editor keeps its snapshot. The editor holds a lock in it, which
 * the system releases however the process ends: a folder that can be locked has no editor.
 */
final class SessionFolder implements AutoCloseable {
  private static final String SNAPSHOT = "snapshot";

  /** Closing any channel to a file drops all of a process's locks on it, so none is tried twice. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;

  private SessionFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static SessionFolder create(UserFolders folders) {
    Path folder = parent(folders).resolve(UUID.randomUUID().toString());
    AtomicFile.createFolders(folder);
    return claim(folder)
        .orElseThrow(
            () ->
                new InputException("it cannot be locked", "Set PIXROM_HOME to a local folder.")
                    .inFile(folder.toString()));
  }

  /** Claims every folder that holds a snapshot and has no editor. */
  static List<SessionFolder> abandoned(UserFolders folders) {
    try (Stream<Path> all = Files.list(parent(folders))) {
      return all.filter(folder -> Files.isRegularFile(folder.resolve(SNAPSHOT)))
          .flatMap(folder -> claim(folder).stream())
          .toList();
    } catch (IOException noneYet) {
      return List.of();
    }
  }

  private static Path parent(UserFolders folders) {
    return folders.state().resolve("recovery");
  }

  private static Optional<SessionFolder> claim(Path folder) {
    if (!HELD_HERE.add(folder)) {
      return Optional.empty();
    }
    try {
      FileChannel channel =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() != null) {
        return Optional.of(new SessionFolder(folder, channel));
      }
      channel.close();
    } catch (IOException gone) {
      // Another copy has just deleted it, or it is not ours to use.
    }
    HELD_HERE.remove(folder);
    return Optional.empty();
  }

  Path snapshot() {
    return folder.resolve(SNAPSHOT);
  }

  /** Lets go of the folder, and removes it unless it holds a snapshot. */
  @Override
  public void close() {
    try {
      lock.close();
      if (!Files.exists(snapshot())) {
        try (Stream<Path> files = Files.list(folder)) {
          files.map(Path::toFile).forEach(File::delete);
        }
        Files.delete(folder);
      }
    } catch (IOException leftBehind) {
      // A folder without a snapshot is never offered.
    } finally {
      HELD_HERE.remove(folder);
    }
  }

  void delete() {
    snapshot().toFile().delete();
    close();
  }
}
