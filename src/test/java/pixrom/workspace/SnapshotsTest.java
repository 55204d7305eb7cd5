package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.format.project.ProjectFile;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.model.Sprite;

class SnapshotsTest {
  private static final Project BIRD = sample();

  @TempDir Path folder;
  private final List<InputException> troubles = new CopyOnWriteArrayList<>();

  private static Project sample() {
    try {
      return ProjectFile.read(Files.readString(Path.of("samples/bird.pixrom")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static UnsavedWork untitled(Project project) {
    return new UnsavedWork(project, Optional.empty(), Optional.empty());
  }

  private Snapshots editor() {
    return new Snapshots(UserFolders.under(folder), Duration.ofDays(1), troubles::add);
  }

  private List<LostWork> lost() {
    return LostWork.find(UserFolders.under(folder));
  }

  private void crashWith(UnsavedWork work) {
    try (Snapshots crashed = editor()) {
      crashed.keep(work);
    }
  }

  private LostWork leftBehind(String text) throws IOException {
    Path session = Files.createDirectories(folder.resolve("recovery/session"));
    Files.writeString(session.resolve("snapshot"), text);
    return lost().get(0);
  }

  @Test
  void unsavedWorkComesBackWithItsFileAndStamp() throws IOException {
    Path file = Files.writeString(folder.resolve("my bird.pixrom"), "old");
    UnsavedWork work = new UnsavedWork(BIRD, Optional.of(file), Optional.of(FileStamp.of(file)));
    crashWith(work);
    try (LostWork found = lost().get(0)) {
      assertThat(found.title()).isEqualTo("my bird.pixrom");
      assertThat(found.read()).isEqualTo(work);
      assertThat(found.fileHasChanged()).isFalse();
      Files.writeString(file, "new");
      assertThat(found.fileHasChanged()).isTrue();
    }
  }

  @Test
  void savedWorkLeavesNothing() {
    try (Snapshots editor = editor()) {
      editor.keep(untitled(BIRD));
      editor.flush();
      editor.clear();
    }
    assertThat(folder.resolve("recovery")).isEmptyDirectory();
  }

  @Test
  void aRunningEditorsWorkIsNotOfferedAndEachKeepsItsOwn() {
    try (Snapshots running = editor()) {
      running.keep(untitled(Project.EMPTY));
      running.flush();
      crashWith(untitled(BIRD));
      List<LostWork> found = lost();
      assertThat(found).map(work -> work.read().project()).containsExactly(BIRD);
      found.get(0).discard();
    }
    try (LostWork later = lost().get(0)) {
      assertThat(later.read().project()).isEqualTo(Project.EMPTY);
    }
  }

  @Test
  void lostWorkIsOfferedToOneCopyAtATimeUntilItIsDiscarded() {
    crashWith(untitled(BIRD));
    LostWork first = lost().get(0);
    assertThat(lost()).isEmpty();
    first.close();
    lost().get(0).discard();
    assertThat(folder.resolve("recovery")).isEmptyDirectory();
  }

  @Test
  void aFailureIsReportedOnceAndTheNextEditTriesAgain() throws IOException {
    Path obstacle = Files.createFile(folder.resolve("recovery"));
    try (Snapshots editor = editor()) {
      editor.keep(untitled(BIRD));
      assertThat(editor.flush()).isFalse();
      assertThat(editor.flush()).isFalse();
      assertThat(troubles).hasSize(1);
      Files.delete(obstacle);
      assertThat(editor.flush()).isTrue();
    }
    assertThat(lost()).hasSize(1).first().satisfies(LostWork::discard);
  }

  @Test
  void readsTheFrozenVersion1Snapshot() throws IOException {
    Path frozen = Path.of("src/test/resources/pixrom/workspace/snapshot-v1");
    try (LostWork found = leftBehind(Files.readString(frozen))) {
      UnsavedWork work = found.read();
      assertThat(found.title()).isEqualTo("bird.pixrom");
      assertThat(work.file()).contains(Path.of("/course/bird.pixrom"));
      assertThat(work.stamp()).contains(new FileStamp(1234, 4000000000L));
      assertThat(work.project().get(Sprite.class, "bird").width()).isEqualTo(13);
    }
  }

  @Test
  void aDamagedHeadingLosesOnlyTheLinkToTheFile() throws IOException {
    String project = Files.readString(Path.of("samples/bird.pixrom"));
    try (LostWork found = leftBehind("{\"length\": \"x\n" + project)) {
      assertThat(found.read()).isEqualTo(untitled(BIRD));
    }
  }

  @Test
  void aDamagedProjectIsRefusedByName() throws IOException {
    try (LostWork found = leftBehind("\0\0\0")) {
      assertThatThrownBy(found::read)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("snapshot");
    }
  }
}
