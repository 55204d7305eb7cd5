package pixrom.model;

import java.util.List;
import java.util.Optional;

/**
 * A grid of coloured glyphs.
 *
 * @param font the name of the project's font that it is drawn with
 * @param scale how many screen pixels wide and high a glyph's pixel is
 * @param words each cell's {@link TextCell#word}
 */
public record TextScreen(String name, String font, int scale, Grid words, Inks inks)
    implements Item {
  public TextScreen {
    checkSize(words.width(), words.height());
    Limits.checkRange("a screen's scale", scale, 1, Limits.MAX_SCALE);
    // Cells may come from a screen with more colours.
    if (!inks.isOwn() && words.values().length() > TextCell.MAX_WORD + 1) {
      words = words.map(word -> word & TextCell.MAX_WORD);
    }
  }

  /** A screen in the eight plain colours. */
  public TextScreen(String name, String font, int scale, Grid words) {
    this(name, font, scale, words, Inks.PLAIN);
  }

  /** Refuses a size that a screen cannot have. */
  public static void checkSize(int columns, int rows) {
    Limits.checkRange("a screen's columns", columns, 1, Limits.MAX_SCREEN_SIDE);
    Limits.checkRange("a screen's rows", rows, 1, Limits.MAX_SCREEN_SIDE);
  }

  public static TextScreen blank(String name, String font, int columns, int rows, int scale) {
    checkSize(columns, rows);
    return new TextScreen(name, font, scale, Grid.filled(columns, rows, TextCell.BLANK.word()));
  }

  @Override
  public Kind kind() {
    return Kind.SCREEN;
  }

  @Override
  public List<Reference> uses() {
    return List.of(new Reference(Kind.FONT, font));
  }

  @Override
  public Optional<Palette> colors() {
    return Optional.empty();
  }

  public int columns() {
    return words.width();
  }

  public int rows() {
    return words.height();
  }

  public TextCell cell(int column, int row) {
    return TextCell.ofWord(words.get(column, row));
  }

  @Override
  public TextScreen withName(String newName) {
    return new TextScreen(newName, font, scale, words, inks);
  }

  public TextScreen withFont(String newFont) {
    return new TextScreen(name, newFont, scale, words, inks);
  }

  public TextScreen withWords(Grid newWords) {
    return new TextScreen(name, font, scale, newWords, inks);
  }

  public TextScreen withInks(Inks newInks) {
    return new TextScreen(name, font, scale, words, newInks);
  }
}
