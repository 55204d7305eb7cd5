package pixrom.ui.canvas;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import pixrom.edit.Mask;
import pixrom.model.Grid;
import pixrom.model.Posture;
import pixrom.model.Rect;
import pixrom.model.ReferenceImage;
import pixrom.model.Rgb444;
import pixrom.ui.canvas.CanvasTarget.Artwork;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.Surface;

/** Paints one area of a canvas: the artwork, then the grid, the selection and the brush. */
final class CanvasPainter {
  private static final int SMALLEST_GRID_CELL = 6;
  private static final int CHECKER_SIDE = 8;
  private static final int DASH = 4;
  private static final int EDGE = 0xFF6E7681;
  static final int GUIDE = 0xFF2F81F7;

  private final Surface surface;
  private final Rect area;
  private final Viewport viewport;
  private final Artwork artwork;
  private final Rect extent;

  CanvasPainter(Surface surface, Rect area, Viewport viewport, Artwork artwork, boolean tiled) {
    this.surface = surface;
    this.area = area;
    this.viewport = viewport;
    this.artwork = artwork;
    int width = artwork.picture().width();
    int height = artwork.picture().height();
    extent =
        viewport.toSurface(
            tiled
                ? new Rect(-width, -height, 3 * width, 3 * height)
                : new Rect(0, 0, width, height));
  }

  /** The surface pixels of some cells. */
  static Rect toSurface(Viewport viewport, Artwork artwork, Rect cells) {
    int width = artwork.cellWidth();
    int height = artwork.cellHeight();
    return viewport.toSurface(
        new Rect(
            cells.x() * width, cells.y() * height, cells.width() * width, cells.height() * height));
  }

  void picture(Optional<ReferenceImage> reference) {
    surface.fill(area, 0);
    fill(new Rect(extent.x() - 1, extent.y() - 1, extent.width() + 2, extent.height() + 2), EDGE);
    Rect shown = area.intersection(extent);
    Picture picture = artwork.picture();
    int[] columns =
        IntStream.range(shown.x(), shown.right())
            .map(x -> Math.floorMod(viewport.column(x), picture.width()))
            .toArray();
    int[] colors = new int[columns.length];
    int[] pixels = surface.pixels();
    for (int y = shown.y(); y < shown.bottom(); y++) {
      if (y == shown.y() || viewport.row(y) != viewport.row(y - 1)) {
        int row = Math.floorMod(viewport.row(y), picture.height());
        for (int i = 0; i < colors.length; i++) {
          colors[i] =
              i > 0 && columns[i] == columns[i - 1]
                  ? colors[i - 1]
                  : picture.argb().applyAsInt(columns[i], row);
        }
      }
      int start = y * surface.width() + shown.x();
      for (int i = 0; i < colors.length; i++) {
        pixels[start + i] = overChecker(colors[i], shown.x() + i - extent.x(), y - extent.y());
      }
      if (reference.isPresent()) {
        trace(reference.get(), shown.x(), y, colors);
      }
    }
  }

  /** Mixes the reference image into a row of the surface, whose art has these colours. */
  private void trace(ReferenceImage reference, int left, int y, int[] art) {
    Posture.Sampler sampler = reference.posture().sampler(reference.colors());
    int amount = reference.opacity() * 256 / ReferenceImage.OPAQUE;
    int start = y * surface.width() + left;
    int[] pixels = surface.pixels();
    Posture.Place first = viewport.placeAt(left, y);
    double step = 1 / viewport.zoom();
    for (int i = 0; i < art.length; i++) {
      int color =
          reference.inFront() || art[i] >>> 24 != 0xFF
              ? sampler.at(first.x() + i * step, first.y())
              : Grid.CLEAR;
      if (color != Grid.CLEAR) {
        pixels[start + i] = Surface.blend(pixels[start + i], new Rgb444(color).argb(), amount);
      }
    }
  }

  /** A partly transparent colour is an onion skin's. */
  private int overChecker(int argb, int x, int y) {
    int alpha = argb >>> 24;
    return alpha == 0xFF ? argb : Surface.blend(Surface.checker(square(x), square(y)), argb, alpha);
  }

  /** Large cells hold four squares each, so that the checker does not hide where cells are. */
  private int square(int offset) {
    return viewport.zoom() >= 2 * SMALLEST_GRID_CELL
        ? 2 * offset / (int) viewport.zoom()
        : offset / CHECKER_SIDE;
  }

  /** A faint line at the top and left of every cell, once cells are large enough to have one. */
  void grid() {
    if (viewport.zoom() * artwork.cellWidth() < SMALLEST_GRID_CELL) {
      return;
    }
    Rect shown = area.intersection(extent);
    int[] lines =
        IntStream.range(shown.x(), shown.right())
            .filter(x -> x > extent.x() && cellX(x) != cellX(x - 1))
            .toArray();
    for (int y = shown.y(); y < shown.bottom(); y++) {
      if (y > extent.y() && cellY(y) != cellY(y - 1)) {
        for (int x = shown.x(); x < shown.right(); x++) {
          tint(x, y);
        }
      } else {
        for (int x : lines) {
          tint(x, y);
        }
      }
    }
  }

  private void tint(int x, int y) {
    int at = y * surface.width() + x;
    int[] pixels = surface.pixels();
    pixels[at] = Surface.blend(pixels[at], Surface.contrast(pixels[at]), 36);
  }

  /** The target's own guides, and the axes of symmetry. */
  void guides(boolean mirrorX, boolean mirrorY) {
    Rect whole =
        viewport.toSurface(new Rect(0, 0, artwork.picture().width(), artwork.picture().height()));
    double across = artwork.guides().x() * viewport.zoom();
    double down = artwork.guides().y() * viewport.zoom();
    for (double x = across; across >= SMALLEST_GRID_CELL && x < whole.width(); x += across) {
      fill(new Rect(whole.x() + (int) x, whole.y(), 1, whole.height()), GUIDE);
    }
    for (double y = down; down >= SMALLEST_GRID_CELL && y < whole.height(); y += down) {
      fill(new Rect(whole.x(), whole.y() + (int) y, whole.width(), 1), GUIDE);
    }
    if (mirrorX) {
      fill(new Rect(whole.x() + whole.width() / 2, whole.y() - 8, 1, whole.height() + 16), GUIDE);
    }
    if (mirrorY) {
      fill(new Rect(whole.x() - 8, whole.y() + whole.height() / 2, whole.width() + 16, 1), GUIDE);
    }
  }

  /** A dashed line just inside the selection's edge. */
  void selection(Mask mask) {
    outline(mask, 0, (x, y) -> ((x + y) / DASH & 1) == 0 ? 0xFF000000 : 0xFFFFFFFF);
  }

  /** A picture over some cells, which show through where it has no colour. */
  void ghost(CanvasTarget.Ghost ghost) {
    Rect shown =
        area.intersection(extent).intersection(toSurface(viewport, artwork, ghost.cells()));
    Picture picture = ghost.picture();
    for (int y = shown.y(); y < shown.bottom(); y++) {
      int row = viewport.row(y) - ghost.cells().y() * artwork.cellHeight();
      for (int x = shown.x(); x < shown.right(); x++) {
        int column = viewport.column(x) - ghost.cells().x() * artwork.cellWidth();
        boolean inside =
            column >= 0 && column < picture.width() && row >= 0 && row < picture.height();
        int argb = inside ? picture.argb().applyAsInt(column, row) : 0;
        if (argb != 0) {
          surface.pixels()[y * surface.width() + x] = argb;
        }
      }
    }
  }

  /** The cells under the pointer, outlined, and filled with a colour unless that is 0. */
  void brush(Mask cells, int argb) {
    outline(cells, argb, (x, y) -> Surface.contrast(surface.pixels()[y * surface.width() + x]));
  }

  private void outline(Mask mask, int inside, IntBinaryOperator edge) {
    Rect shown = area.intersection(toSurface(viewport, artwork, mask.bounds()));
    int[] columns = IntStream.rangeClosed(shown.x() - 1, shown.right()).map(this::cellX).toArray();
    int[] pixels = surface.pixels();
    for (int y = shown.y(); y < shown.bottom(); y++) {
      int row = cellY(y);
      int above = cellY(y - 1);
      int below = cellY(y + 1);
      for (int i = 1; i <= shown.width(); i++) {
        if (!mask.contains(columns[i], row)) {
          continue;
        }
        int x = shown.x() + i - 1;
        int at = y * surface.width() + x;
        pixels[at] = inside == 0 ? pixels[at] : inside;
        if (!(mask.contains(columns[i - 1], row)
            && mask.contains(columns[i + 1], row)
            && mask.contains(columns[i], above)
            && mask.contains(columns[i], below))) {
          pixels[at] = edge.applyAsInt(x, y);
        }
      }
    }
  }

  private int cellX(int x) {
    return Math.floorDiv(viewport.column(x), artwork.cellWidth());
  }

  private int cellY(int y) {
    return Math.floorDiv(viewport.row(y), artwork.cellHeight());
  }

  private void fill(Rect part, int argb) {
    surface.fill(part.intersection(area), argb);
  }
}
