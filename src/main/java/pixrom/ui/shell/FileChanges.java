package pixrom.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pixrom.format.Source;
import pixrom.format.project.ProjectFile;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.ui.widget.Latest;
import pixrom.ui.widget.LiveText;
import pixrom.workspace.FileStamp;
import pixrom.workspace.FileWatch;
import pixrom.workspace.InputFiles;

/**
 * Keeps the document up to date with its file when another program, such as git, changes that. It
 * reloads unasked only if that loses nothing, and a reload can be undone.
 */
final class FileChanges {
  private static final Duration RETRY = Duration.millis(300);
  private static final String RELOAD = "Reload";

  private final Document document;
  private final ProjectFiles files;
  private final Dialogs dialogs;
  private final Notices notices;
  private final Jobs jobs;
  private final Latest<Runnable> looking = new Latest<>(Runnable::run);
  private final PauseTransition retry = new PauseTransition(RETRY);
  private final ReadOnlyObjectWrapper<Optional<Trouble>> trouble =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private @Nullable Thread watcher;

  /** Why the window does not show what the file holds, and whether reloading would mend that. */
  record Trouble(String message, boolean reloadable) {}

  /** A project as it was read from its file. */
  private record Stored(Project project, FileStamp stamp) {
    static Stored in(Path file) {
      Source source = InputFiles.source(file);
      try {
        return new Stored(ProjectFile.read(source.text()), FileStamp.of(source.bytes()));
      } catch (InputException e) {
        throw e.inFile(String.valueOf(file.getFileName()));
      }
    }
  }

  FileChanges(Document document, ProjectFiles files, Dialogs dialogs, Notices notices, Jobs jobs) {
    this.document = document;
    this.files = files;
    this.dialogs = dialogs;
    this.notices = notices;
    this.jobs = jobs;
    retry.setOnFinished(event -> look());
    document.onLoad(this::watch);
    document.onSave(this::watch);
  }

  ReadOnlyObjectProperty<Optional<Trouble>> troubleProperty() {
    return trouble.getReadOnlyProperty();
  }

  /** Goes on with what the window holds. Saving will still ask before it overwrites the file. */
  void dismiss() {
    trouble.set(Optional.empty());
  }

  /** Reloads, after asking if that would replace unsaved changes. */
  void askToReload() {
    if (!document.modifiedProperty().get()
        || dialogs.confirm(
            "Reload " + files.title() + "?",
            "What the file holds will replace your unsaved changes. Undo brings them back.",
            RELOAD)) {
      reload();
    }
  }

  void reload() {
    Path file = document.fileProperty().get().orElseThrow();
    jobs.run(
        "Reloading " + files.title(),
        feedback -> Stored.in(file),
        stored -> {
          if (isOpen(file)) {
            LiveText.discardRefusedText();
            take(file, stored, "Reloaded " + files.title());
          }
        });
  }

  void stop() {
    retry.stop();
    if (watcher != null) {
      watcher.interrupt();
      watcher = null;
    }
  }

  private void watch() {
    stop();
    dismiss();
    Path file = document.fileProperty().get().orElse(null);
    if (file != null) {
      watcher = new Thread(() -> follow(file), "Watching the project");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  private void follow(Path file) {
    FileWatch watch = new FileWatch(List.of(file));
    try {
      while (true) {
        // The first look finds a change that came between reading the file and watching it.
        Platform.runLater(this::look);
        watch.awaitChange();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isOpen(Path file) {
    return watcher != null && document.fileProperty().get().equals(Optional.of(file));
  }

  private void look() {
    Path file = document.fileProperty().get().orElse(null);
    FileStamp known = files.stamp().orElse(null);
    if (file == null || known == null) {
      return;
    }
    looking.request(
        () -> {
          Runnable response = read(file, known);
          return () -> {
            // A save or another project in the meantime has made this look stale.
            if (isOpen(file) && files.stamp().equals(Optional.of(known))) {
              response.run();
            }
          };
        });
  }

  /** Reads the file off the UI thread, and gives what to do about it on that thread. */
  private Runnable read(Path file, FileStamp known) {
    if (known.equals(FileStamp.of(file))) {
      return this::inStep;
    }
    if (!Files.exists(file)) {
      return () -> lost(file.getFileName() + " was deleted or moved. Save to write it again.");
    }
    try {
      Stored stored = Stored.in(file);
      return () -> changed(file, stored);
    } catch (InputException fault) {
      return () -> lost("The project changed on disk, and cannot be read. " + fault.getMessage());
    }
  }

  private void inStep() {
    document.setFileLost(false);
    dismiss();
  }

  /** The window may now hold the only good copy, so closing asks and recovery keeps it. */
  private void lost(String message) {
    document.setFileLost(true);
    trouble.set(Optional.of(new Trouble(message, false)));
  }

  private void changed(Path file, Stored stored) {
    if (document.isDrafting() || Platform.isNestedLoopRunning()) {
      // A stroke, an entry or an open form rests on the project as it is.
      retry.playFromStart();
    } else if (document.wasSavedAs(stored.project())) {
      // Only the layout differs, as when git changes the line ends.
      files.remember(file, stored.stamp());
      inStep();
    } else if (stored.project().equals(document.project())
        || (document.wasSavedAs(document.project()) && LiveText.refusedText().isEmpty())) {
      take(file, stored, "Reloaded " + files.title() + ", which had changed on disk");
    } else {
      trouble.set(
          Optional.of(
              new Trouble(
                  files.title() + " has changed on disk, and you have unsaved changes here.",
                  true)));
    }
  }

  private void take(Path file, Stored stored, String report) {
    files.remember(file, stored.stamp());
    document.reload(RELOAD, stored.project());
    inStep();
    notices.status(report);
  }
}
