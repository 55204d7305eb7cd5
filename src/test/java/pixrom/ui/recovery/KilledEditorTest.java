package pixrom.ui.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.format.project.ProjectFile;
import pixrom.testing.Jvm;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.LostWork;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** Kills a real editor, with no chance to clean up, at random moments of editing and saving. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class KilledEditorTest {
  @TempDir Path home;

  @Tag("long")
  @RepeatedTest(50)
  void fiftyKills(RepetitionInfo repetition) throws Exception {
    theProjectIsWholeAndRecoveryHasTheEdits(repetition.getCurrentRepetition());
  }

  @ParameterizedTest
  @ValueSource(ints = {54, 55})
  void theProjectIsWholeAndRecoveryHasTheEdits(int round) throws Exception {
    Random random = new Random(round * 7919L);
    Path file = home.resolve("count.pixrom");
    AtomicFile.write(file, out -> ProjectFile.write(BusyEditor.after(0), out));
    // Now and then the user pauses after an edit that is not saved. Then nothing at all may be
    // lost.
    boolean pauses = round % 5 == 0;
    int lastEdit = pauses ? 5 * random.nextInt(4) + 1 + random.nextInt(4) : Integer.MAX_VALUE;
    Path log = home.resolve("saves.log");
    Process editor =
        new ProcessBuilder(Jvm.command(BusyEditor.class, home, file, lastEdit))
            .redirectOutput(log.toFile())
            .redirectError(home.resolve("errors.log").toFile())
            .start();
    int safe;
    try {
      safe = awaitSnapshot(editor, pauses ? lastEdit : 1);
      if (pauses) {
        assertThat(LostWork.find(UserFolders.under(home))).as("a live editor's work").isEmpty();
      }
      Thread.sleep(random.nextInt(150));
    } finally {
      editor.destroyForcibly().waitFor();
    }

    int saving = Files.readAllLines(log).stream().mapToInt(Integer::parseInt).max().orElse(0);
    int saved = BusyEditor.editOf(ProjectFile.read(Files.readString(file)));
    assertThat(saved).as("the old version or the new").isIn(saving - 5, saving);
    assertThat(Math.max(saved, recoveredEdit(file))).isBetween(safe, lastEdit);
    assertThat(Settings.load(UserFolders.under(home)).recentFiles()).containsExactly(file);
  }

  private int recoveredEdit(Path file) {
    List<LostWork> lost = LostWork.find(UserFolders.under(home));
    assertThat(lost).hasSizeLessThan(2);
    if (lost.isEmpty()) {
      return 0;
    }
    try (LostWork work = lost.get(0)) {
      assertThat(work.file()).contains(file);
      return BusyEditor.editOf(work.read().project());
    }
  }

  /** Waits until a snapshot holds at least this edit, and returns the edit that it holds. */
  private int awaitSnapshot(Process editor, int edit) throws IOException, InterruptedException {
    while (!editor.waitFor(3, TimeUnit.MILLISECONDS)) {
      for (File session :
          Objects.requireNonNullElse(home.resolve("recovery").toFile().listFiles(), new File[0])) {
        try {
          String text = Files.readString(session.toPath().resolve("snapshot"));
          int held = BusyEditor.editOf(ProjectFile.read(text.substring(text.indexOf('\n'))));
          if (held >= edit) {
            return held;
          }
        } catch (NoSuchFileException justSaved) {
          // The next edit brings another.
        }
      }
    }
    throw new AssertionError("the editor ended: " + Files.readString(home.resolve("errors.log")));
  }
}
