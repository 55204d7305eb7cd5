package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.Size;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Rect;

/** Cuts a sheet into its cells. */
final class Sheets {
  private Sheets() {}

  /** A picture with a frame for each cell, in reading order. */
  static Bitmap slice(Bitmap sheet, Size cell, int margin, int spacing, Feedback feedback) {
    int columns = (sheet.width() - margin + spacing) / (cell.width() + spacing);
    int rows = (sheet.height() - margin + spacing) / (cell.height() + spacing);
    if (columns < 1 || rows < 1) {
      throw new InputException(
          "no " + cell + " cell fits in a " + new Size(sheet.width(), sheet.height()) + " image",
          "Slice it into smaller cells.");
    }
    long count = (long) columns * rows * sheet.frameCount();
    Limits.checkRange(
        "the number of slices", count, 1, ImportLimits.MAX_GLYPHS / sheet.planes().size());
    int spareX = sheet.width() - 2 * margin - columns * (cell.width() + spacing);
    int spareY = sheet.height() - 2 * margin - rows * (cell.height() + spacing);
    if (spareX > 0 || spareY > 0) {
      feedback.warn(
          "Slicing left out "
              + Counts.of(Math.max(0, spareX), "column")
              + " on the right and "
              + Counts.of(Math.max(0, spareY), "row")
              + " at the bottom, too few for a cell.");
    }
    List<Bitmap.Plane> planes = new ArrayList<>();
    for (Bitmap.Plane plane : sheet.planes()) {
      List<int[]> cels = new ArrayList<>();
      for (int[] cel : plane.cels()) {
        for (int i = 0; i < columns * rows; i++) {
          int left = margin + i % columns * (cell.width() + spacing);
          int top = margin + i / columns * (cell.height() + spacing);
          cels.add(sheet.cut(cel, new Rect(left, top, cell.width(), cell.height())));
        }
      }
      planes.add(plane.withCels(cels));
    }
    if (!sheet.tags().isEmpty()) {
      feedback.warn("Slicing makes new frames, so its tags were not kept.");
    }
    return new Bitmap(
        sheet.name(),
        cell.width(),
        cell.height(),
        planes,
        Collections.nCopies((int) count, sheet.durations().get(0)),
        sheet.palette(),
        sheet.indexed());
  }

  /** One frame, as a picture of its own. */
  static Bitmap frame(Bitmap picture, int frame, String name) {
    return new Bitmap(
        name,
        picture.width(),
        picture.height(),
        picture.planes().stream().map(p -> p.withCels(List.of(p.cels().get(frame)))).toList(),
        List.of(picture.durations().get(frame)),
        picture.palette(),
        picture.indexed());
  }
}
