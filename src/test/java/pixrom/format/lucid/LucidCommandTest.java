package pixrom.format.lucid;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.ShippedFont;
import pixrom.format.project.ProjectFile;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;
import pixrom.workspace.InputFiles;

/** A student's round trip on the command line. */
class LucidCommandTest {
  private static final String ROM = Fixtures.resource("users-rom.luc").replace("\n", "\r\n");

  @TempDir private Path folder;
  private Path rom;
  private Path project;

  @BeforeEach
  void importTheRom() throws IOException {
    rom = Files.writeString(folder.resolve("vga_font_rom.luc"), ROM);
    project = folder.resolve("game.pixrom");
    Pixrom.run("import", rom, "-o", project).ok();
  }

  private void edit(UnaryOperator<Font> change) throws IOException {
    Project saved = ProjectFile.read(Files.readString(project));
    try (OutputStream out = Files.newOutputStream(project)) {
      ProjectFile.write(saved.with(change.apply(saved.all(Font.class).get(0))), out);
    }
  }

  @Test
  void entriesToPasteAssignToTheSignalOfTheRomThatWasRead() throws IOException {
    Path own = Files.writeString(folder.resolve("own.luc"), "8h41: glyph = 64h1;\n");
    Path kept = folder.resolve("own.pixrom");
    Pixrom.run("import", own, "-o", kept).ok();
    assertThat(Pixrom.run("export", kept, "-f", "lucid-cases").ok())
        .contains("8h41: glyph = ")
        .doesNotContain("font =");
    assertThat(Pixrom.run("export", kept, "-f", "lucid-font").ok())
        .contains("sig font[64]", "8h41: font = ");
  }

  @Test
  void writingBackUnchangedChangesNoByte() {
    Pixrom.run("export", project, "-f", "lucid-cases", "--into", rom).ok();
    Pixrom.run("export", rom, "-f", "lucid-cases", "--into", rom).ok();

    assertThat(rom).hasBinaryContent(ROM.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void anotherFilesNamesForTheSamePixelsLeaveTheCommentsAlone() {
    Path bdf = folder.resolve("font.bdf");
    Pixrom.run("export", rom, "-o", bdf).ok();

    Result result = Pixrom.run("export", bdf, "--into", rom, "--name", "mine");

    assertThat(result.ok() + result.err()).contains("--name has no effect", "0 changed, 0 added");
    assertThat(rom).hasBinaryContent(ROM.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void removalsAreReportedWhereNoCommentCanTellOfThem() throws IOException {
    edit(font -> font.withoutGlyph(0x01));

    assertThat(
            Pixrom.run("export", project, "-f", "lucid-cases", "--changed", "--no-comments").err())
        .contains("delete their entries: 01");
  }

  @Test
  void writesOnlyTheProjectsChangesAndLeavesATeamMatesAlone() throws IOException {
    edit(font -> font.withGlyph(0x80, Fixtures.DOT).withoutGlyph(0x01));
    String theirs = ROM.replace("64h0018a57ec3e7db81", "64h1");
    Files.writeString(rom, theirs);

    String diff =
        Pixrom.run("export", project, "-f", "lucid-cases", "--into", rom, "--dry-run").ok();
    assertThat(diff).contains("+  8h80: font = 64h0000000000000001; // DOT", "-  8h01: font");
    assertThat(Files.readString(rom)).isEqualTo(theirs);

    Pixrom.run("export", project, "-f", "lucid-cases", "--into", rom).ok();
    assertThat(Files.readString(rom))
        .isEqualTo(
            theirs
                .replace("  default:", "  8h80: font = 64h0000000000000001; // DOT\r\n  default:")
                .replace("  8h01: font = 64h0000000000000000; // Empty tile\r\n", ""));
  }

  @Test
  void writesNothingIntoARomWithARepeatedCode() throws IOException {
    edit(font -> font.withGlyph(0x80, Fixtures.DOT));
    String broken = ROM.replace("8h7B", "8h46");
    Files.writeString(rom, broken);

    Result result = Pixrom.run("export", project, "-f", "lucid-cases", "--into", rom);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("vga_font_rom.luc, line 29", "line 26");
    assertThat(Files.readString(rom)).isEqualTo(broken);
  }

  @Test
  void theFIsUprightOnTheMonitor() {
    Font font = InputFiles.project(rom, Feedback.NONE).all(Font.class).get(0);
    Grid words = Grid.of(20, 15, (x, y) -> x + y == 0 ? 0x3846 : TextCell.BLANK.word());
    Project shown = Project.of(new TextScreen("screen", font.name(), 4, words), font);

    BufferedImage picture = render(shown);

    Glyph seen = Glyph.of("F", 8, 8, (x, y) -> picture.getRGB(4 * x + 3, 4 * y) == 0xFFFFFFFF);
    assertThat(seen).isEqualTo(Fixtures.F);
    assertThat(Pixrom.run("export", rom, "-f", "lucid-cases", "--codes", "46").ok())
        .contains("8h46: font = 64h000F06161E16467F;");
  }

  private BufferedImage render(Project shown) {
    Path png = folder.resolve("monitor.png");
    try (OutputStream out = Files.newOutputStream(project)) {
      ProjectFile.write(shown, out);
      out.flush();
      Pixrom.run("render", project, "-o", png).ok();
      return ImageIO.read(png.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theGameSampleIsMadeOfItsOwnGlyphs() {
    Project game = InputFiles.project(Path.of("samples/text-game.pixrom"), Feedback.NONE);
    Font font = game.all(Font.class).get(0);
    Set<Integer> used = new HashSet<>();
    game.all(TextScreen.class).get(0).words().values().stream()
        .forEach(word -> used.add(word & 0xFF));

    assertThat(font.baseline()).isEqualTo(ShippedFont.named("font").glyphs());
    assertThat(Codes.changed(font)).hasSizeGreaterThan(16).isSubsetOf(used);
  }
}
