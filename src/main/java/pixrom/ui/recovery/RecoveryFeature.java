package pixrom.ui.recovery;

import java.time.Duration;
import javafx.application.Platform;
import javafx.stage.WindowEvent;
import pixrom.ui.kit.Action;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Place;
import pixrom.ui.shell.Workbench;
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
            Place.FILE_OPEN,
            Action.of(
                "Recover unsaved work…",
                () -> offer.show(() -> bench.notices().status("There is no work to recover"))));
    bench
        .stage()
        .addEventHandler(
            WindowEvent.WINDOW_SHOWN, event -> Platform.runLater(() -> offer.show(() -> {})));
    FaultReporter.install(bench);
  }
}
