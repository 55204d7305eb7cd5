package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.format.project.ProjectFile;
import pixrom.model.Item;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

/** {@code pixrom import}: several inputs, and files that cannot be read. */
class ImportCommandTest {
  @TempDir private Path folder;

  @Test
  void severalInputsMakeOneProjectWithDistinctNames() throws IOException {
    Path png = folder.resolve("bird.png");
    Pixrom.run("export", "samples/bird.pixrom", "-o", png).ok();
    Path out = folder.resolve("game.pixrom");
    Pixrom.run("import", png, png, "palettes/greys.gpl", "-o", out).ok();
    assertThat(ProjectFile.read(Files.readString(out)).items())
        .extracting(Item::kind)
        .containsExactly(Item.Kind.SPRITE, Item.Kind.SPRITE, Item.Kind.PALETTE);
  }

  @Test
  void aBadInputGetsOneMessageAndLeavesNoOutput() throws IOException {
    String project = Files.readString(Path.of("samples/bird.pixrom"));
    Map<Path, String> messages =
        Map.of(
            folder.resolve("missing.png"),
            "there is no such file",
            folder,
            "no HDL or memory file in this folder",
            Files.createFile(folder.resolve("empty.coe")),
            "the file is empty",
            Files.writeString(folder.resolve("letter.png"), "Dear reader,\nthis is prose.\n"),
            "this is not a project",
            Files.write(folder.resolve("archive.pixrom"), new byte[] {'P', 'K', 3, 4, 0, 0}),
            "this is not a project",
            Files.writeString(folder.resolve("cut.pixrom"), project.substring(0, 300)),
            "line ",
            Files.writeString(folder.resolve("new.pixrom"), project.replaceFirst(": 1,", ": 99,")),
            "newer");
    Path out = folder.resolve("out.pixrom");
    messages.forEach(
        (file, message) -> {
          Result result = Pixrom.run("import", "samples/bird.pixrom", file, "-o", out);
          assertThat(result.exit()).isEqualTo(2);
          assertThat(result.err()).hasLineCount(1).contains(file.toString(), message);
          assertThat(out).doesNotExist();
        });
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path palette = Files.copy(Path.of("palettes/greys.gpl"), folder.resolve("greys.gpl"));
    assertThat(Pixrom.run("import", palette, "-o", palette).exit()).isEqualTo(2);
    assertThat(palette).hasSameBinaryContentAs(Path.of("palettes/greys.gpl"));
  }
}
