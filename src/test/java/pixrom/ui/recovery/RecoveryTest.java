package pixrom.ui.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import pixrom.format.project.ProjectFile;
import pixrom.model.Project;
import pixrom.testing.EditorTest;
import pixrom.ui.Features;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.FileStamp;
import pixrom.workspace.Snapshots;
import pixrom.workspace.UnsavedWork;

class RecoveryTest extends EditorTest {
  private static final Project FIRST = BusyEditor.after(1);
  private static final Project SECOND = BusyEditor.after(2);

  private void crashWith(Project project, Optional<Path> file) {
    try (Snapshots crashed = new Snapshots(bench.folders(), Duration.ofDays(1), trouble -> {})) {
      crashed.keep(new UnsavedWork(project, file, file.map(FileStamp::of)));
    }
  }

  private void restart() {
    interact(bench.stage()::hide);
    interact(
        () -> {
          Stage stage = new Stage();
          bench =
              Workbench.start(
                  stage, bench.folders(), bench.settings(), bench.picker(), Features.all());
          stage.show();
        });
  }

  private int sessions() {
    String[] names = bench.folders().state().resolve("recovery").toFile().list();
    return names == null ? 0 : names.length;
  }

  private void editUntilSnapshotted() {
    interact(() -> bench.document().edit("Paint", before -> SECOND));
    await(() -> sessions() == 1);
  }

  @Test
  void workThatWasNotSavedIsOfferedAtTheNextStart() {
    editUntilSnapshotted();
    restart();
    answer("Recover");
    await(() -> bench.document().project().equals(SECOND));
    assertThat(onFx(bench.document().modifiedProperty()::get)).isTrue();

    restart();
    answer("Recover");
    await(() -> bench.document().project().equals(SECOND));
    willPick(folder.resolve("count.pixrom"));
    menu("File", "Save");
    await(() -> sessions() == 0);
  }

  @Test
  void recoveredWorkSavesToItsFileWithoutAQuestion() throws IOException {
    Path file = folder.resolve("count.pixrom");
    AtomicFile.write(file, out -> ProjectFile.write(FIRST, out));
    crashWith(SECOND, Optional.of(file));
    restart();
    answer("Recover");
    await(() -> bench.document().project().equals(SECOND));
    assertThat(ProjectFile.read(Files.readString(file))).isEqualTo(FIRST);
    menu("File", "Save");
    await(() -> !bench.document().modifiedProperty().get());
    assertThat(ProjectFile.read(Files.readString(file))).isEqualTo(SECOND);
  }

  @Test
  void notNowKeepsTheWorkAndDiscardDeletesIt() {
    crashWith(FIRST, Optional.empty());
    restart();
    answer("Not now");
    menu("File", "Recover unsaved work…");
    answer("Discard");
    await(() -> sessions() == 0);
    assertThat(project()).isEqualTo(Project.EMPTY);
  }

  @Test
  void quittingWithoutSavingLeavesNothingToOffer() {
    editUntilSnapshotted();
    menu("File", "Quit");
    answer("Don't save");
    await(() -> !bench.stage().isShowing());
    assertThat(sessions()).isZero();
  }

  @Test
  void aCancelledQuitKeepsTheSnapshot() {
    editUntilSnapshotted();
    menu("File", "Quit");
    answer("Cancel");
    interact(bench.stage()::hide);
    assertThat(sessions()).isOne();
  }

  @Test
  void anUnexpectedExceptionShowsDetailsToCopyAndKeepsTheDocument() {
    editUntilSnapshotted();
    // Without the test framework's handler behind ours, which would fail the test.
    Thread.UncaughtExceptionHandler framework = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler(null);
    try {
      interact(() -> FaultReporter.install(bench));
      Runnable faulty =
          () -> {
            throw new IllegalStateException("no such tile");
          };
      Platform.runLater(faulty);
      answer("Copy details");
      assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
          .contains("on Java", "IllegalStateException: no such tile", "at pixrom.ui.recovery");
      answer("OK");
      Platform.runLater(faulty);
      await(() -> bench.notices().statusProperty().get().contains("went wrong again"));
      assertThat(project()).isEqualTo(SECOND);
    } finally {
      interact(bench.stage()::hide);
      Thread.setDefaultUncaughtExceptionHandler(framework);
    }
  }
}
