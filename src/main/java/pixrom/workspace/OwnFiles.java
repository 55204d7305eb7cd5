package pixrom.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import pixrom.format.Content;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/**
 * Writes the outputs whose names the user did not give: those of recipes, and those that go beside
 * a named one. What pixrom wrote there is replaced in silence. Anything else is kept, and named.
 */
public final class OwnFiles {
  /** Whose content a write would replace. */
  private enum Owner {
    /** There is none, or pixrom wrote it. */
    NOBODY,
    /** It looks like this export, made by an earlier release or on another computer. */
    LIKELY_PIXROM,
    USER
  }

  private final UserFolders folders;
  private final Ledger ledger;

  public OwnFiles(UserFolders folders) {
    this.folders = folders;
    ledger = new Ledger(folders);
  }

  /** Whether writing this would leave the file's present content beside it. */
  boolean wouldKeep(Path file, Content content) {
    return owner(file, content) == Owner.USER;
  }

  void write(Path file, Content content, Feedback feedback) {
    replace(file, content, false, feedback);
  }

  /** Leaves a file that has this content untouched, and says whether it was written. */
  boolean writeIfChanged(Path file, Content content, Feedback feedback) {
    return replace(file, content, true, feedback);
  }

  /** Notes that pixrom has just written a file, which a recipe may therefore replace. */
  public void adopt(Path file) {
    if (Files.isRegularFile(file) && Files.isReadable(file)) {
      ledger.record(Map.of(place(file), Fingerprint.of(file).sum()));
    }
  }

  private boolean replace(Path file, Content content, boolean keepUnchanged, Feedback feedback) {
    return FileTurn.get(
        file,
        () -> {
          Owner owner = owner(file, content);
          Runnable write = () -> AtomicFile.write(file, content::writeTo);
          boolean written = true;
          if (owner != Owner.NOBODY) {
            feedback.warn(keep(file, owner, write));
          } else if (keepUnchanged) {
            written = AtomicFile.writeIfChanged(file, content::writeTo);
          } else {
            write.run();
          }
          adopt(file);
          return written;
        });
  }

  /** Copies the file, does the write, and says where the copy is. */
  private String keep(Path file, Owner owner, Runnable write) {
    Path replaced = folders.state().resolve("replaced");
    if (owner == Owner.LIKELY_PIXROM && isWritable(replaced)) {
      Path copy = Backup.as(file, replaced.resolve(String.valueOf(file.getFileName())), write);
      return file + " looked like an earlier export, and was replaced. A copy is in " + copy + ".";
    }
    return file
        + " held something that this export did not write. That is kept as "
        + Backup.beside(file, write).getFileName()
        + ", beside the new file.";
  }

  private static boolean isWritable(Path folder) {
    try {
      AtomicFile.createFolders(folder);
      return Files.isWritable(folder);
    } catch (InputException noHome) {
      return false;
    }
  }

  private Owner owner(Path file, Content content) {
    if (!Files.isRegularFile(file)) {
      return Owner.NOBODY;
    }
    Fingerprint present = Fingerprint.of(file);
    Set<String> written = ledger.sumsAt(place(file));
    if (present.isEmpty() || written.contains(present.sum())) {
      return Owner.NOBODY;
    }
    Fingerprint wanted = Fingerprint.of(content);
    if (wanted.sum().equals(present.sum())) {
      return Owner.NOBODY;
    }
    // A file that has changed since pixrom wrote it was edited, however like an export it looks.
    return written.isEmpty() && present.looksLike(wanted) ? Owner.LIKELY_PIXROM : Owner.USER;
  }

  private static String place(Path file) {
    return AtomicFile.destination(file).toString();
  }
}
