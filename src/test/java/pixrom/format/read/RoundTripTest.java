package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import pixrom.edit.glyph.ShippedFont;
import pixrom.format.project.ProjectFile;
import pixrom.memory.PixelFormat;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.testing.Pixrom;
import pixrom.workspace.AtomicFile;

/** Whatever is exported comes back with the same pixels. */
class RoundTripTest {
  private static final List<String> WITH_HEADER =
      List.of("coe", "mif", "mem", "memb", "c", "vhdl-rom", "verilog-rom");
  private static final List<String> BARE = List.of("ihex", "gowin-mi", "logisim", "bin");

  private Path folder;

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("pixrom-round-trip");
  }

  @AfterTry
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  private static Sprite sprite(Random random, int frames, boolean clear, PixelFormat format) {
    int width = 1 + random.nextInt(19);
    int height = 1 + random.nextInt(9);
    Palette palette =
        Palette.ofColors(
            random
                .ints(1 + random.nextInt(20), 0, 4096)
                .mapToObj(c -> format.shown(new Rgb444(c)))
                .toList());
    List<Grid> cels =
        Stream.generate(
                () ->
                    Grid.of(
                        width,
                        height,
                        (x, y) ->
                            clear && random.nextInt(5) == 0
                                ? Grid.CLEAR
                                : random.nextInt(palette.size())))
            .limit(frames)
            .toList();
    return Sprite.animated(
        "walker", palette, cels, random.ints(frames, 1, 9).mapToObj(n -> 3 * n).toList());
  }

  private Imports trip(Item item, String format, List<?> exportFlags, Object... importFlags) {
    Path project = folder.resolve("in.pixrom");
    Project whole =
        item instanceof TextScreen ? Project.of(item, ShippedFont.named("font")) : Project.of(item);
    AtomicFile.write(project, out -> ProjectFile.write(whole, out));
    Path file = folder.resolve(format.equals("bin") ? "out.bin" : "out.txt");
    Pixrom.run(
            Stream.concat(
                    Stream.of("export", project, "-f", format, "-o", file), exportFlags.stream())
                .toArray())
        .ok();
    return Imports.of(file, importFlags);
  }

  private static void assertSame(String what, Sprite sprite, Imports back) {
    assertThat(back.result().exit()).as("%s: %s", what, back.result().err()).isZero();
    assertThat(back.project().items()).as(what).hasSize(1);
    assertThat(back.sprite().frameCount()).as(what).isEqualTo(sprite.frameCount());
    for (int frame = 0; frame < sprite.frameCount(); frame++) {
      assertThat(Imports.pixels(back.sprite(), frame))
          .as(what)
          .isEqualTo(Imports.pixels(sprite, frame));
    }
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Property(tries = 25, seed = "7", shrinking = ShrinkingMode.OFF)
  void ourHeadersRestoreASpriteUnaided(@ForAll long seed) {
    Random random = new Random(seed);
    PixelFormat pixels = any(random, List.of(PixelFormat.values()));
    Sprite sprite = sprite(random, 1 + random.nextInt(3), true, pixels);
    List<Object> coding =
        List.of(
            "--pixels",
            pixels.word(),
            "--transparency",
            pixels.bits() < 8 ? "mask" : any(random, List.of("key", "mask")));
    List<Object> packed = new ArrayList<>(coding);
    packed.addAll(
        List.of(
            "--pixels-per-word",
            any(random, List.of(1, 1, 3, 8)),
            "--left-pixel",
            any(random, List.of("high", "low"))));
    packed.addAll(
        any(random, List.of(List.of(), List.of("--stride", 32), List.of("--depth", 1024))));
    for (String format : WITH_HEADER) {
      Imports back = trip(sprite, format, packed);
      assertSame(format + packed, sprite, back);
      assertThat(back.warnings()).isEmpty();
      assertThat(back.sprite().name()).isEqualTo(sprite.name());
    }
    assertSame("vhdl-array", sprite, trip(sprite, "vhdl-array", coding));
    assertSame("nested", sprite, trip(sprite, "vhdl-array", Lists.appended(coding, "--nested")));
  }

  @Property(tries = 25, seed = "7", shrinking = ShrinkingMode.OFF)
  void bareWordsNeedOnlyTheirSizeAndPixelFormat(@ForAll long seed) {
    Random random = new Random(seed);
    PixelFormat pixels =
        any(random, List.copyOf(EnumSet.complementOf(EnumSet.of(PixelFormat.INDEX))));
    Sprite sprite = sprite(random, 1 + random.nextInt(2), false, pixels);
    Object[] flags = {
      "--size", sprite.width() + "x" + sprite.height(), "--input-pixels", pixels.word()
    };
    for (String format : BARE) {
      assertSame(
          format + pixels, sprite, trip(sprite, format, List.of("--pixels", pixels.word()), flags));
    }
    for (String format : WITH_HEADER) {
      assertSame(
          format + pixels,
          sprite,
          trip(sprite, format, List.of("--pixels", pixels.word(), "--no-comments"), flags));
    }
  }

  @Property(tries = 15, seed = "7", shrinking = ShrinkingMode.OFF)
  void picturesKeepTheirTransparency(@ForAll long seed) {
    Random random = new Random(seed);
    Sprite animated = sprite(random, 1 + random.nextInt(3), true, PixelFormat.RGB444);
    assertSame("gif", animated, trip(animated, "gif", List.of()));
    assertSame("vhdl-enum", animated, trip(animated, "vhdl-enum", List.of()));
    Sprite still = sprite(random, 1, true, PixelFormat.RGB444);
    assertSame("png", still, trip(still, "png", List.of()));
    assertSame("enlarged", still, trip(still, "png", List.of("--scale", 3), "--unscale", 3));
    assertSame("snippet", still, trip(still, "vhdl-enum", List.of("--snippet")));
    assertThat(trip(still, "gpl", List.of()).all(Palette.class).get(0).swatches())
        .isEqualTo(still.palette().swatches());
    Sprite opaque = sprite(random, 1, false, PixelFormat.RGB444);
    assertSame("lucid-array", opaque, trip(opaque, "lucid-array", List.of()));
  }

  @Property(tries = 5, seed = "7", shrinking = ShrinkingMode.OFF)
  void fontsKeepTheirGlyphs(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 3 + random.nextInt(14);
    int height = 3 + random.nextInt(14);
    Map<Integer, Glyph> glyphs = new HashMap<>();
    random
        .ints(20, 0, 256)
        .forEach(
            code ->
                glyphs.put(
                    code, Glyph.of("", width, height, (x, y) -> x == y || random.nextInt(3) == 0)));
    Font font = Font.of("letters", width, height, glyphs);
    for (String format :
        Stream.concat(WITH_HEADER.stream(), Stream.of("vhdl-array", "bdf")).toList()) {
      assertThat(trip(font, format, List.of()).font().glyphs()).as(format).isEqualTo(font.glyphs());
    }
    Font sheet =
        trip(font, "png", List.of(), "--as", "font", "--slice", width + "x" + height).font();
    assertThat(sheet.glyphs()).isEqualTo(font.glyphs());
    Font bare =
        trip(font, "gowin-mi", List.of(), "--size", width + "x" + height, "--as", "font").font();
    assertThat(bare.glyphs()).containsAllEntriesOf(font.glyphs());
  }

  @Property(tries = 2, seed = "7", shrinking = ShrinkingMode.OFF)
  void screensKeepTheirCells(@ForAll long seed) {
    Random random = new Random(seed);
    TextScreen screen =
        new TextScreen(
            "menu", "font", 2, Grid.of(7, 3, (x, y) -> random.nextInt(TextCell.MAX_WORD)));
    for (String format : WITH_HEADER) {
      assertThat(trip(screen, format, List.of()).all(TextScreen.class)).containsExactly(screen);
    }
    assertThat(
            trip(screen, "bin", List.of(), "--as", "screen", "--size", "7x3")
                .all(TextScreen.class)
                .get(0)
                .words())
        .isEqualTo(screen.words());
  }
}
