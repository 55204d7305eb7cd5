package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pixrom.model.InputException;
import pixrom.testing.Programs;
import pixrom.testing.Result;

class AtomicFileTest {
  private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

  @TempDir Path folder;

  private Path oldFile() throws IOException {
    return Files.writeString(folder.resolve("bird.coe"), "old");
  }

  @Test
  void replacesAFileAndLeavesNothingElse() throws IOException {
    Path file = oldFile();
    AtomicFile.write(file, NEW);
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("bird.coe");
  }

  @Test
  void theOldContentStaysUntilTheNewIsWhole() throws IOException {
    Path file = oldFile();
    AtomicFile.write(
        file,
        out -> {
          out.write(NEW);
          out.close();
          assertThat(file).hasContent("old");
        });
    assertThat(file).hasContent("new");
  }

  @Test
  void aDiskThatFillsUpLeavesTheOldFileWhole() throws IOException {
    Path file = oldFile();
    AtomicFile.Content tooMuch =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, tooMuch))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ": the disk is full.");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("bird.coe");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theSystemsOwnFullDiskErrorIsRecognised() {
    assertThatThrownBy(() -> AtomicFile.write(Path.of("/dev/full"), NEW))
        .hasMessageContaining("the disk is full");
  }

  @Test
  void aFailureOfTheContentLeavesNoFile() {
    InputException bad = new InputException("too many colours", "Use fewer.");
    AtomicFile.Content failing =
        out -> {
          throw bad;
        };
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("a.gif"), failing)).isSameAs(bad);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCancelledWriteLeavesTheOldFile() throws IOException {
    Path file = oldFile();
    try {
      assertThatThrownBy(() -> AtomicFile.write(file, out -> Thread.currentThread().interrupt()))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasContent("old");
  }

  @Test
  void aMissingFolderAndAFolderInTheWayAreNamed() throws IOException {
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("gone/a.coe"), NEW))
        .hasMessageContaining("a.coe: its folder does not exist");
    assertThatThrownBy(() -> AtomicFile.write(folder, NEW))
        .hasMessageContaining("this is a folder");
    Path file = oldFile();
    assertThatThrownBy(() -> AtomicFile.createFolders(file))
        .hasMessageContaining("a file is in the place of this folder");
  }

  @Test
  void aReadOnlyFolderIsNamed() {
    assertThat(WriteFailure.explain(new AccessDeniedException("x"), Path.of("a.coe")))
        .hasMessageStartingWith("a.coe: its folder is read-only");
  }

  @Test
  void aReadOnlyFileIsRefused() throws IOException {
    Path file = oldFile();
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertThatThrownBy(() -> AtomicFile.write(file, NEW)).hasMessageContaining("is read-only");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("bird.coe");
  }

  @Test
  void anUnchangedFileKeepsItsTime() throws IOException {
    Path file = oldFile();
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(file, longAgo);
    assertThat(AtomicFile.writeIfChanged(file, Files.readAllBytes(file))).isFalse();
    assertThat(Files.getLastModifiedTime(file)).isEqualTo(longAgo);
    assertThat(AtomicFile.writeIfChanged(file, NEW)).isTrue();
    assertThat(file).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void permissionsAreKeptAndANewFileGetsTheUsualOnes() throws IOException {
    Path file = oldFile();
    Set<PosixFilePermission> usual = Files.getPosixFilePermissions(file);
    Set<PosixFilePermission> chosen = PosixFilePermissions.fromString("rwxrw----");
    Files.setPosixFilePermissions(file, chosen);
    AtomicFile.write(file, NEW);
    AtomicFile.write(folder.resolve("fresh"), NEW);
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(chosen);
    assertThat(Files.getPosixFilePermissions(folder.resolve("fresh"))).isEqualTo(usual);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedEvenToAFileThatIsNotThereYet() throws IOException {
    Files.createDirectory(folder.resolve("rtl"));
    Files.createSymbolicLink(folder.resolve("rtl/inner"), Path.of("../bird.coe"));
    Path link = Files.createSymbolicLink(folder.resolve("outer"), Path.of("rtl/inner"));
    AtomicFile.write(link, new byte[0]);
    AtomicFile.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("bird.coe")).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLoopOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicFile.write(link, NEW)).hasMessageContaining("form a loop");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNamedPipeIsWrittenToAndNotReplaced() {
    Programs.run(folder, "mkfifo", "pipe").ok();
    CompletableFuture<Result> reader =
        CompletableFuture.supplyAsync(() -> Programs.run(folder, "cat", "pipe"));
    AtomicFile.write(folder.resolve("pipe"), NEW);
    assertThat(reader.join().ok()).isEqualTo("new");
    assertThat(Files.isRegularFile(folder.resolve("pipe"))).isFalse();
  }
}
