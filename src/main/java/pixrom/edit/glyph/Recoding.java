package pixrom.edit.glyph;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.TextCell;

/** Copies and moves glyphs to other codes. */
public final class Recoding {
  private Recoding() {}

  /** The font with a block's glyphs also at {@code first}, in place of those that were there. */
  public static Font copy(Font font, GlyphBlock block, int first) {
    Map<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
    targets(block, first)
        .forEach((from, to) -> glyphs.compute(to, (c, old) -> font.glyphs().get(from)));
    return font.withGlyphs(glyphs);
  }

  /**
   * Moves a block's glyphs to {@code first}. Glyphs that were in the way take the codes that it
   * leaves, so none is lost, and the font's screens are recoded so that they look the same.
   */
  public static Project move(Project project, Font font, GlyphBlock block, int first) {
    Map<Integer, Integer> moves = targets(block, first);
    List<Integer> displaced = moves.values().stream().filter(c -> !moves.containsKey(c)).toList();
    List<Integer> vacated = moves.keySet().stream().filter(c -> !moves.containsValue(c)).toList();
    for (int i = 0; i < displaced.size(); i++) {
      moves.put(displaced.get(i), vacated.get(i));
    }

    Map<Integer, Glyph> glyphs = new TreeMap<>();
    font.glyphs().forEach((code, glyph) -> glyphs.put(moves.getOrDefault(code, code), glyph));
    Project moved = project.with(font.withGlyphs(glyphs));
    for (Item user : project.usersOf(font.name())) {
      moved =
          moved.with(
              user.<Item>match(
                  sprite -> sprite,
                  itself -> itself,
                  screen -> screen.withWords(screen.words().map(word -> recode(word, moves))),
                  scene -> scene,
                  palette -> palette,
                  tiles -> tiles,
                  map -> map));
    }
    return moved;
  }

  private static int recode(int word, Map<Integer, Integer> moves) {
    TextCell cell = TextCell.ofWord(word);
    int code = moves.getOrDefault(cell.code(), cell.code());
    return new TextCell(code, cell.foreground(), cell.background()).word();
  }

  private static Map<Integer, Integer> targets(GlyphBlock block, int first) {
    if (!block.movedTo(first).fits()) {
      throw new InputException(
          "at " + Codes.label(first) + " the block would run past 0xFF", "Choose a lower code.");
    }
    Map<Integer, Integer> targets = new TreeMap<>();
    block.codes().forEach(code -> targets.put(code, code - block.first() + first));
    return targets;
  }
}
