package pixrom.edit.glyph;

import pixrom.edit.Point;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.TextCell;

/**
 * A text screen's cells with a caret in them.
 *
 * @param margin the column that a new line starts in
 */
public record Typing(Grid cells, Point caret, int margin) {
  /** Types text in a cell's colours. It wraps at the edge, and skips what has no 8-bit code. */
  public Typing type(String text, TextCell colors) {
    Typing typing = this;
    for (char c : text.replace("\r\n", "\n").toCharArray()) {
      if (c == '\n' || c == '\r') {
        typing = typing.at(new Point(margin, (typing.caret.y() + 1) % cells.height()));
      } else if (!Character.isISOControl(c) && c < Font.ROM_CODES) {
        typing = typing.put(c, colors).step(1);
      }
    }
    return typing;
  }

  /** Blanks the cell at the caret, which keeps its colours. */
  public Typing delete() {
    return put(TextCell.BLANK.code(), TextCell.ofWord(cells.get(caret.x(), caret.y())));
  }

  /** Moves the caret by some addresses, going round at the screen's ends. */
  public Typing step(int addresses) {
    int width = cells.width();
    int address = Math.floorMod(caret.x() + caret.y() * width + addresses, width * cells.height());
    return at(new Point(address % width, address / width));
  }

  private Typing put(int code, TextCell colors) {
    int word = new TextCell(code, colors.foreground(), colors.background()).word();
    return new Typing(cells.edit().set(caret.x(), caret.y(), word).snapshot(), caret, margin);
  }

  private Typing at(Point place) {
    return new Typing(cells, place, margin);
  }
}
