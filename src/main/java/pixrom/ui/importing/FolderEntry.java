package pixrom.ui.importing;

import java.util.List;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.convert.Conversion;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.SizeSuggestions;
import pixrom.format.convert.WordReading;
import pixrom.model.Feedback;
import pixrom.workspace.FolderPicture;

/**
 * A picture of a project's folder, as it would be imported.
 *
 * @param guessed whether its reading is only the likeliest
 */
record FolderEntry(
    FolderPicture picture, WordReading reading, ImportOutcome outcome, boolean guessed) {
  /** As its design shows it, or else in the likeliest way. */
  static FolderEntry of(FolderPicture picture) {
    List<WordReading> likely =
        picture.input().explained(false, Feedback.NONE).get(0) instanceof FileWords words
                && (Conversion.needsSize(words)
                    || Conversion.isInDoubt(words, ImportSettings.DEFAULT))
            ? SizeSuggestions.of(words, WordReading.UNSAID)
            : List.of();
    WordReading reading = likely.isEmpty() ? WordReading.UNSAID : likely.get(0);
    ImportSettings settings = ImportSettings.DEFAULT.withReading(reading);
    return new FolderEntry(
        picture,
        reading,
        ImportOutcome.of(picture.warnings(), told -> picture.input().project(settings, told)),
        !likely.isEmpty());
  }

  private static Imported content(FolderPicture picture) {
    return picture.input().contents().get(0);
  }

  /** What the dialog of options needs. */
  Candidate candidate(Feedback job) {
    return Candidate.read(
        told -> {
          picture.warnings().forEach(told::warn);
          return picture.input();
        },
        job);
  }

  String name() {
    return content(picture) instanceof FileWords words
        ? words.memory().name()
        : String.valueOf(picture.file().getFileName());
  }

  /** Whether it may as well be a decoder, such as a seven-segment display's. */
  boolean mayBeLogic() {
    return content(picture) instanceof FileWords words && words.has(FileWords.Clue.MAY_BE_LOGIC);
  }

  boolean canBeImported() {
    return outcome.refusal().isEmpty();
  }
}
