package pixrom.format.lucid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import pixrom.format.Export;
import pixrom.format.ExportRequest;
import pixrom.format.Options;
import pixrom.format.registry.Exporters;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Item;
import pixrom.model.Project;

/** Small items and files that the Lucid tests share. */
final class Fixtures {
  /** An upright F, whose constant is {@link #F_CONSTANT}. */
  static final Glyph F = new Glyph("F", 8, List.of(0xFE, 0x62, 0x68, 0x78, 0x68, 0x60, 0xF0, 0x00));

  static final String F_CONSTANT = "64h000F06161E16467F";

  /** The top left pixel alone. */
  static final Glyph DOT = Glyph.of("DOT", 8, 8, (x, y) -> x == 0 && y == 0);

  private Fixtures() {}

  static String resource(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Options from names and values in turn. */
  static Options options(String... pairs) {
    SortedMap<String, String> texts = new TreeMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      texts.put(pairs[i], pairs[i + 1]);
    }
    return new Options(texts);
  }

  /** Exports a project's first item. */
  static Export export(String format, Project project, String... options) {
    return Exporters.named(format)
        .prepare(ExportRequest.of(project, project.items().get(0), options(options)));
  }

  static String text(String format, Item item, String... options) {
    return export(format, Project.of(item), options).content().toText();
  }

  static Font randomFont(Random random, int width, int height) {
    Map<Integer, Glyph> glyphs = new TreeMap<>();
    for (int i = random.nextInt(12); i >= 0; i--) {
      String name = random.nextBoolean() ? "" : "glyph {" + i + "};";
      glyphs.put(
          random.nextInt(256), Glyph.of(name, width, height, (x, y) -> random.nextBoolean()));
    }
    return Font.of("font", width, height, glyphs);
  }
}
