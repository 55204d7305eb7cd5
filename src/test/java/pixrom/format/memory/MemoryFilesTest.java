package pixrom.format.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.format.Art;
import pixrom.format.Export;
import pixrom.format.Readers;
import pixrom.memory.PixelFormat;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.RealFiles;
import pixrom.testing.Result;

class MemoryFilesTest {
  private static final Sprite RGB = Art.sprite("rgb", 3, 0xF00, 0x0F0, 0x00F);
  private static final Font FONT = Font.of("font", 8, 8, Map.of(0x46, Art.F));

  @TempDir Path folder;

  private static List<String> words(Item item, String... options) {
    return Art.text(item, "mem", options).lines().filter(line -> !line.startsWith("//")).toList();
  }

  @Test
  void aCoeHasItsSemicolonWidthAndDepth() {
    assertThat(Art.text(Art.sprite("dot", 2, 0xF00, 0x0F0, 0x00F, 0x000), "coe"))
        .isEqualTo(
            """
        ; pixrom memory, header version 1
        ; sprite: dot
        ; size: 2x2 pixels
        ; pixels: rgb444, red in bits 11-8, green in bits 7-4, blue in bits 3-0
        ; width: 12 bits a word
        ; depth: 4 words
        ; address: y * 2 + x
        memory_initialization_radix=16;
        memory_initialization_vector=
        F00,
        0F0,
        00F,
        000;
        """);
  }

  @Test
  void quartusHexCountsWordsOneARecord() {
    assertThat(Art.text(RGB, "ihex").lines())
        .containsExactly(":020000000F00EF", ":0200010000F00D", ":02000200000FED", ":00000001FF");
  }

  @Test
  void theOtherFormatsAreExact() {
    assertThat(Art.text(RGB, "coe", "radix=10", "no-comments"))
        .isEqualTo(
            "memory_initialization_radix=10;\nmemory_initialization_vector=\n3840,\n240,\n15;\n");
    assertThat(Art.text(RGB, "mif", "no-comments"))
        .isEqualTo(
            "DEPTH = 3;\nWIDTH = 12;\nADDRESS_RADIX = HEX;\nDATA_RADIX = HEX;\nCONTENT BEGIN\n0 : F00;\n1 : 0F0;\n2 : 00F;\nEND;\n");
    assertThat(Art.text(RGB, "gowin-mi", "radix=2", "pixels=rgb111"))
        .isEqualTo("#File_format=Bin\n#Address_depth=3\n#Data_width=3\n100\n010\n001\n");
    assertThat(Art.export(RGB, "bin").content().toBytes())
        .containsExactly(0x0F, 0, 0, 0xF0, 0, 0x0F);
    assertThat(Art.export(RGB, "bin", "byte-order=little").content().toBytes())
        .containsExactly(0, 0x0F, 0xF0, 0, 0x0F, 0);
  }

  @Test
  void theHeaderGivesTheStride() {
    List<String> plain = words(Art.bird());
    List<String> padded = words(Art.bird(), "stride=pow2");

    assertThat(plain).hasSize(156);
    assertThat(padded).hasSize(192);
    assertThat(padded.subList(16, 29)).isEqualTo(plain.subList(13, 26)).startsWith("000", "070");
    assertThat(Art.text(Art.bird(), "mem")).contains("address: y * 13 + x");
    assertThat(Art.text(Art.bird(), "mem", "stride=pow2")).contains("address: y * 16 + x");
  }

  @Test
  void bareWordsFillTheWholeDepthForIcebram() throws IOException {
    Path bird =
        Art.write(folder.resolve("bird.mem"), Art.bird(), "mem", "no-comments", "depth=pow2");

    assertThat(Files.readAllLines(bird)).hasSize(256).allMatch(line -> line.matches("[0-9A-F]{3}"));
    assertThat(words(Art.bird(), "depth=512")).hasSize(512);
    assertThatThrownBy(() -> words(Art.bird(), "depth=100")).hasMessageContaining("at least 156");
  }

  @Test
  void packingKeepsTrailingPixels() {
    Sprite twelve =
        Art.sprite("s", 12, IntStream.range(0, 12).map(x -> x == 1 ? 0 : 0xFFF).toArray());

    assertThat(words(twelve, "pixels=mono", "pixels-per-word=8")).containsExactly("BF", "F0");
    assertThat(words(twelve, "pixels=mono", "pixels-per-word=8", "left-pixel=low"))
        .containsExactly("FD", "0F");
  }

  @ParameterizedTest
  @CsvSource({"mem, mem", "memb, memb", "coe, coe", "mif, mif", "verilog-rom, v"})
  void anIndexedHeaderSaysSoAndNamesThePaletteFile(String format, String extension) {
    Path file = Art.write(folder.resolve("b." + extension), Art.bird(), format, "pixels=index");

    assertThat(file)
        .content()
        .contains("indices, not colours", "b_palette." + extension, "width: 3 bits");
    assertThat(folder.resolve("b_palette." + extension)).content().contains("depth: 6 words");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ihex", "gowin-mi", "logisim", "bin"})
  void aFormatWithoutCommentsWarnsOfIndices(String format) {
    Export export = Art.export(Art.bird(), format, "pixels=index");

    assertThat(export.losses())
        .singleElement()
        .asString()
        .contains("indices, not colours", export.sideFiles().get(0).name());
  }

  @Test
  void aFormatWithoutCommentsWarnsOfAKeyAndOfFrames() {
    assertThat(Art.export(Art.random(1, 4, 4, 3, 2), "bin", "key-color=F0F").losses())
        .satisfiesExactly(
            key -> assertThat(key).contains("F0F"),
            frames -> assertThat(frames).contains("3 frames"));
  }

  @Test
  void transparencyIsLostWithAWarningUnlessKeyedOrMasked() {
    Sprite sprite = Art.sprite("s", 3, 0xF0F, Art.CLEAR, 0x000);

    assertThat(words(sprite)).containsExactly("F0F", "000", "000");
    assertThat(Art.export(sprite, "mem").losses())
        .singleElement()
        .asString()
        .startsWith("1 transparent pixel");
    assertThat(words(sprite, "transparency=key")).containsExactly("F0F", "F0E", "000");
    assertThat(words(sprite, "key-color=0F0")).containsExactly("F0F", "0F0", "000");
    assertThat(words(sprite, "transparency=mask")).containsExactly("1F0F", "0000", "1000");
    assertThat(words(sprite, "pixels=index")).containsExactly("0", "2", "1");
    for (String kept : List.of("transparency=key", "transparency=mask", "pixels=index")) {
      assertThat(Art.export(sprite, "mem", kept).losses()).isEmpty();
    }
  }

  @Test
  void narrowedColoursAreCounted() {
    assertThat(Art.export(Art.sprite("s", 3, 0xF00, 0xE00, 0x123), "coe", "pixels=rgb111").losses())
        .containsExactly("rgb111 changes 2 of 3 colours, and leaves 2 distinct.");
  }

  @Test
  void aFontIsARowOrAGlyphToAWordWithEitherEndFirst() {
    assertThat(words(FONT))
        .hasSize(2048)
        .elements(0x230, 0x231, 0x236)
        .containsExactly("FE", "62", "F0");
    assertThat(words(FONT, "codes=46", "left-pixel=low"))
        .containsExactly("7F", "46", "16", "1E", "16", "06", "0F", "00");
    assertThat(words(FONT, "codes=46", "word=glyph")).containsExactly("FE6268786860F000");
    assertThat(words(FONT, "codes=46", "word=glyph", "left-pixel=low"))
        .containsExactly("000F06161E16467F");
    assertThat(Art.text(FONT, "mem", "codes=20-7E"))
        .contains("left pixel: high", "address: (code - 32) * 8 + y", "bit: 7 - x");
    assertThat(Art.export(FONT.withGlyph(0x2500, Art.F), "mem").losses())
        .singleElement()
        .asString()
        .startsWith("1 glyph has a code above FF");
  }

  @Test
  void aScreenIsTheTutorialsWords() {
    TextScreen screen = TextScreen.blank("s", "font", 20, 15, 4);
    screen =
        screen.withWords(
            screen.words().edit().set(1, 2, new TextCell('A', 7, 0).word()).snapshot());

    String text =
        Art.job("mem", "no-comments")
            .withItems(List.of("s"))
            .prepare(Project.of(FONT, screen), "")
            .content()
            .toText();

    assertThat(text.lines()).hasSize(300).element(41).isEqualTo("3841");
  }

  @ParameterizedTest
  @CsvSource({"mem, $readmemh", "memb, $readmemb"})
  void icarusLoadsFramesOneAfterAnother(String format, String task) {
    Sprite sprite = Art.random(1, 7, 5, 3, 30).withName("*/ a\n`define // @10");

    Path file = Art.write(folder.resolve("art.mem"), sprite, format);

    assertThat(Readers.ints(Readers.readmem(file, task, 12, 105))).isEqualTo(Art.onBlack(sprite));
  }

  @Test
  void icarusLooksIndicesUpInThePaletteFile() {
    Path file = Art.write(folder.resolve("bird.mem"), Art.bird(), "mem", "pixels=index");

    List<Integer> palette =
        Readers.ints(Readers.readmem(folder.resolve("bird_palette.mem"), "$readmemh", 12, 6));

    assertThat(Readers.ints(Readers.readmem(file, "$readmemh", 3, 156)).stream().map(palette::get))
        .isEqualTo(Art.colors(Art.bird()));
  }

  private byte[] srecord(Path file, String format) throws IOException {
    Result result = Programs.run(folder, "srec_cat", file, format, "-o", "read.bin", "-binary");
    assertThat(result.ok() + result.err()).isEmpty();
    return Files.readAllBytes(folder.resolve("read.bin"));
  }

  private static byte[] bytes(Sprite sprite, int perPixel, IntUnaryOperator word) {
    ByteBuffer bytes = ByteBuffer.allocate(Art.colors(sprite).size() * perPixel);
    for (int color : Art.onBlack(sprite)) {
      bytes.put(
          ByteBuffer.allocate(4).putInt(word.applyAsInt(color)).array(), 4 - perPixel, perPixel);
    }
    return bytes.array();
  }

  @Test
  void srecordReadsIntelHexPastAddressFfff() throws IOException {
    Sprite large = Art.random(2, 301, 220, 1, 200);

    assertThat(
            srecord(Art.write(folder.resolve("w.hex"), large, "ihex", "pixels=rgb332"), "-intel"))
        .isEqualTo(bytes(large, 1, color -> PixelFormat.RGB332.encode(new Rgb444(color))));
    assertThat(
            srecord(Art.write(folder.resolve("b.hex"), large, "ihex", "byte-addresses"), "-intel"))
        .isEqualTo(bytes(large, 2, color -> color));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "8", "10", "16"})
  void srecordReadsMifInEveryRadix(String radix) throws IOException {
    Sprite sprite = Art.random(3, 19, 17, 1, 99).withName("100% END;");

    Path file = Art.write(folder.resolve("a.mif"), sprite, "mif", "radix=" + radix);

    assertThat(srecord(file, "-mif"))
        .isEqualTo(bytes(sprite, 2, color -> Short.reverseBytes((short) color)));
  }

  @Test
  void imageMagickReadsABinaryAsRawPixels() {
    Sprite sprite = Art.random(5, 7, 5, 1, 30);
    Art.write(folder.resolve("a.bin"), sprite, "bin", "pixels=rgb888");

    Programs.run(folder, "convert", "-size", "7x5", "-depth", "8", "rgb:a.bin", "a.png").ok();

    assertThat(Readers.magick(folder.resolve("a.png"), folder))
        .isEqualTo(Art.onBlack(sprite).stream().map(color -> new Rgb444(color).argb()).toList());
  }

  /** No packaged program reads a COE, but srecord writes short ones. */
  @Test
  void aCoeSaysWhatSrecordsDoesForTheSameWords() {
    Sprite sprite = Art.random(6, 4, 4, 1, 30);
    Art.write(folder.resolve("a.bin"), sprite, "bin", "pixels=rgb332");

    String theirs =
        Programs.run(folder, "srec_cat", "a.bin", "-binary", "-o", "-", "-coe", "8").ok();

    assertThat(Art.text(sprite, "coe", "pixels=rgb332", "no-comments"))
        .isEqualToIgnoringWhitespace(theirs.replaceAll("(?m)^;.*", ""));
  }

  /** No packaged program reads or writes Gowin's format. */
  @ParameterizedTest
  @CsvSource({"font-bits.mi, 2", "palette.mi, 16"})
  void aRealGowinFileIsWrittenBackLineForLine(String name, String radix) throws IOException {
    Path real = RealFiles.get("memory/" + name);

    assertThat(
            Pixrom.run("export", real, "-f", "gowin-mi", "--radix", radix)
                .ok()
                .toUpperCase(Locale.ROOT)
                .lines())
        .containsExactlyElementsOf(
            Files.readString(real).strip().toUpperCase(Locale.ROOT).lines().toList());
  }

  @Test
  void srecordReadsLogisim() throws IOException {
    Sprite sprite = Art.random(4, 9, 9, 1, 50);

    assertThat(
            srecord(
                Art.write(folder.resolve("a.txt"), sprite, "logisim", "pixels=rgb332"), "-logisim"))
        .isEqualTo(bytes(sprite, 1, color -> PixelFormat.RGB332.encode(new Rgb444(color))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ihex", "logisim"})
  void aWordTooWideForTheFormatIsRefusedBeforeWriting(String format) {
    assertThatThrownBy(() -> Art.export(RGB, format, "pixels-per-word=200"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2400 bits");
  }
}
