package pixrom.format.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.edit.EditState;
import pixrom.edit.FrameEdits;
import pixrom.edit.LayerEdits;
import pixrom.edit.SizeEdits;
import pixrom.edit.Turn;
import pixrom.format.Bitmap;
import pixrom.format.Exporter;
import pixrom.format.convert.ReferenceImages;
import pixrom.format.registry.Exporters;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Posture;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.ReferenceImage;
import pixrom.model.Sprite;
import pixrom.testing.Art;
import pixrom.testing.Pixrom;

/** A reference image is kept with its sprite, and goes nowhere else. */
class ReferenceImageFileTest {
  private static final Path FROZEN =
      Path.of("src/test/resources/pixrom/format/project/version-3-reference.pixrom");
  private static final Sprite PLAIN = Art.sprite("art", "012.", "34..");
  private static final ReferenceImage PHOTO =
      new ReferenceImage(
          Grid.of(2, 2, (x, y) -> x + y == 2 ? Grid.CLEAR : 0xF80 * x + 0x00A * y),
          new Posture(new Posture.Place(1.25, 1), -3.5, 2, 30),
          40,
          true,
          false);
  private static final Sprite TRACED = PLAIN.withReference(Optional.of(PHOTO));

  @TempDir Path folder;

  private static String textOf(Sprite sprite) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProjectFile.write(Project.of(sprite), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void theFrozenFileOpensWholeAndIsWrittenTheSame() throws IOException {
    String text = Files.readString(FROZEN);
    assertThat(ProjectFile.read(text)).isEqualTo(Project.of(TRACED));
    assertThat(textOf(TRACED)).isEqualToNormalizingNewlines(text);
    assertThat(textOf(PLAIN)).contains("\"pixrom\": 1");
    Map.of(
            "-3.5",
            "0",
            "1.25",
            "1e999",
            "\"opacity\": 40",
            "\"opacity\": 0",
            "\"width\": 2",
            "\"width\": 4000")
        .forEach(
            (good, bad) ->
                assertThatThrownBy(() -> ProjectFile.read(text.replace(good, bad)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("reference image"));
  }

  @Test
  void noExportHoldsIt() throws IOException {
    assertThat(exportsOf(TRACED, "traced"))
        .hasSizeGreaterThan(10)
        .isEqualTo(exportsOf(PLAIN, "plain"));
  }

  private Map<Path, String> exportsOf(Sprite sprite, String name) throws IOException {
    Path out = Files.createDirectories(folder.resolve(name));
    Path file = Files.writeString(folder.resolve("art.pixrom"), textOf(sprite));
    for (Exporter format : Exporters.holding(sprite)) {
      Pixrom.run(
          "export",
          file.toString(),
          "--format",
          format.format().name(),
          "-o",
          out.resolve(format.format().name()).toString());
    }
    Map<Path, String> written = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path each : files.filter(Files::isRegularFile).toList()) {
        written.put(out.relativize(each), Files.readString(each, StandardCharsets.ISO_8859_1));
      }
    }
    return written;
  }

  @Test
  void itStaysUnderTheArtThroughEveryChangeOfTheSprite() {
    List<UnaryOperator<EditState>> changes = new ArrayList<>();
    Stream.of(Turn.values()).forEach(turn -> changes.add(state -> SizeEdits.turn(state, turn)));
    changes.add(
        state ->
            SizeEdits.crop(
                state, new Rect(-1, -2, state.sprite().width() + 2, state.sprite().height() + 2)));
    changes.add(
        state -> SizeEdits.scale(state, 2 * state.sprite().width(), 3 * state.sprite().height()));
    changes.add(state -> FrameEdits.add(state, true));
    changes.add(LayerEdits::add);
    EditState start =
        EditState.of(
            Project.of(
                PLAIN.withReference(Optional.of(ReferenceImage.of(PLAIN.flatten(0), PLAIN)))));
    for (UnaryOperator<EditState> first : changes) {
      for (UnaryOperator<EditState> second : changes) {
        Sprite sprite = second.apply(first.apply(start)).sprite();
        ReferenceImage reference = sprite.reference().orElseThrow();
        Posture.Sampler under = reference.posture().sampler(reference.colors());
        assertThat(Grid.of(sprite.width(), sprite.height(), (x, y) -> under.at(x + 0.5, y + 0.5)))
            .isEqualTo(sprite.flatten(0));
      }
    }
  }

  @Test
  void aLargeImageIsAveragedDownInItsProportions() {
    int[] stripes = new int[2048 * 8];
    Arrays.setAll(stripes, i -> i % 2 == 0 ? 0xFFEE0000 : 0xFF000000);
    assertThat(ReferenceImages.colorsOf(List.of(Bitmap.of("wide", 2048, 8, stripes)), PLAIN))
        .isEqualTo(Grid.filled(512, 2, 0x700));
  }
}
