package pixrom.ui.recovery;

import java.time.Duration;
import javafx.application.Platform;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.Snapshots;
import pixrom.workspace.UnsavedWork;

/**
 * Tells the snapshots of every edit, and drops them once the user has saved or given up the work.
 */
final class Autosave {
  private final Workbench bench;
  private final Snapshots snapshots;
  private final Thread onSignal;
  private @Nullable WindowEvent closeRequest;

  private Autosave(Workbench bench, Duration delay) {
    this.bench = bench;
    snapshots = new Snapshots(bench.folders(), delay, this::warn);
    onSignal = new Thread(snapshots::close);
  }

  static Snapshots start(Workbench bench, Duration delay) {
    Autosave autosave = new Autosave(bench, delay);
    Document document = bench.document();
    document.projectProperty().subscribe((was, now) -> autosave.follow());
    document.modifiedProperty().subscribe((was, now) -> autosave.follow());
    bench.stage().addEventHandler(WindowEvent.WINDOW_CLOSE_REQUEST, e -> autosave.closeRequest = e);
    bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, e -> autosave.stop());
    // Logging out and Ctrl+C give no chance to ask, but do give time to write.
    Runtime.getRuntime().addShutdownHook(autosave.onSignal);
    return autosave.snapshots;
  }

  private void follow() {
    Document document = bench.document();
    if (document.modifiedProperty().get()) {
      snapshots.keep(
          new UnsavedWork(
              document.project(), document.fileProperty().get(), bench.files().stamp()));
    } else {
      snapshots.clear();
    }
  }

  private void stop() {
    boolean userChoseToClose = closeRequest != null && !closeRequest.isConsumed();
    if (userChoseToClose) {
      snapshots.clear();
    }
    snapshots.close();
    Runtime.getRuntime().removeShutdownHook(onSignal);
  }

  private void warn(InputException failure) {
    Platform.runLater(
        () ->
            bench
                .notices()
                .warn(
                    "Unsaved work is not safe from a crash, so save often. "
                        + failure.getMessage()));
  }
}
