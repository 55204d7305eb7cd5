package pixrom.video;

import java.util.Arrays;
import java.util.Optional;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Inks;
import pixrom.model.Rect;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;

/** Draws a text screen: each pixel looks its cell up in screen memory, then its bit in the font. */
final class ScreenDrawer implements Drawer {
  private final TextScreen screen;
  private final Font font;
  private final Rect bounds;
  private final boolean transparent;
  private final int stride;
  private final int[] colors = new int[Inks.OWN_COUNT];

  ScreenDrawer(TextScreen screen, Font font, Rect bounds, boolean transparent, Hardware hardware) {
    this.transparent = transparent;
    this.screen = screen;
    this.font = font;
    this.bounds = bounds;
    stride = hardware.stride(screen.columns());
    Arrays.setAll(colors, bits -> hardware.depth().shown(screen.inks().get(bits)));
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void draw(int y, int from, int to, int[] line, int offset) {
    int scale = screen.scale();
    int cellWidth = font.width() * scale;
    int row = (y - bounds.y()) / scale;
    int x = from;
    while (x < to) {
      int column = (x - bounds.x()) / cellWidth;
      int left = bounds.x() + column * cellWidth;
      TextCell cell = cellAt(row / font.height() * stride + column);
      Glyph glyph = font.glyphs().get(cell.code());
      for (int end = Math.min(to, left + cellWidth); x < end; x++) {
        boolean lit = glyph != null && glyph.lit((x - left) / scale, row % font.height());
        if (lit || !transparent) {
          line[offset + x] = colors[lit ? cell.foreground() : cell.background()];
        }
      }
    }
  }

  /** A wrong stride runs past the end of the memory, which reads as black. */
  private TextCell cellAt(int address) {
    int row = address / screen.columns();
    return row < screen.rows()
        ? screen.cell(address % screen.columns(), row)
        : new TextCell(0, 0, 0);
  }

  @Override
  public Optional<Probe.Read> readAt(int x, int y) {
    int row = (y - bounds.y()) / (font.height() * screen.scale());
    int column = (x - bounds.x()) / (font.width() * screen.scale());
    return Optional.of(new Probe.Read(screen.name(), row, column, row * stride + column));
  }
}
