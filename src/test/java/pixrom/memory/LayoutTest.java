package pixrom.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Rounding;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.testing.Programs;

class LayoutTest {
  private static final List<Padding> PADDINGS =
      List.of(Padding.NONE, Padding.WHOLE_WORDS, Padding.POWER_OF_TWO);

  private static IntStream seeds() {
    return IntStream.range(0, 150);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Layout randomLayout(Random random, Sprite sprite) {
    PixelFormat format =
        pick(
            random,
            List.of(
                PixelFormat.RGB444,
                PixelFormat.BGR444,
                PixelFormat.RGB565,
                PixelFormat.RGB888,
                PixelFormat.INDEX));
    PixelCoding coding =
        PixelCoding.of(sprite, format, pick(random, List.of(Transparency.KEY, Transparency.MASK)));
    int perWord =
        pick(random, List.of(1, 1, 2, 3, 8, sprite.width(), sprite.width() * sprite.height()));
    return new Layout(
        new Contents.OfSprite(sprite, coding),
        new Packing(perWord, random.nextBoolean(), pick(random, PADDINGS), pick(random, PADDINGS)));
  }

  private static Sprite randomSprite(Random random) {
    return Art.random(
        random.nextLong(),
        1 + random.nextInt(19),
        1 + random.nextInt(5),
        1 + random.nextInt(3) * random.nextInt(12),
        1 + random.nextInt(40));
  }

  private static Item throughHeader(Memory memory) {
    return MemoryHeader.parse(MemoryHeader.lines(memory, "p.mem"))
        .orElseThrow()
        .layout()
        .orElseThrow()
        .decode(memory.words(), Rounding.NEAREST);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theHeaderAloneRestoresASprite(int seed) {
    Random random = new Random(seed);
    Sprite sprite = randomSprite(random);

    Sprite restored = (Sprite) throughHeader(Memory.of(sprite, randomLayout(random, sprite)));

    assertThat(Art.colors(restored)).isEqualTo(Art.colors(sprite));
    assertThat(restored.width()).isEqualTo(sprite.width());
    if (sprite.frameCount() > 1) {
      assertThat(restored.durations()).isEqualTo(sprite.durations());
    }
  }

  /** The formulas are given to a C compiler, as a user would type them. */
  @Test
  void theHeadersFormulasFindEveryPixel(@TempDir Path folder) {
    StringBuilder program = new StringBuilder("#include <stdio.h>\nint main(void) {\n");
    List<Memory> memories = new ArrayList<>();
    List<Sprite> sprites = new ArrayList<>();
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Sprite sprite = randomSprite(random);
      Memory memory = Memory.of(sprite, randomLayout(random, sprite));
      List<String> header = MemoryHeader.lines(memory, "");
      program.append(
          "for (int frame = 0; frame < %d; frame++) for (int y = 0; y < %d; y++) for (int x = 0; x < %d; x++)\n"
              .formatted(sprite.frameCount(), sprite.height(), sprite.width()));
      program.append(
          "printf(\"%d\\n%d\\n\", "
              + value(header, "address")
              + ", "
              + value(header, "(lowest )?bit")
              + ");\n");
      memories.add(memory);
      sprites.add(sprite);
    }
    Readers.write(folder.resolve("places.c"), program + "}\n");
    Programs.run(folder, "gcc", "places.c", "-o", "places").ok();
    Iterator<Integer> places =
        Readers.ints(Readers.numbers(Programs.run(folder, folder.resolve("places")).ok(), 10))
            .iterator();

    for (int i = 0; i < memories.size(); i++) {
      Sprite sprite = sprites.get(i);
      PixelCoding coding = memories.get(i).coding().orElseThrow();
      MemoryImage plain = Layout.of(sprite, coding).encode(sprite);
      for (int pixel = 0; pixel < plain.depth(); pixel++) {
        assertThat(memories.get(i).words().field(places.next(), places.next(), coding.bits()))
            .isEqualTo(plain.word(pixel));
      }
    }
  }

  private static String value(List<String> header, String key) {
    return header.stream()
        .filter(line -> line.matches(key + ": .*"))
        .map(line -> line.split(": ")[1])
        .findFirst()
        .orElse("0");
  }

  @ParameterizedTest
  @CsvSource({"8, true", "8, false", "64, true", "64, false", "1, true"})
  void theHeaderAloneRestoresAFont(int perWord, boolean leftHigh) {
    Font font = Font.of("my font", 8, 8, Map.of(0x46, Art.F.withName("")));
    Layout layout =
        new Layout(new Contents.OfFont("my font", 8, 8, 0x20, 0x5F), Packing.of(perWord, leftHigh));

    assertThat(throughHeader(Memory.of(font, layout))).isEqualTo(font);
  }

  @Test
  void theHeaderAloneRestoresAScreenAndAPalette() {
    TextScreen screen = new TextScreen("s", "f", 4, Grid.of(20, 15, (x, y) -> x * 700 + y));
    Palette palette = Art.random(1, 1, 1, 1, 20).palette().withName("p");

    assertThat(throughHeader(Memory.of(screen, Layout.of(screen)))).isEqualTo(screen);
    assertThat(throughHeader(Memory.of(palette, Layout.of(palette, PixelFormat.RGB565))))
        .isEqualTo(palette);
  }

  @ParameterizedTest
  @CsvSource({
    "version 1, version 3, newer pixrom",
    "13x12, 13x99, too small",
    "13x12, large, \"size\" line",
    "width: 12, width: 16, 16 bits",
    "rgb444, cmyk, \"pixels\" line",
    "depth:, deep:, no \"depth\" line",
    "depth: 156, depth: 4000000000, \"depth\" line"
  })
  void aDamagedHeaderIsRefused(String from, String to, String message) {
    Sprite bird = Art.bird();
    List<String> header =
        MemoryHeader.lines(
            Memory.of(bird, Layout.of(bird, PixelCoding.direct(PixelFormat.RGB444))), "");

    assertThatThrownBy(
            () -> MemoryHeader.parse(header.stream().map(line -> line.replace(from, to)).toList()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void otherCommentsAreNoHeader() {
    assertThat(MemoryHeader.parse(List.of("size: 2x2", "width: 12"))).isEmpty();
  }
}
