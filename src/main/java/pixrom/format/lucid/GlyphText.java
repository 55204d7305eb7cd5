package pixrom.format.lucid;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.circuit.lucid.LucidConstants;
import pixrom.model.Glyph;
import pixrom.model.InputException;
import pixrom.syntax.HdlText;
import pixrom.syntax.lucid.LucidScraps;

/** Reads glyphs as people type or paste them into a font of a known size. */
public final class GlyphText {
  private static final Pattern BARE_HEX = Pattern.compile("(?:0[xX])?(\\p{XDigit}+)");

  private GlyphText() {}

  /**
   * Reads a Lucid constant, its hex digits alone, or a whole entry. The glyph is named after the
   * comment, if there is one.
   */
  public static Glyph parse(String text, GlyphCoding coding) {
    String value = text.replaceFirst("^[^=/;]*=", "").replaceFirst("^(\\s*\\d+)'", "$1").strip();
    Matcher bare = BARE_HEX.matcher(value);
    // "8b01" is hex digits too, so only a full count of them is taken as that.
    if (bare.matches() && (value.length() >= (coding.bits() + 3) / 4 || value.contains("x"))) {
      return coding.glyph("", new BigInteger(bare.group(1), 16));
    }
    return LucidSource.reading(() -> parse(value, bare.matches(), coding));
  }

  private static Glyph parse(String value, boolean bare, GlyphCoding coding) {
    LucidScraps.Value written = LucidScraps.parseValue(new HdlText("", value));
    LucidConstants.Value constant = new LucidConstants().of(written.expression());
    if (bare && constant.width() != coding.bits()) {
      throw new InputException(
          "that is not one " + coding.bits() + "-bit constant",
          "Write it as in " + coding.bits() + "h1F.");
    }
    return coding.glyph(LucidSource.body(value, written.remark()), constant.number());
  }

  /** Reads one or more case entries, or a whole ROM. */
  public static SortedMap<Integer, Glyph> parseEntries(String text, GlyphCoding coding) {
    FontRom rom =
        LucidSource.reading(() -> FontRom.read(new LucidSource(text), Optional.of(coding)));
    rom.requireSize(coding, "Paste them into a font of their size.");
    if (rom.glyphs().isEmpty()) {
      throw new InputException("it has only a default entry", "Copy the glyphs' entries too.");
    }
    return rom.glyphs();
  }
}
