package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Palette;
import pixrom.model.Swatch;

/** Font and palette files, with the pitfalls that people report of them. */
class FontsAndPalettesTest {
  static final String BDF =
      """
      STARTFONT 2.1
      FONTBOUNDINGBOX 8 8 0 -1
      CHARS 2
      STARTCHAR dot
      ENCODING 46
      BBX 2 2 3 0
      BITMAP
      C0
      C0
      ENDCHAR
      STARTCHAR space
      ENCODING 32
      BBX 0 0 0 0
      BITMAP
      ENDCHAR
      ENDFONT
      """;
  static final String UNIFONT = "0000:" + "00".repeat(16) + "\n0046:7E60607C60606000\n";
  static final String GPL =
      "GIMP Palette\nName: three\n#\n255\t0\t0\tDeep red\n0\t255\t0\n  0 0 255 7";

  private static final Font SHIPPED = ShippedFont.named("font");

  static List<String> textPalettes() {
    return List.of(
        GPL,
        "GIMP Palette\nChannels: RGBA\n255 0 0 255 Untitled\n0 255 0 255\n0 0 255 255\n",
        "JASC-PAL\n0100\n3\n255 0 0\n0 255 0 255\n0 0 255\n",
        "ff0000\n00ff00\n0000ff\n",
        "#FF0000\n#00FF00\n0x0000FF",
        "; Paint.NET Palette File\nFFFF0000\nFF00FF00\nFF0000FF\n");
  }

  @ParameterizedTest
  @MethodSource("textPalettes")
  void aPaletteReadsTheSameUnderAnyExtension(String text) {
    for (String name : List.of("a.gpl", "a.pal", "a.txt", "a.hex")) {
      assertThat(Imports.of(name, text).colors()).isEqualTo("F00 0F0 00F");
    }
  }

  @Test
  void unnamedColorsAreKeptAndNamed() {
    assertThat(Imports.of("a.gpl", GPL).all(Palette.class).get(0).swatches())
        .extracting(Swatch::name)
        .containsExactly("Deep red", "Green", "7");
  }

  static byte[] riff() {
    return HexFormat.of()
        .parseHex("524946461800000050414C20646174610C00000000030200FF0000000000FF00");
  }

  static byte[] act() {
    return ByteBuffer.allocate(772)
        .put(0, (byte) 0xFF)
        .putShort(768, (short) 3)
        .putShort(770, (short) 1)
        .array();
  }

  @Test
  void binaryPalettesRead() {
    assertThat(Imports.of("a.pal", riff()).colors()).isEqualTo("F00 00F");
    assertThat(Imports.of("a.pal", act()).colors()).isEqualTo("F00 --- 000");
  }

  @Test
  void bdfOffsetsPlaceTheGlyph() {
    Font font = Imports.of("a.bdf", BDF).font();
    assertThat(Imports.rows(font.glyphOrBlank('.'))).isEqualTo("00 00 00 00 00 18 18 00");
    assertThat(font.glyphs().values()).extracting(Glyph::name).containsExactly("space", "dot");
  }

  @Test
  void whatABdfLosesIsCounted() {
    String text = BDF.replace("2 2 3 0", "2 2 7 0").replace("ENCODING 32", "ENCODING -1");
    assertThat(Imports.of("a.bdf", text).warnings()).contains("Left out 1 of 2", "edges off 1");
  }

  @Test
  void aFontsFirstLineDoesNotDecideItsSize() {
    Imports found = Imports.of("a.hex", UNIFONT);
    assertThat(Imports.rows(found.font().glyphOrBlank('F'))).isEqualTo("7E 60 60 7C 60 60 60 00");
    assertThat(found.warnings()).contains("Left out 1 of 2", "U+0000 on line 1", "16 rows");
  }

  @Test
  void aGlyphWithItsLeftPixelLowFacesRight() {
    String code = "char f[] = {0x7F, 0x46, 0x16, 0x1E, 0x16, 0x06, 0x0F, 0x00};";
    Font font =
        Imports.of(
                "f.h",
                code,
                "--size",
                "8x8",
                "--as",
                "font",
                "--input-left-pixel",
                "low",
                "--first-code",
                "0x46")
            .font();
    assertThat(Imports.rows(font.glyphOrBlank('F'))).isEqualTo("FE 62 68 78 68 60 F0 00");
  }

  /** Some of the shipped font's glyphs, a byte a row. */
  static byte[] rawFont(int first, int count, boolean mirrored) {
    byte[] bytes = new byte[8 * count];
    for (int i = 0; i < bytes.length; i++) {
      int row = SHIPPED.glyphOrBlank(first + i / 8).rows().get(i % 8);
      bytes[i] = (byte) (mirrored ? Integer.reverse(row) >> 24 : row);
    }
    return bytes;
  }

  private static void assertHasTheLetters(Font font) {
    for (int code = '!'; code <= '~'; code++) {
      assertThat(font.glyphOrBlank(code).rows()).isEqualTo(SHIPPED.glyphOrBlank(code).rows());
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 256, false", "0, 128, true", "32, 96, false"})
  void aRawFontIsRecognizedByItsLetters(int first, int count, boolean mirrored) {
    Imports found = Imports.of("unknown", rawFont(first, count, mirrored));
    assertHasTheLetters(found.font());
    assertThat(found.warnings()).contains(count + " glyphs of 8x8 from code " + first);
  }

  @Test
  void aCFontOfRowsInBracesIsRecognizedAndUnmirrored() {
    byte[] rows = rawFont(0, 128, true);
    String glyphs =
        IntStream.range(0, 128)
            .mapToObj(
                i ->
                    "{"
                        + HexFormat.ofDelimiter(",")
                            .withPrefix("0x")
                            .formatHex(rows, 8 * i, 8 * i + 8)
                        + "}, // ("
                        + (char) Math.max(32, i)
                        + ")\n")
            .collect(Collectors.joining());
    assertHasTheLetters(Imports.of("font.h", "char font[128][8] = {\n" + glyphs + "};").font());
  }

  @Test
  void aFontOfAGlyphAWordIsTurnedUpright() {
    ByteBuffer glyphs = ByteBuffer.wrap(rawFont(0, 128, true)).order(ByteOrder.LITTLE_ENDIAN);
    String words =
        IntStream.range(0, 128)
            .mapToObj(i -> "%016X\n".formatted(glyphs.getLong(8 * i)))
            .collect(Collectors.joining());
    assertHasTheLetters(Imports.of("font.hex", words, "--size", "8x8").font());
  }

  static byte[] psf1() {
    return ByteBuffer.allocate(4 + 2048).putInt(0x36040008).put(rawFont(0, 256, false)).array();
  }

  /** One 10x2 glyph, which the table says is A. */
  static byte[] psf2() {
    return HexFormat.of()
        .parseHex(
            "72B54A86"
                + "00000000"
                + "20000000"
                + "01000000"
                + "01000000"
                + "04000000"
                + "02000000"
                + "0A000000"
                + "FFC08040"
                + "41FE42FF");
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void consoleFontsRead() throws IOException {
    Font font = Imports.of("vga.psf.gz", gzip(psf1())).font();
    assertHasTheLetters(font);
    assertThat(font.name()).isEqualTo("vga");
    assertThat(Imports.rows(Imports.of("a", psf2()).font().glyphOrBlank('A')))
        .isEqualTo("FFC0 8040");
  }

  @Test
  void faultsAreNamedWithTheirPlace() throws IOException {
    assertThat(Imports.of("a", BDF.replace("CHARS 2", "CHARS 3")).refusal())
        .contains("line 16", "CHARS says 3");
    assertThat(Imports.of("a", BDF.replace("C0\nC0", "C0")).refusal())
        .contains("line 9", "is not row 2");
    assertThat(Imports.of("a", BDF.replace("C0\nC0", "C0\nC0\nC0")).refusal())
        .contains("line 10", "more rows");
    assertThat(Imports.of("a", UNIFONT + "0047:7E60").refusal()).contains("line 3");
    assertThat(Imports.of("a", GPL + "\n0 256 0").refusal())
        .contains("line 7: green cannot be 256");
    assertThat(Imports.of("a", "JASC-PAL\n0100\n2\n0 0 0\n").refusal())
        .contains("line 4", "header says 2");
    assertThat(Imports.of("a", Arrays.copyOf(psf1(), 100)).refusal()).contains("byte 4", "cut off");
    assertThat(Imports.of("a", Arrays.copyOf(gzip(psf1()), 100)).refusal())
        .contains("byte 100", "cut off");
    assertThat(Imports.of("a", gzip(new byte[33 << 20])).refusal()).contains("more than 32 MB");
  }
}
