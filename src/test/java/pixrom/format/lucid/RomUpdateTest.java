package pixrom.format.lucid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.ShippedFont;
import pixrom.format.Options;
import pixrom.format.Source;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;

class RomUpdateTest {
  private static final String ROM = Fixtures.resource("users-rom.luc");
  private static final String NEW_ENTRY = "8h80: font = 64h0000000000000001; // DOT";

  private static Font read(byte[] rom) {
    return Input.projectOf(new Source("rom.luc", rom), Feedback.NONE).all(Font.class).get(0);
  }

  private static Font read(String rom) {
    return read(rom.getBytes(StandardCharsets.UTF_8));
  }

  private static RomUpdate update(String rom, Font font, boolean fromProject, String... options) {
    return RomUpdate.of(
        rom.getBytes(StandardCharsets.UTF_8), font, Fixtures.options(options), fromProject);
  }

  private static String textOf(RomUpdate update) {
    return new String(update.bytes(), StandardCharsets.UTF_8);
  }

  private static Font edited(Font font) {
    return font.withGlyph(0x80, Fixtures.DOT)
        .withGlyph(0x15, Fixtures.F.withName("BUG"))
        .withGlyph(0x7D, font.glyphOrBlank(0x7D).withName("closer"))
        .withoutGlyph(0x3B);
  }

  private static String edited(String rom) {
    return rom.replace("  default:", "  " + NEW_ENTRY + "\n  default:")
        .replace("64h0018a57ec3e7db81", Fixtures.F_CONSTANT)
        .replace("// brace (})", "// closer")
        .replace("  8h3B: font = 64h0408000008000000; // semicolon (;)\n", "");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, LF, false", "UTF-8, CRLF, true", "UTF-8, CR, false",
    "UTF-16LE, CRLF, true", "UTF-16BE, LF, false", "ISO-8859-1, CRLF, false"
  })
  void changesOnlyTheEntriesInAnyEncoding(Charset charset, String ending, boolean mark) {
    String rom = (mark ? "\uFEFF" : "") + ROM.replace("Solid tile", "Größe");
    String lineEnd = ending.replace("CR", "\r").replace("LF", "\n");
    byte[] before = rom.replace("\n", lineEnd).getBytes(charset);
    Font font = read(before);

    assertThat(RomUpdate.of(before, font, Options.NONE, false).bytes()).isEqualTo(before);
    assertThat(RomUpdate.of(before, font, Options.NONE, true).changesAnything()).isFalse();
    assertThat(RomUpdate.of(before, edited(font), Options.NONE, true).bytes())
        .isEqualTo(edited(rom).replace("\n", lineEnd).getBytes(charset));
  }

  @Test
  void showsTheDifference() {
    RomUpdate update = update(ROM, edited(read(ROM)), true);

    assertThat(update.summary()).isEqualTo("2 changed, 1 added, 1 removed.");
    assertThat(update.diff())
        .containsExactly(
            "@@ -19,0 +20,1 @@",
            "+  " + NEW_ENTRY,
            "@@ -23,1 +24,1 @@",
            "-  8h15: font = 64h0018a57ec3e7db81; // BUG",
            "+  8h15: font = 64h000F06161E16467F; // BUG",
            "@@ -25,1 +25,0 @@",
            "-  8h3B: font = 64h0408000008000000; // semicolon (;)",
            "@@ -30,1 +30,1 @@",
            "-  8h7d: font = 64h0C10106010100C00; // brace (})",
            "+  8h7d: font = 64h0C10106010100C00; // closer");
  }

  @Test
  void aProjectWritesOnlyItsChangesAndSaysWhatElseDiffers() {
    Font shipped = ShippedFont.named("font").withGlyph(0x80, Fixtures.DOT);

    RomUpdate update = update(ROM, shipped, true);

    assertThat(textOf(update))
        .isEqualTo(ROM.replace("  default:", "  " + NEW_ENTRY + "\n  default:"));
    assertThat(update.warnings()).singleElement().asString().contains("01-1F,21-7E");
    assertThat(Codes.changed(update.rebase(shipped))).isEmpty();
    assertThat(update(ROM, shipped, true, "codes", "45-46").summary())
        .isEqualTo("1 changed, 1 added, 0 removed.");
  }

  @Test
  void aBareFileWritesAllItsGlyphsAndKeepsCommentsThatItHasNoNameFor() {
    Font pasted = read("8h15: font = " + Fixtures.F_CONSTANT + ";");

    assertThat(textOf(update(ROM, pasted, false)))
        .isEqualTo(ROM.replace("64h0018a57ec3e7db81", Fixtures.F_CONSTANT));
  }

  @Test
  void writesInTheRomsOwnBitOrder() {
    String turned = ROM.replace("(row << 3) + col", "63 - ((row << 3) + col)");

    assertThat(textOf(update(turned, read(turned).withGlyph(0x80, Fixtures.F), true)))
        .contains("8h80: font = 64hFE6268786860F000; // F");
  }

  @Test
  void refusesARepeatedCodeAnotherSizeAndAFileThatIsNoRom() {
    Font font = edited(read(ROM));

    assertThatThrownBy(() -> update(ROM.replace("8h7B", "8h22"), font, true))
        .hasMessageContainingAll("line 29", "line 24");
    assertThatThrownBy(() -> update(ROM, ShippedFont.named("tall", 8, 16), false))
        .hasMessageContaining("its glyphs are 8x8, and the font's are 8x16");
    assertThatThrownBy(() -> update(Fixtures.resource("vga_mem.luc"), font, true))
        .hasMessageContaining("no font entries");
  }

  @Test
  void readsButDoesNotRewriteARomOfRowArrays() {
    String rom =
        "sig font[8][8]; always { case (asciicode) { 8h80: font = {8h0, 8h0, 8h0, 8h0, 8h0, 8h0, 8h0, 8h1}; // DOT\n} color = font[row][col]; }";

    assertThat(read(rom).glyph(0x80)).contains(Fixtures.DOT);
    assertThatThrownBy(() -> update(rom, read(rom), false)).hasMessageContaining("arrays of rows");
  }

  /** Layouts in which entries share lines with each other and with braces. */
  @Test
  void anyEditOfAnyLayoutReadsBackAsTheFont() {
    Random random = new Random(8);
    for (int round = 0; round < 300; round++) {
      Font before = Fixtures.randomFont(random, 8, 8);
      String rom = randomLayout(before, random);
      Map<Integer, Glyph> glyphs = new TreeMap<>(Fixtures.randomFont(random, 8, 8).glyphs());
      before
          .glyphs()
          .forEach((code, glyph) -> glyphs.compute(code, (c, old) -> randomEdit(glyph, random)));
      Font after = read(rom).withGlyphs(glyphs);

      String written = textOf(update(rom, after, true));

      assertThat(read(written).glyphs()).as("%s%n%s", rom, written).isEqualTo(after.glyphs());
      assertThat(update(written, after, true).changesAnything()).isFalse();
    }
  }

  private static @Nullable Glyph randomEdit(Glyph glyph, Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> null;
      case 1 -> glyph.withName("");
      case 2 -> glyph.withName("renamed");
      case 3 -> Fixtures.DOT;
      default -> glyph;
    };
  }

  private static String randomLayout(Font font, Random random) {
    List<String> entries = new ArrayList<>();
    font.glyphs()
        .forEach(
            (code, glyph) ->
                entries.add(
                    code
                        + ": font = "
                        + GlyphCoding.of(font).literal(glyph)
                        + ";"
                        + (glyph.name().isEmpty() ? "" : " /* " + glyph.name() + " */")));
    if (random.nextBoolean()) {
      entries.add("default: font = 0;");
    }
    Collections.shuffle(entries, random);
    List<String> gaps = List.of("", " ", "\n", "\r\n\t", "\n\n  ");
    StringBuilder rom = new StringBuilder("sig font[64]; always { case (asciicode) {");
    entries.forEach(entry -> rom.append(gaps.get(random.nextInt(gaps.size()))).append(entry));
    return rom + gaps.get(random.nextInt(gaps.size())) + "}}";
  }
}
