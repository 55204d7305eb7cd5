package pixrom.format.lucid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.circuit.RunningUnit;
import pixrom.circuit.lucid.LucidUnits;
import pixrom.edit.glyph.ShippedFont;
import pixrom.format.project.ProjectFile;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.Inks;
import pixrom.model.Project;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.syntax.HdlText;
import pixrom.syntax.lucid.LucidVersion;
import pixrom.testing.Pixrom;
import pixrom.workspace.InputFiles;

/** The writable screen memory, run under counters that move as the text-mode driver's do. */
class ScreenBufferTest {
  private static final TextScreen SCREEN =
      new TextScreen(
          "screen",
          "font",
          4,
          Grid.of(20, 15, (x, y) -> new TextCell(x + 16 * y, (x + y) % 16, x % 15).word()),
          Inks.STARTER);

  @TempDir Path folder;

  private Path saved() throws IOException {
    Path file = folder.resolve("screen.pixrom");
    try (OutputStream out = Files.newOutputStream(file)) {
      ProjectFile.write(Project.of(ShippedFont.named("font"), SCREEN), out);
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "4, 0, 0", "4, 19, 3"})
  void eachPixelHasItsCellAtOnce(int clocksAPixel, int firstColumn, int firstRow)
      throws IOException {
    String text = Pixrom.run("export", saved(), "-f", "lucid-screen", "--writable").ok();
    LucidUnits units = LucidUnits.parse(List.of(new HdlText("vga_mem.luc", text)), LucidVersion.V2);
    RunningUnit buffer =
        new RunningUnit(
            units.find("vga_mem").orElseThrow(), request -> units.component(request.unit()));
    buffer.set("first_column", firstColumn).set("first_row", firstRow).tick(300);
    assertThat(buffer.get("ready")).isOne();
    buffer.set("write", 1).set("write_addr", 85).set("write_data", 0xC123).tick(1).set("write", 0);
    Grid cells = SCREEN.words().edit().set(5, 4, 0xC123).snapshot();

    // Each stretch starts on the last pixel of the line before.
    for (int y : new int[] {0, 32, 128}) {
      buffer.set("hzcnt", 799).set("vtcnt", (y + 524) % 525).tick(clocksAPixel).set("vtcnt", y);
      for (int x = 0; x < 230; x++) {
        int word = cells.get((x / 32 + firstColumn) % 20, (y / 32 + firstRow) % 15);
        buffer.set("hzcnt", x);
        for (int clock = 0; clock < clocksAPixel; clock++) {
          assertThat(buffer.get("data")).as("(%s, %s)", x, y).isEqualTo(word);
          assertThat(buffer.get("foreground"))
              .isEqualTo(Inks.STARTER.get(TextCell.ofWord(word).foreground()).value());
          buffer.tick(1);
        }
      }
    }
  }

  @Test
  void sixteenColoursComeBackFromAProjectAndFromAMemoryFile() throws IOException {
    Path memory = folder.resolve("screen.mem");
    Pixrom.run("export", saved(), "--item", "screen", "-o", memory).ok();

    for (Path file : List.of(saved(), memory)) {
      assertThat(InputFiles.project(file, Feedback.NONE).all(TextScreen.class))
          .containsExactly(SCREEN);
    }
    assertThat(SCREEN.withInks(Inks.PLAIN).cell(9, 0)).isEqualTo(new TextCell(9, 1, 1));
  }
}
