package pixrom.ui.recovery;

import java.time.Duration;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.stage.WindowEvent;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.workspace.Snapshots;

/** Keeps work safe from crashes: snapshots, their offer at the next start, and the error dialog. */
public final class RecoveryFeature implements Feature {
  private final Duration snapshotDelay;

  public RecoveryFeature() {
    this(Duration.ofSeconds(1));
  }

  RecoveryFeature(Duration snapshotDelay) {
    this.snapshotDelay = snapshotDelay;
  }

  @Override
  public void install(Workbench bench) {
    Snapshots snapshots = Autosave.start(bench, snapshotDelay);
    RecoveryOffer offer = new RecoveryOffer(bench, snapshots);
    bench
        .actions()
        .add(
            PanelPlace.FILE_OPEN,
            Action.of(
                "Recover unsaved work…",
                () -> offer.show(() -> bench.notices().status("There is no work to recover"))));
    // A dialog is centred on its owner, which the window manager places a moment after it shows.
    PauseTransition placed = new PauseTransition(javafx.util.Duration.millis(500));
    placed.setOnFinished(event -> Platform.runLater(() -> offer.show(() -> {})));
    bench.stage().addEventHandler(WindowEvent.WINDOW_SHOWN, event -> placed.play());
    bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> placed.stop());
    FaultReporter.install(bench);
  }
}
