package pixrom.format.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.testing.Art;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;
import pixrom.video.Modes;
import pixrom.workspace.InputFiles;

/** Project files open whole, for ever, or say what is wrong with them. */
class ProjectFileTest {
  @TempDir Path folder;

  private static String text(Project project) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProjectFile.write(project, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String frozen() throws IOException {
    return Files.readString(Path.of("src/test/resources/pixrom/format/project/version-1.pixrom"));
  }

  @Test
  void theFrozenVersion1FileOpensWhole() throws IOException {
    assertThat(ProjectFile.read(frozen())).isEqualTo(EveryFeature.version1());
  }

  @Test
  void theFrozenVersion2FileOpensWholeAndIsWrittenTheSame() throws IOException {
    String frozen =
        Files.readString(Path.of("src/test/resources/pixrom/format/project/version-2.pixrom"));
    Font font = Font.of("letters", 2, 1, Map.of(65, Glyph.of("A", 2, 1, (x, y) -> x == 0)));
    Project project = Project.of(font.withSignal("glyph"));
    assertThat(ProjectFile.read(frozen)).isEqualTo(project);
    assertThat(text(project)).isEqualTo(frozen);
  }

  @Test
  void theFrozenBoardOpensWholeAndIsWrittenTheSame() throws IOException {
    String frozen =
        Files.readString(
            Path.of("src/test/resources/pixrom/format/project/version-3-board.pixrom"));
    Project project = Project.EMPTY.withBoard(new ProjectBoard("basys3", Modes.VGA));
    assertThat(ProjectFile.read(frozen)).isEqualTo(project);
    assertThat(text(project)).isEqualTo(frozen);
  }

  @Test
  void theLayoutHasNotChangedWithoutANewVersion() throws IOException {
    assertThat(text(EveryFeature.version1())).isEqualTo(frozen());
  }

  @Property(seed = "7", tries = 60)
  void spritesOfAnyPaletteSizeAndNameComeBack(@ForAll long seed, @ForAll String name)
      throws IOException {
    Random random = new Random(seed);
    int colors = 1 + random.nextInt(1 << 1 + random.nextInt(13));
    Palette palette =
        Palette.of(
            random
                .ints(colors, 0, 4096)
                .mapToObj(value -> new Swatch(name, new Rgb444(value)))
                .toList());
    Grid cel =
        Grid.of(
            1 + random.nextInt(40),
            1 + random.nextInt(20),
            (x, y) -> random.nextInt(4) == 0 ? Grid.CLEAR : random.nextInt(colors));
    Project project = Project.of(Sprite.of(name + "s", palette, cel));
    assertThat(ProjectFile.read(text(project))).isEqualTo(project);
  }

  @Test
  void onePixelChangesOneLine() throws IOException {
    List<String> before = text(Project.of(Art.sprite("s", "01", "23"))).lines().toList();
    List<String> after =
        new ArrayList<>(text(Project.of(Art.sprite("s", "01", "24"))).lines().toList());
    after.removeAll(before);
    assertThat(after).extracting(String::strip).containsExactly("\"24\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void asAnEditorOnWindowsSavesIt(String charset) throws IOException {
    String saved =
        "\uFEFF// my notes\r\n\r\n"
            + frozen()
                .replace("\n", "\r\n")
                .replace("1A9", "1a9")
                .replace("\"sprite\"", "\"Sprite\"");
    Path file = Files.write(folder.resolve("p.txt"), saved.getBytes(charset));
    assertThat(InputFiles.project(file, Feedback.NONE)).isEqualTo(EveryFeature.version1());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "pixrom": 1         | "pixrom": 99                 | saved by a newer pixrom, in format version 99
          "2..",              | "3..",                       | items[0].layers[1].frames[0][0]: column 0 holds "3"
          ".0."               | ".0"                         | frames[0][1]: the row has 2 characters where 3 belong
          "width": 3          | "width": 4000000             | items[0]: a sprite cannot be 4000000x2 pixels
          "width": 3          | "width": 3, "width": 3       | line 7: "width" is given twice
          "width": 3          | "width": 3, "widht": 3       | items[0].widht: pixrom does not know this key
          "width": 3          | "width": "3"                 | items[0].width: this should be a whole number
          "palette": "shared" | "palette": "gone"            | no palette called "gone"
          "item": "level"     | "item": "tiles"              | uses the screen "tiles", which is not in the project
          "rgb": "F00"        | "rgb": "red"                 | a colour is three hex digits
          "code": 9472        | "code": 65                   | an earlier glyph has the code 65 too
          "name": "wide"      | "name": "walker"             | two items are called "walker"
          """)
  void aMistakeIsNamedWithItsPlaceAndLeavesNoOutput(String right, String wrong, String message)
      throws IOException {
    assertRefused(frozen().replaceFirst(Pattern.quote(right), wrong), message);
  }

  @Test
  void aMergeConflictIsNamed() throws IOException {
    assertRefused(
        frozen().replace("  \"items\": [\n", "<<<<<<< HEAD\n  \"items\": [\n"),
        "line 3: it holds an unresolved merge conflict");
  }

  @Test
  void everyTruncationIsRefused() throws IOException {
    String whole = frozen().strip();
    for (int length = 1; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThatThrownBy(() -> ProjectFile.read(cut))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut off");
    }
  }

  private void assertRefused(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.pixrom"), text);
    Result result = Pixrom.run("render", file, "-o", folder.resolve("out.png"));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("bad.pixrom", message).hasLineCount(1);
    assertThat(folder.resolve("out.png")).doesNotExist();
  }
}
