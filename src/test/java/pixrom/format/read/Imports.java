package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.format.project.ProjectFile;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

/** What {@code pixrom import} made of a file, in forms that are easy to compare. */
public record Imports(Result result, Project project) {
  /** Imports a file through the command line. */
  public static Imports of(Path file, Object... flags) {
    try {
      Path output = Files.createTempFile("pixrom-import", ".pixrom");
      try {
        Result result =
            Pixrom.run(
                Stream.concat(Stream.of("import", file, "-o", output), Stream.of(flags)).toArray());
        String saved = Files.readString(output);
        assertThat(saved.isEmpty()).as("no output: %s", result.err()).isEqualTo(result.exit() != 0);
        return new Imports(result, saved.isEmpty() ? Project.EMPTY : ProjectFile.read(saved));
      } finally {
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Imports a file of this name and content. */
  public static Imports of(String name, byte[] content, Object... flags) {
    try {
      Path folder = Files.createTempDirectory("pixrom-import");
      Path file = Files.write(folder.resolve(name), content);
      try {
        return of(file, flags);
      } finally {
        Files.delete(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Imports of(String name, String text, Object... flags) {
    return of(name, text.getBytes(StandardCharsets.UTF_8), flags);
  }

  /** A frame as "F00 --- / 000 0F0", where "---" is transparent. */
  public static String pixels(Sprite sprite, int frame) {
    StringJoiner rows = new StringJoiner(" / ");
    for (int y = 0; y < sprite.height(); y++) {
      StringJoiner row = new StringJoiner(" ");
      for (int x = 0; x < sprite.width(); x++) {
        int index = sprite.indexAt(frame, x, y);
        row.add(index == Grid.CLEAR ? "---" : sprite.palette().get(index).color().hex());
      }
      rows.add(row.toString());
    }
    return rows.toString();
  }

  /** A glyph's rows in hex, padded on the right to whole bytes. */
  public static String rows(Glyph glyph) {
    int bytes = (glyph.width() + 7) / 8;
    return glyph.rows().stream()
        .map(row -> String.format("%0" + 2 * bytes + "X", row << (8 * bytes - glyph.width())))
        .collect(Collectors.joining(" "));
  }

  public <T extends Item> List<T> all(Class<T> type) {
    result.ok();
    return project.all(type);
  }

  public Sprite sprite() {
    return all(Sprite.class).get(0);
  }

  public Font font() {
    return all(Font.class).get(0);
  }

  public String pixels() {
    return pixels(sprite(), 0);
  }

  /** The colours of the first palette, or else of the first sprite. */
  public String colors() {
    List<Palette> palettes = all(Palette.class);
    return (palettes.isEmpty() ? sprite().palette() : palettes.get(0))
        .swatches().stream()
            .map(swatch -> swatch.transparent() ? "---" : swatch.color().hex())
            .collect(Collectors.joining(" "));
  }

  public String warnings() {
    result.ok();
    return result.err();
  }

  /** The one line that the import was refused with. */
  public String refusal() {
    assertThat(result.exit()).as(result.err()).isEqualTo(2);
    assertThat(result.err().lines().filter(line -> !line.startsWith("pixrom: warning:")))
        .hasSize(1);
    return result.err();
  }
}
