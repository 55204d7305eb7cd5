package pixrom.ui.screen;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import pixrom.edit.EditState;
import pixrom.edit.Ink;
import pixrom.edit.Point;
import pixrom.edit.glyph.GlyphBlock;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;

/** What the screen editor paints with, and how. */
final class ScreenViewModel {
  /** The 3-bit colours by value. */
  static final List<String> COLORS =
      List.of("black", "blue", "green", "cyan", "red", "magenta", "yellow", "white");

  /** What the pointer and the keyboard do on the canvas. */
  enum Mode {
    STAMP,
    RECOLOR,
    TYPE
  }

  final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.STAMP);
  final ObjectProperty<GlyphBlock> glyphs = new SimpleObjectProperty<>(GlyphBlock.single('A'));
  final IntegerProperty foreground = new SimpleIntegerProperty(TextCell.BLANK.foreground());
  final IntegerProperty background = new SimpleIntegerProperty(TextCell.BLANK.background());

  static TextScreen screen(EditState state) {
    return state.item(TextScreen.class).orElseThrow();
  }

  /** A cell with this code, in the chosen colours. */
  TextCell cell(int code) {
    return new TextCell(code, foreground.get(), background.get());
  }

  void take(TextCell cell) {
    glyphs.set(GlyphBlock.single(cell.code()));
    foreground.set(cell.foreground());
    background.set(cell.background());
  }

  void swapColors() {
    int old = foreground.get();
    foreground.set(background.get());
    background.set(old);
  }

  /** Gives a cell the chosen colours, and leaves its glyph. */
  Ink recoloring() {
    return (x, y, old) -> cell(TextCell.ofWord(old).code()).word();
  }

  /** Repeats the chosen glyphs, with the top left one at a cell. */
  Ink stamping(Point origin) {
    GlyphBlock block = glyphs.get();
    return (x, y, old) ->
        cell(block.codeAt(
                Math.floorMod(x - origin.x(), block.columns()),
                Math.floorMod(y - origin.y(), block.rows())))
            .word();
  }

  /** A cell's address and its word. */
  static String describe(TextScreen screen, Point place) {

    return String.format(
        Locale.ROOT,
        "address %d    word 0x%04X",
        place.x() + screen.columns() * place.y(),
        screen.words().get(place.x(), place.y()));
  }
}
