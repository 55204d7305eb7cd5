package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.format.Art;
import pixrom.model.Project;
import pixrom.testing.Jvm;

class FileTurnTest {
  private static final int TURNS = 60;

  @TempDir Path folder;

  /** Says that it is ready, waits for the end of its input, and then counts or holds the turn. */
  static final class Worker {
    private Worker() {}

    public static void main(String[] args) {
      Path file = Path.of(args[1]);
      if (args[0].equals("hold")) {
        FileTurn.run(file, Worker::await);
        return;
      }
      await();
      for (int i = 0; i < TURNS; i++) {
        FileTurn.run(
            file, () -> AtomicFile.write(file, new byte[(int) file.toFile().length() + 1]));
      }
    }

    private static void await() {
      try {
        System.out.println();
        System.in.readAllBytes();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static Process ready(String job, Path file) throws IOException {
    Process process = new ProcessBuilder(Jvm.command(Worker.class, job, file)).start();
    assertThat(process.getInputStream().read()).isNotNegative();
    return process;
  }

  @Test
  void noProcessLosesAnothersChangeUnderAnyName() throws Exception {
    Path file = folder.resolve("count");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    List<Process> workers = new ArrayList<>();
    for (Path name : List.of(file, file, link)) {
      workers.add(ready("count", name));
    }
    for (Process worker : workers) {
      worker.getOutputStream().close();
    }
    for (Process worker : workers) {
      assertThat(worker.waitFor()).isZero();
    }

    assertThat(file).hasSize(3 * TURNS);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("count", "link");
  }

  @Test
  void theTurnOfAKilledProcessPassesOn() throws Exception {
    Path file = folder.resolve("file");
    ready("hold", file).destroyForcibly().waitFor();

    assertThat(FileTurn.get(file, () -> "mine")).isEqualTo("mine");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSaveDoesNotReplaceWhatACommandHasJustWritten() {
    Path file = folder.resolve("a.pixrom");
    FileStamp read = ProjectStore.save(file, Project.EMPTY, Optional.empty());
    ProjectStore.update(file, project -> project.with(Art.bird()));

    assertThatThrownBy(() -> ProjectStore.save(file, Project.EMPTY, Optional.of(read)))
        .hasMessageContaining("just changed");
    assertThat(ProjectStore.read(file).items()).hasSize(1);
  }

  @Test
  void theFirstVersionOfTheLedgerIsRead() throws IOException {
    Path out = Files.writeString(folder.resolve("a.bin"), "123456789").toRealPath();
    Files.write(
        folder.resolve("outputs.txt"),
        ("pixrom outputs, version 1\n9-cbf43926 " + out + "\n").getBytes(StandardCharsets.UTF_8));

    assertThat(new OwnFiles(UserFolders.under(folder)).wouldKeep(out, bytes -> bytes.write(1)))
        .isFalse();
  }
}
