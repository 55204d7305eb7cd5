package pixrom.ui.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pixrom.format.Bitmap;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.TileLayers;
import pixrom.format.TileNumbers;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.Scaling;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.Limits;
import pixrom.model.Sprite;
import pixrom.model.TileMap;

/**
 * Something that has been read, and what could be learnt about it off the UI thread.
 *
 * @param readWarnings what reading it reported, whatever the settings
 * @param plain its outcome with the default settings
 * @param words its words, if the user has to say what they mean
 * @param suggestions for those words, best first
 * @param enlargement the factor by which its image is enlarged; 1 if it is not
 * @param needsRounding whether it may hold colours that 12 bits cannot
 */
record Candidate(
    Input input,
    List<String> readWarnings,
    ImportOutcome plain,
    Optional<FileWords> words,
    List<Suggestion> suggestions,
    int enlargement,
    boolean needsRounding) {
  /** An image with a longer side is likely a sheet or a photograph, with choices to be made. */
  private static final int SMALL_SIDE = 256;

  static Candidate read(Function<Feedback, Input> reading, Feedback job) {
    List<String> warnings = new ArrayList<>();
    Input input = reading.apply(job.warningTo(warnings::add));
    Optional<FileWords> words =
        input.explained(false, Feedback.NONE).stream()
            .filter(FileWords.class::isInstance)
            .map(FileWords.class::cast)
            .filter(found -> found.memory().layout().isEmpty())
            .findFirst();
    return new Candidate(
        input,
        warnings,
        ImportOutcome.of(warnings, feedback -> input.project(ImportSettings.DEFAULT, feedback)),
        words,
        words.map(found -> Suggestion.all(found)).orElse(List.of()),
        input.contents().get(0) instanceof Bitmap bitmap ? Scaling.enlargement(bitmap) : 1,
        input.contents().stream().anyMatch(Candidate::needsRounding));
  }

  private static boolean needsRounding(Imported content) {
    if (content instanceof Bitmap picture) {
      return picture.planes().stream()
          .flatMap(plane -> plane.cels().stream())
          .flatMapToInt(Arrays::stream)
          .map(picture::argb)
          .anyMatch(argb -> Bitmap.isOpaque(argb) && ((argb >> 4 ^ argb) & 0x0F0F0F) != 0);
    }
    return !(content instanceof Imported.Items || content instanceof Imported.Sizable);
  }

  boolean hasTileLayers() {
    return input.contents().get(0) instanceof TileLayers;
  }

  boolean hasTileNumbers() {
    return input.contents().get(0) instanceof TileNumbers;
  }

  /** Whether it holds only fonts, palettes and the like, which no setting changes much. */
  boolean hasNoPicture() {
    return plain.refusal().isEmpty()
        && words.isEmpty()
        && plain.project().all(TileMap.class).isEmpty()
        && plain.project().all(Sprite.class).isEmpty();
  }

  /** Whether there is nothing to ask the user: it is small, and nothing is lost or assumed. */
  boolean isPlain() {
    int side =
        plain.project().all(Sprite.class).stream()
            .mapToInt(sprite -> Math.max(sprite.width(), sprite.height()))
            .max()
            .orElse(0);
    boolean image = input.contents().get(0) instanceof Bitmap;
    boolean large = image && side > (enlargement > 1 ? Limits.MAX_GLYPH_SIDE : SMALL_SIDE);
    return hasNoPicture() || (plain.refusal().isEmpty() && plain.warnings().isEmpty() && !large);
  }

  /** The size of its first picture, or a likely one for a sprite if it has none. */
  Size pictureSize() {
    if (input.contents().get(0) instanceof Bitmap bitmap) {
      return new Size(bitmap.width(), bitmap.height());
    }
    return plain.project().all(Sprite.class).stream()
        .map(sprite -> new Size(sprite.width(), sprite.height()))
        .findFirst()
        .orElseGet(() -> suggestions.isEmpty() ? new Size(16, 16) : suggestions.get(0).size());
  }
}
