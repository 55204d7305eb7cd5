package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.format.Content;
import pixrom.format.project.ProjectFile;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.sim.Check;
import pixrom.testing.Pixrom;

/** What a running kit is given of a project that has changed. */
class UnsavedArtTest {
  @TempDir Path folder;
  private Path file;
  private Path kit;
  private UnsavedArt art;

  private static Project square(int color) {
    Palette palette = new Palette("", List.of(new Swatch("", new Rgb444(color))));
    return Project.of(Sprite.of("square", palette, Grid.of(4, 4, (x, y) -> 0)));
  }

  private void writeKit(int color, Path into) throws IOException {
    Content saved = out -> ProjectFile.write(square(color), out);
    Files.write(file, saved.toBytes());
    Pixrom.run(
        "kit",
        file,
        "--board",
        "basys3",
        "--lang",
        "verilog",
        "--scale",
        3,
        "--at",
        "5,7",
        "--mode",
        "800x600@72",
        "-o",
        into);
  }

  @BeforeEach
  void start() throws IOException {
    file = folder.resolve("art.pixrom");
    kit = folder.resolve("kit");
    writeKit(0xF00, kit);
    art = new UnsavedArt(new OwnFiles(UserFolders.under(folder.resolve("home"))));
  }

  private Map<String, String> unsaved(int color, Optional<Path> projectFile) {
    return art.of(square(color), projectFile, Check.dependencies(List.of(kit)), Feedback.NONE);
  }

  @Test
  void itIsWhatWritingTheKitAgainWouldGiveExceptWhereTheUserHasEdited() throws IOException {
    assertThat(unsaved(0xF00, Optional.of(file))).isEmpty();
    Map<String, String> texts = unsaved(0x0F0, Optional.of(file));
    Path again = folder.resolve("again");
    writeKit(0x0F0, again);
    assertThat(texts).isNotEmpty();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Path changed = Path.of(text.getKey());
      assertThat(again.resolve(kit.relativize(changed))).hasContent(text.getValue());
      Files.writeString(changed, "// mine\n", StandardOpenOption.APPEND);
    }
    assertThat(unsaved(0x0F0, Optional.of(file))).isEmpty();
  }

  @Test
  void anotherProjectLeavesTheKitAloneUnlessItHasMatchedIt() {
    assertThat(unsaved(0x0F0, Optional.of(folder.resolve("other.pixrom")))).isEmpty();
    assertThat(unsaved(0xF00, Optional.empty())).isEmpty();
    assertThat(unsaved(0x0F0, Optional.empty())).isNotEmpty();
    art.forget();
    assertThat(unsaved(0x0F0, Optional.empty())).isEmpty();
  }
}
