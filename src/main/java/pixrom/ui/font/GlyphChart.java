package pixrom.ui.font;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.GlyphBlock;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.ui.shell.Notices;
import pixrom.ui.widget.PixelView;
import pixrom.ui.widget.Surface;

/**
 * A font's 256 codes in rows of 16. A drawn glyph is white on black, a blank one is a black square
 * and an unset code is a dot. A click, a drag or the arrow keys choose a glyph or a block.
 */
public final class GlyphChart extends PixelView {
  /** A cell's side: an 8×8 glyph doubled, a black pixel all round it, and a rule. */
  private static final int CELL = 19;

  private static final int MARGIN = 11;
  private static final int COLUMNS = GlyphBlock.CHART_COLUMNS;
  private static final int MUTED = 0xFF7D8590;
  private static final int RULE = 0xFF444C56;
  private static final int CHOSEN = 0xFF2F81F7;
  private static final int CHANGED = 0xFFF0883E;
  private static final Font DIGITS = ShippedFont.named("digits");
  private static final Map<KeyCode, Integer> ARROWS =
      Map.of(KeyCode.LEFT, -1, KeyCode.RIGHT, 1, KeyCode.UP, -COLUMNS, KeyCode.DOWN, COLUMNS);

  private final int banks;
  private final int rows;
  private final Consumer<GlyphBlock> choose;
  private Font font = DIGITS;
  private GlyphBlock chosen = GlyphBlock.single(0);
  private int anchor;
  private int corner;

  /**
   * @param banks 1 for a square chart, or 2 for its halves side by side
   */
  public GlyphChart(int banks, Notices notices, Consumer<GlyphBlock> choose) {
    this.banks = banks;
    this.choose = choose;
    rows = COLUMNS / banks;
    setPrefSize(banks * (MARGIN + COLUMNS * CELL) + 2, MARGIN + rows * CELL + 2);
    setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setFocusTraversable(true);
    setAccessibleText("Chart of codes");
    setAccessibleHelp("Arrow keys choose a code; with Shift, a block.");
    focusedProperty().subscribe((was, now) -> repaint());
    setOnMousePressed(
        event -> {
          requestFocus();
          reach(codeAt(event), event.isShiftDown());
        });
    setOnMouseDragged(event -> reach(codeAt(event), true));
    setOnMouseMoved(event -> notices.pointerProperty().set(describe(font, codeAt(event))));
    setOnMouseExited(event -> notices.pointerProperty().set(""));
    setOnKeyPressed(this::keyPressed);
  }

  /** A code, its character, and whether it is drawn, blank or unset, in words. */
  private static String describe(Font font, int code) {
    String character = code > ' ' && code <= '~' ? " '" + (char) code + "'" : "";
    String state =
        font.glyph(code)
            .map(glyph -> (glyph.isBlank() ? "blank " : "drawn ") + glyph.name())
            .orElse("unset");
    return Codes.label(code) + character + "  " + state.strip();
  }

  public void show(Font newFont, GlyphBlock block) {
    font = newFont;
    if (!block.equals(GlyphBlock.spanning(anchor, corner))) {
      anchor = block.first();
      corner = block.codeAt(block.columns() - 1, block.rows() - 1);
    }
    chosen = block;
    repaint();
  }

  /** Where a code is drawn, in this node's coordinates. */
  Bounds boundsOf(int code) {
    Rect cell = cell(code);
    double scale = displayScale();
    return new BoundingBox(cell.x() / scale, cell.y() / scale, side() / scale, side() / scale);
  }

  private void keyPressed(KeyEvent event) {
    Integer step = ARROWS.get(event.getCode());
    if (step != null && !event.isShortcutDown() && !event.isAltDown()) {
      reach(Math.floorMod(corner + step, Font.ROM_CODES), event.isShiftDown());
      event.consume();
    }
  }

  private void reach(int code, boolean extending) {
    anchor = extending ? anchor : code;
    corner = code;
    choose.accept(GlyphBlock.spanning(anchor, corner));
  }

  private int side() {
    return (int) (CELL * displayScale());
  }

  private int margin() {
    return (int) (MARGIN * displayScale());
  }

  private Rect cell(int code) {
    int row = code / COLUMNS;
    int left = row / rows * (margin() + COLUMNS * side()) + margin();
    return new Rect(
        left + code % COLUMNS * side(), margin() + row % rows * side(), side() - 1, side() - 1);
  }

  private int codeAt(MouseEvent event) {
    int bankWidth = margin() + COLUMNS * side();
    int x = surfaceX(event.getX());
    int bank = clamp(x / bankWidth, banks);
    int column = clamp((x - bank * bankWidth - margin()) / side(), COLUMNS);
    int row = clamp((surfaceY(event.getY()) - margin()) / side(), rows);
    return column + (bank * rows + row) * COLUMNS;
  }

  private static int clamp(int index, int count) {
    return Math.max(0, Math.min(count - 1, index));
  }

  @Override
  protected void paint(Surface surface, Rect area) {
    surface.fill(surface.bounds(), 0);
    for (int code = 0; code < Font.ROM_CODES; code++) {
      paintCell(surface, code);
      Rect cell = cell(code);
      if (code / COLUMNS % rows == 0) {
        paintDigit(surface, code % COLUMNS, new Rect(cell.x(), 0, cell.width(), margin()));
      }
      if (code % COLUMNS == 0) {
        Rect beside = new Rect(cell.x() - margin(), cell.y(), margin(), cell.height());
        paintDigit(surface, code / COLUMNS, beside);
      }
    }
    for (int code : chosen.codes()) {
      surface.frame(grown(cell(code), 2), isFocused() ? 3 : 2, CHOSEN);
    }
  }

  private static Rect grown(Rect area, int by) {
    return new Rect(area.x() - by, area.y() - by, area.width() + 2 * by, area.height() + 2 * by);
  }

  private void paintCell(Surface surface, int code) {
    Rect cell = cell(code);
    Glyph glyph = font.glyphs().get(code);
    int dot = side() / 8;
    if (glyph == null) {
      int inset = (cell.width() - dot) / 2;
      surface.fill(new Rect(cell.x() + inset, cell.y() + inset, dot, dot), MUTED);
    } else {
      surface.fill(grown(cell, 1), RULE);
      surface.fill(cell, Rgb444.BLACK.argb());
      if (glyph.isBlank()) {
        surface.frame(cell, 1, MUTED);
      }
      paintGlyph(surface, glyph, grown(cell, -1), Rgb444.WHITE.argb());
    }
    if (!Objects.equals(glyph, font.baseline().get(code)) && !font.baseline().isEmpty()) {
      surface.fill(new Rect(cell.x(), cell.bottom() - dot, cell.width() / 2, dot), CHANGED);
    }
  }

  private static void paintDigit(Surface surface, int digit, Rect room) {
    paintGlyph(surface, DIGITS.glyphOrBlank(Codes.hex(digit).charAt(1)), room, MUTED);
  }

  /** Enlarges by a whole number, or else shrinks, keeping every lit pixel. */
  private static void paintGlyph(Surface surface, Glyph glyph, Rect room, int argb) {
    double fit =
        Math.min((double) room.width() / glyph.width(), (double) room.height() / glyph.height());
    double zoom = fit < 1 ? fit : Math.floor(fit);
    int size = (int) Math.ceil(zoom);
    int left = room.x() + (room.width() - (int) (glyph.width() * zoom)) / 2;
    int top = room.y() + (room.height() - (int) (glyph.height() * zoom)) / 2;
    for (int y = 0; y < glyph.height(); y++) {
      for (int x = 0; x < glyph.width(); x++) {
        if (glyph.lit(x, y)) {
          surface.fill(new Rect(left + (int) (x * zoom), top + (int) (y * zoom), size, size), argb);
        }
      }
    }
  }
}
