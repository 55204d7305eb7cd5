package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.format.FileWords;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.SizeSuggestions;
import pixrom.format.convert.WordReading;
import pixrom.format.registry.Input;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Sprite;
import pixrom.testing.RealFiles;
import pixrom.workspace.InputFiles;

/** Every real file opens with the contents that other programs found in it. */
class RealFilesTest {
  private record Row(String file, String contents, String crc) {
    Matcher find(String pattern) {
      Matcher found = Pattern.compile(pattern).matcher(contents);
      assertThat(found.find()).as(pattern).isTrue();
      return found;
    }
  }

  @TestFactory
  Stream<DynamicTest> opensWithItsStatedContents() throws IOException {
    return Files.readAllLines(RealFiles.get("SOURCES.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(cells -> new Row(cells[0], cells[1], cells[2]))
        .map(row -> DynamicTest.dynamicTest(row.file(), () -> check(row)));
  }

  private static void check(Row row) {
    Input input = InputFiles.read(RealFiles.get(row.file()), "", Feedback.NONE);
    if (row.file().startsWith("memory/")) {
      MemoryImage words = input.words(ImportSettings.DEFAULT).orElseThrow().words();
      assertThat(words.depth()).isEqualTo(Integer.parseInt(row.find("^\\d+").group()));
      checkCrc(row, IntStream.range(0, words.depth()).mapToObj(i -> words.bigWord(i).toString(16)));
      return;
    }
    Item item = input.project(ImportSettings.DEFAULT, Feedback.NONE).items().get(0);
    if (item instanceof Palette palette) {
      checkCrc(row, palette.swatches().stream().map(s -> Integer.toHexString(s.color().value())));
    } else if (item instanceof Font font) {
      assertThat(row.contents()).startsWith(font.width() + "x" + font.height() + ";");
      assertThat(Imports.rows(font.glyphOrBlank('F'))).isEqualTo(row.find("F is (.*)").group(1));
    } else {
      checkSprite(row, (Sprite) item);
    }
  }

  private static void checkSprite(Row row, Sprite sprite) {
    assertThat(row.contents()).startsWith(sprite.width() + "x" + sprite.height() + ";");
    if (row.contents().contains(" frames")) {
      assertThat(row.contents()).contains(" " + sprite.frameCount() + " frames");
    }
    checkCrc(
        row,
        Arrays.stream(Imports.pixels(sprite, 0).split("[ /]+"))
            .map(hex -> hex.equals("---") ? "t" : Integer.toHexString(Integer.parseInt(hex, 16))));
  }

  private static void checkCrc(Row row, Stream<String> values) {
    CRC32 crc = new CRC32();
    crc.update(values.collect(Collectors.joining(" ")).getBytes(StandardCharsets.US_ASCII));
    if (!row.crc().equals("-")) {
      assertThat(String.format("%08x", crc.getValue())).isEqualTo(row.crc());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "flappy-bird.coe, 34x24",
    "no-terminator.coe, 16x16",
    "xilinx-bits.mif, 16x16",
    "size-in-comment.coe, 15x195",
    "ranges.mif, 10x10",
    "six-bit.mif, 25x25",
    "hourglass.mem, 8x8",
    "font8x8.coe, 8x8",
    "octal-font.mif, 8x8",
    "unscii-8x8.mem, 8x8",
    "glyph-a-word.hex, 8x8"
  })
  void theTrueSizeIsSuggestedFirst(String file, String size) {
    Input input = InputFiles.read(RealFiles.get("memory/" + file), "", Feedback.NONE);
    List<WordReading> suggestions =
        SizeSuggestions.of((FileWords) input.contents().get(0), WordReading.UNSAID);
    assertThat(suggestions.get(0).size()).as("%s", suggestions).hasToString(size);
  }

  @ParameterizedTest
  @CsvSource({
    "font8x8.coe, 128, 70, FE 62 68 78 68 60 F0 00",
    "unscii-8x8.mem, 256, 70, 7E 60 60 7C 60 60 60 00",
    "octal-font.mif, 64, 6, 7E 60 60 78 60 60 60 00"
  })
  void aFontRomNeedsOnlyItsGlyphSize(String file, int count, int code, String rows) {
    Font font = Imports.of(RealFiles.get("memory/" + file), "--size", "8x8").font();
    assertThat(font.glyphs()).hasSize(count);
    assertThat(Imports.rows(font.glyphOrBlank(code))).isEqualTo(rows);
  }
}
