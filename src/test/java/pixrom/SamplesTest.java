package pixrom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.format.project.ProjectFile;
import pixrom.model.Palette;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.testing.Art;
import pixrom.video.Modes;
import pixrom.workspace.InputFiles;

/** What we ship opens cleanly, and is what the course expects. */
class SamplesTest {
  private static Project open(Path file) {
    return InputFiles.project(file, warning -> Assertions.fail(file + ": " + warning));
  }

  @Test
  void theBirdStartsAsTheLecturesDoesAndStandsWhereTheExercisePutsIt() {
    Project project = open(Path.of("samples/bird.pixrom"));
    Sprite bird = project.get(Sprite.class, "bird");
    assertThat(bird.palette().swatches())
        .extracting(Swatch::name)
        .containsExactly("C_Black", "C_DarkGreen", "C_LightGreen", "C_Red", "C_White", "C_Pink");
    assertThat(Art.rows(bird.flatten(0))).hasSize(12).startsWith("0000000111000", "0100001222100");
    assertThat(project.all(Scene.class).get(0).things())
        .containsExactly(new PlacedSprite("bird", 511, 299));
    assertThat(project.all(Scene.class).get(0).mode()).isEqualTo(Modes.LECTURE);
  }

  @ParameterizedTest
  @CsvSource({"course,6", "text-mode,8", "cga-ega,16", "greys,16", "general-32,32"})
  void palettesHoldDistinctTwelveBitColors(String name, int size) {
    Palette palette = open(Path.of("palettes", name + ".gpl")).all(Palette.class).get(0);
    assertThat(palette.swatches()).extracting(Swatch::color).hasSize(size).doesNotHaveDuplicates();
  }

  @Test
  void everySampleIsStoredAsPixromSavesIt() throws IOException {
    try (Stream<Path> samples = Files.list(Path.of("samples"))) {
      for (Path sample : samples.filter(file -> file.toString().endsWith(".pixrom")).toList()) {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        ProjectFile.write(open(sample), saved);
        assertThat(sample).hasBinaryContent(saved.toByteArray());
      }
    }
  }
}
