package pixrom.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.convert.Coloring;
import pixrom.format.convert.Conversion;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.Shaping;
import pixrom.format.convert.SizeSuggestions;
import pixrom.format.convert.Target;
import pixrom.format.convert.WordReading;
import pixrom.ui.widget.Picture;

/** A likely way to read some words, and the picture that it gives. */
record Suggestion(WordReading reading, Picture picture) {
  /** A long strip shows more by its start than shrunk to a line. */
  private static final int MOST_OBLONG = 2;

  /** Best first. */
  static List<Suggestion> all(FileWords words) {
    List<Suggestion> all = new ArrayList<>();
    for (WordReading reading : SizeSuggestions.of(words, WordReading.UNSAID)) {
      ImportSettings settings =
          new ImportSettings(
              Target.AUTO, OptionalInt.empty(), reading, Shaping.NONE, Coloring.PLAIN);
      ImportOutcome outcome =
          ImportOutcome.of(List.of(), feedback -> Conversion.project(words, settings, feedback));
      all.add(new Suggestion(reading, ContactSheet.of(outcome.project())));
    }
    return all;
  }

  Size size() {
    return Objects.requireNonNull(reading.size());
  }

  /** The picture, no larger than a square of this side. */
  Picture thumbnail(int side) {
    int width = Math.min(picture.width(), Math.max(side, MOST_OBLONG * picture.height()));
    int height = Math.min(picture.height(), Math.max(side, MOST_OBLONG * picture.width()));
    int step = Math.max(1, (Math.max(width, height) + side - 1) / side);
    return new Picture(
        width / step, height / step, (x, y) -> picture.argb().applyAsInt(x * step, y * step));
  }
}
