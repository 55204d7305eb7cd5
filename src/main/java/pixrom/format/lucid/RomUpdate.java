package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pixrom.edit.glyph.Codes;
import pixrom.format.DecodedText;
import pixrom.format.ExportOptions;
import pixrom.format.Options;
import pixrom.format.text.TextEdit;
import pixrom.format.text.UnifiedDiff;
import pixrom.hdl.Comments;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.InputException;
import pixrom.syntax.Refusal;

/**
 * A user's font ROM with a font's glyphs written into it. Changed entries are replaced, removed
 * ones deleted and new ones put before {@code default}; every other byte stays as it was.
 */
public final class RomUpdate {
  private static final String NEW_ROM = "Write a new ROM with the lucid-font format instead.";

  private final DecodedText original;
  private final FontRom rom;
  private final RomEdits edits;
  private final boolean fromProject;
  private final SortedSet<Integer> codes;
  private final SortedMap<Integer, Glyph> added = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();
  private int changed;
  private int removed;

  private RomUpdate(DecodedText original, Font font, Options options, boolean fromProject) {
    this.original = original;
    this.fromProject = fromProject;
    LucidSource source = new LucidSource(original.raw());
    rom = FontRom.read(source, Optional.of(GlyphCoding.of(font)));
    if (source.sizes(rom.table().signal()).size() > 1) {
      throw new InputException(
          "its glyphs are arrays of rows, and pixrom writes each as one number", NEW_ROM);
    }
    edits = new RomEdits(original.raw(), rom);
    rom.requireSize(GlyphCoding.of(font), NEW_ROM);
    SortedSet<Integer> picked = FontEntries.picked(font, options);
    codes = picked.headSet(Font.ROM_CODES);
    codes.forEach(code -> write(font, code));
    edits.add(added);
    warnings.addAll(rom.warnings());
    warnings.addAll(FontEntries.losses(font, picked));
    if (!options.has(ExportOptions.CODES)) {
      warnOfOtherDifferences(font);
    }
  }

  /**
   * Works out an update, or refuses a ROM that cannot be read whole.
   *
   * @param options those of {@link LucidCasesExporter}
   * @param fromProject whether the font comes from a project, which gives only its changes from the
   *     baseline unless the options name codes. A bare file gives all its glyphs.
   */
  public static RomUpdate of(byte[] rom, Font font, Options options, boolean fromProject) {
    DecodedText text = DecodedText.of(rom);
    if (!Arrays.equals(text.encode(text.raw()), rom)) {
      throw new InputException(
          "it is not valid " + text.charset() + " text", "Save it again as UTF-8.");
    }
    boolean changesOnly = fromProject && !options.has(ExportOptions.CODES);
    Options chosen = changesOnly ? options.with(FontEntries.CHANGED, "true") : options;
    return LucidSource.reading(() -> new RomUpdate(text, font, chosen, fromProject).checked(font));
  }

  /** Reads the new text again: it must hold the written glyphs, and the others as they were. */
  private RomUpdate checked(Font font) {
    if (!changesAnything()) {
      return this;
    }
    SortedMap<Integer, Glyph> wanted = new TreeMap<>(rom.glyphs());
    codes.forEach(code -> wanted.compute(code, (key, old) -> font.glyphs().get(code)));
    SortedMap<Integer, Glyph> read;
    try {
      String written = DecodedText.of(bytes()).raw();
      read = FontRom.read(new LucidSource(written), Optional.of(rom.coding())).glyphs();
    } catch (InputException | Refusal unreadable) {
      throw new InputException("it could not be read as a font ROM after this change", NEW_ROM);
    }
    wanted.replaceAll((code, glyph) -> glyph.withName(""));
    read.replaceAll((code, glyph) -> glyph.withName(""));
    if (!read.equals(wanted)) {
      throw new InputException("it would not show these glyphs after this change", NEW_ROM);
    }
    return this;
  }

  private void write(Font font, int code) {
    CaseTable.Entry entry = rom.table().entries().get(code);
    Glyph wanted = font.glyphs().get(code);
    Glyph present = rom.glyphs().get(code);
    if (entry == null || present == null) {
      font.glyph(code).ifPresent(glyph -> added.put(code, glyph));
    } else if (wanted == null) {
      edits.remove(entry);
      removed++;
    } else {
      boolean redrawn = !wanted.rows().equals(present.rows());
      // Another file's names for the same pixels are no reason to rewrite the user's comments.
      boolean renamed =
          (redrawn || fromProject)
              && isRenamed(present.name(), wanted.name(), font.baseline().get(code));
      if (redrawn) {
        edits.redraw(entry, wanted);
      }
      if (renamed) {
        edits.rename(entry, wanted.name());
      }
      changed += redrawn || renamed ? 1 : 0;
    }
  }

  /** A glyph that never had a name, such as one from a PSF file, leaves the comment alone. */
  private static boolean isRenamed(String comment, String name, @Nullable Glyph baseline) {
    if (name.isBlank() && (baseline == null || baseline.name().isBlank())) {
      return false;
    }
    return !comment.equals(name.strip()) && !comment.equals(Comments.safe(name).strip());
  }

  private void warnOfOtherDifferences(Font font) {
    Glyph blank = Glyph.blank(font.width(), font.height());
    Set<Integer> different = new TreeSet<>();
    font.glyphs()
        .headMap(Font.ROM_CODES)
        .forEach(
            (code, glyph) -> {
              if (!codes.contains(code)
                  && !glyph.rows().equals(rom.glyphs().getOrDefault(code, blank).rows())) {
                different.add(code);
              }
            });
    if (!different.isEmpty()) {
      warnings.add(
          "The ROM also differs from the font at "
              + Codes.describe(different)
              + ". You have not changed those glyphs, so they are not written unless you name their codes.");
    }
  }

  /** The whole new file. */
  public byte[] bytes() {
    return original.encode(
        TextEdit.apply(original.raw(), 0, original.raw().length(), edits.inOrder()));
  }

  public boolean changesAnything() {
    return changed + added.size() + removed > 0;
  }

  /** The difference, as the hunks of a unified diff. */
  public List<String> diff() {
    return UnifiedDiff.of(original.raw(), edits.inOrder());
  }

  /** The counts of entries, such as "2 changed, 1 added, 0 removed." */
  public String summary() {
    return changed + " changed, " + added.size() + " added, " + removed + " removed.";
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The font with the written codes taken into its baseline, so that they count as unchanged. */
  public Font rebase(Font font) {
    SortedMap<Integer, Glyph> baseline = new TreeMap<>(font.baseline());
    codes.forEach(code -> baseline.compute(code, (key, old) -> font.glyphs().get(code)));
    return new Font(
        font.name(), font.width(), font.height(), font.glyphs(), baseline, font.signal());
  }
}
