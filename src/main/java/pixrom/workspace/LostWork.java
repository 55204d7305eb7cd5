package pixrom.workspace;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The snapshot left by an editor that did not close properly. No other copy is offered it until it
 * is closed, which keeps it for later, or discarded.
 */
public final class LostWork implements AutoCloseable {
  private final SessionFolder folder;
  private final SnapshotFile.Heading heading;
  private final Instant time;

  private LostWork(SessionFolder folder) {
    this.folder = folder;
    this.heading = SnapshotFile.readHeading(folder.snapshot());
    this.time = Instant.ofEpochMilli(folder.snapshot().toFile().lastModified());
  }

  /** Claims all that there is, the latest first. */
  public static List<LostWork> find(UserFolders folders) {
    return SessionFolder.abandoned(folders).stream()
        .map(LostWork::new)
        .sorted(Comparator.comparing(LostWork::time).reversed())
        .toList();
  }

  /** The name of its file, or else of its first item. */
  public String title() {
    return heading.title();
  }

  public Optional<Path> file() {
    return heading.file();
  }

  public Instant time() {
    return time;
  }

  /** Whether its file was saved or changed after this work branched off from it. */
  public boolean fileHasChanged() {
    return file().flatMap(file -> heading.stamp().map(s -> s.changedOnDisk(file))).orElse(false);
  }

  /** Reads the work, or throws an {@link InputException} if the snapshot is damaged. */
  public UnsavedWork read() {
    return new UnsavedWork(SnapshotFile.readProject(folder.snapshot()), file(), heading.stamp());
  }

  public void discard() {
    folder.delete();
  }

  @Override
  public void close() {
    folder.close();
  }
}
