package pixrom.format.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.InputException;
import pixrom.model.PlacedMap;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.TileMap;
import pixrom.testing.TileArt;
import pixrom.video.Modes;

class TileJsonTest {
  private static final Path FROZEN =
      Path.of("src/test/resources/pixrom/format/project/version-2-maps.pixrom");

  private static Project project() {
    PlacedMap placed = new PlacedMap("level", 1, 2, 30, 20, 3, new PlacedMap.Scroll(4, -5, 8, -16));
    return Project.of(
        TileArt.level(),
        TileArt.tiles(),
        new Scene("scene", Modes.VGA, Modes.usualOrigin(Modes.VGA), Rgb444.BLACK, List.of(placed)));
  }

  @Test
  void theFrozenFileOpensWholeAndIsWrittenTheSame() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProjectFile.write(project(), out);

    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(Files.readString(FROZEN));
    assertThat(ProjectFile.read(Files.readString(FROZEN))).isEqualTo(project());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      00010002A000    | 00010007A000   | the map "level", column 1 of row 1: there is no tile 7
      ["solid"]       | ["soldi"]      | the tileset has no flag called "soldi"
      "tileWidth": 2  | "tileWidth": 5 | does not just hold 3 tiles of 5x2
      "tile": 2       | "tile": 9      | a tile of an animation cannot be 9
      """)
  void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) throws IOException {
    String text = Files.readString(FROZEN).replace(right, wrong);
    assertThatThrownBy(() -> ProjectFile.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void referencesFollowRenamingAndRemoving() {
    Project renamed = project().renamed("tiles", "blocks").renamed("level", "world");
    assertThat(renamed.get(TileMap.class, "world").tileset()).isEqualTo("blocks");
    assertThat(renamed.get(Scene.class, "scene").things().get(0).shows("world")).isTrue();
    assertThat(renamed.without("blocks").items())
        .singleElement()
        .matches(scene -> scene.uses().isEmpty());
  }
}
