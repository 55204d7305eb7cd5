package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pixrom.format.Neighbours;

/** How far an import looks from the file or folder that it was given. */
class FolderFilesTest {
  @TempDir Path root;

  private Path file(String path) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.writeString(root.resolve(path), "0");
  }

  @Test
  void noPathLeadsOutOfAGivenFolder() throws IOException {
    Path design = file("given/src/rom.v");
    file("given/.art/own.mem");
    file("other/theirs.mem");
    Neighbours inFolder = InputFiles.source(design, root.resolve("given")).neighbours();

    assertThat(inFolder.named("../.art/own.mem")).isPresent();
    assertThat(inFolder.named("../../other/theirs.mem")).isEmpty();
    assertThat(InputFiles.source(design).neighbours().named("../../other/theirs.mem")).isPresent();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noLinkLeadsOutOfAGivenFolder() throws IOException {
    Path design = file("given/rom.v");
    Path theirs = file("other/theirs.mem");
    Files.createSymbolicLink(root.resolve("given/file.mem"), theirs);
    Files.createSymbolicLink(root.resolve("given/folder"), theirs.getParent());
    Neighbours inFolder = InputFiles.source(design, root.resolve("given")).neighbours();

    assertThat(inFolder.named("file.mem")).isEmpty();
    assertThat(inFolder.named("folder/theirs.mem")).isEmpty();
  }

  @Test
  void aHugeProjectIsSearchedFromTheNearestFolderOutAndOnlySoFar() throws IOException {
    file("all/.git/HEAD");
    for (int n = 0; n < 20; n++) {
      Files.createDirectories(root.resolve("all/empty/" + n));
    }
    Path far = file("all/far/rom.v");
    Path near = file("all/mine/src/rom.v");
    Path picture = file("all/mine/art/bird.coe");

    assertThat(new FolderWalk(20).around(picture.getParent())).containsExactly(picture, near);
    assertThat(new FolderWalk(40).around(picture.getParent())).containsExactly(picture, near, far);
  }
}
