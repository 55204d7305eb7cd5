package pixrom.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Glyphs of one size, by code. A code with no glyph is unset, which shows as blank.
 *
 * @param glyphs ROMs and screens use codes below {@link #ROM_CODES}; higher ones, from imported
 *     Unicode fonts, are kept for the formats that hold them
 * @param baseline the glyphs that the font started from, such as the ROM it was read from
 * @param signal what the entries of that ROM assign to, which entries to paste into it must match
 */
public record Font(
    String name,
    int width,
    int height,
    SortedMap<Integer, Glyph> glyphs,
    SortedMap<Integer, Glyph> baseline,
    String signal)
    implements Item {
  /** How many codes a font ROM's 8-bit address reaches. */
  public static final int ROM_CODES = 256;

  /** Where the codes that the stock text-mode ROM leaves free begin. */
  public static final int FIRST_CUSTOM_CODE = 0x80;

  /** The signal that the stock text-mode ROM's entries assign to. */
  public static final String USUAL_SIGNAL = "font";

  public Font {
    if (!signal.matches("\\w{1,64}")) {
      throw new InputException(
          "a font's signal is not a name", "Use up to 64 letters, digits and underscores.");
    }
    Glyph.checkSize(width, height);
    glyphs = checked(glyphs, width, height);
    baseline = checked(baseline, width, height);
  }

  private static SortedMap<Integer, Glyph> checked(
      SortedMap<Integer, Glyph> glyphs, int width, int height) {
    glyphs.forEach(
        (code, glyph) -> {
          Limits.checkRange("a glyph's code", code, 0, Character.MAX_CODE_POINT);
          if (glyph.width() != width || glyph.height() != height) {
            throw new IllegalArgumentException("a font's glyphs must be of one size");
          }
        });
    return Collections.unmodifiableSortedMap(new TreeMap<>(glyphs));
  }

  /** A font with an empty baseline, so that every glyph counts as changed. */
  public static Font of(String name, int width, int height, Map<Integer, Glyph> glyphs) {
    return new Font(name, width, height, new TreeMap<>(glyphs), new TreeMap<>(), USUAL_SIGNAL);
  }

  @Override
  public Kind kind() {
    return Kind.FONT;
  }

  @Override
  public List<Reference> uses() {
    return List.of();
  }

  @Override
  public Optional<Palette> colors() {
    return Optional.empty();
  }

  public Optional<Glyph> glyph(int code) {
    return Optional.ofNullable(glyphs.get(code));
  }

  public Glyph glyphOrBlank(int code) {
    return glyph(code).orElseGet(() -> Glyph.blank(width, height));
  }

  @Override
  public Font withName(String newName) {
    return new Font(newName, width, height, glyphs, baseline, signal);
  }

  public Font withSignal(String newSignal) {
    return new Font(name, width, height, glyphs, baseline, newSignal);
  }

  public Font withGlyphs(Map<Integer, Glyph> newGlyphs) {
    return new Font(name, width, height, new TreeMap<>(newGlyphs), baseline, signal);
  }

  public Font withGlyph(int code, Glyph glyph) {
    SortedMap<Integer, Glyph> changed = new TreeMap<>(glyphs);
    changed.put(code, glyph);
    return withGlyphs(changed);
  }

  public Font withoutGlyph(int code) {
    SortedMap<Integer, Glyph> changed = new TreeMap<>(glyphs);
    changed.remove(code);
    return withGlyphs(changed);
  }

  /** This font with its present glyphs as the baseline. */
  public Font rebased() {
    return new Font(name, width, height, glyphs, glyphs, signal);
  }
}
