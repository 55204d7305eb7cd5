package pixrom.format.registry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.convert.Conversion;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.Target;
import pixrom.format.read.Gzip;
import pixrom.format.read.ProjectImporter;
import pixrom.memory.Memory;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rounding;
import pixrom.model.Tileset;

/**
 * A file that has been read, and can be converted any number of times with different settings. Its
 * errors name the file.
 *
 * @param label how messages refer to the file
 * @param format the importer that read it
 */
public record Input(String label, Importer format, List<Imported> contents, Explanation beside) {
  /** What the files beside this one show of its contents. */
  @FunctionalInterface
  public interface Explanation {
    /**
     * @param sized whether the user has given the size
     */
    Imported of(Imported content, boolean sized, Feedback feedback);
  }

  /** Contents that have no files beside them. */
  public Input(String label, Importer format, List<Imported> contents) {
    this(label, format, contents, (content, sized, feedback) -> content);
  }

  /**
   * Reads a source.
   *
   * @param formatName as {@link Importers#choose} takes it
   */
  public static Input read(String label, Source source, String formatName, Feedback feedback) {
    return read(label, source, formatName, size -> {}, feedback);
  }

  /**
   * Reads a source whose use is known already.
   *
   * @param sizeCheck refuses an image by its size, before its pixels take memory
   */
  public static Input read(
      String label, Source source, String formatName, Consumer<Size> sizeCheck, Feedback feedback) {
    try {
      Source plain = Gzip.unpacked(source);
      if (plain.bytes().length == 0) {
        throw new InputException("the file is empty", "Choose another, or save it again.");
      }
      Importer format = Importers.choose(plain, formatName);
      format.statedSize(plain).ifPresent(sizeCheck);
      List<Imported> contents = format.read(plain, feedback);
      // Exporting a project or an image does not wait for the readers of designs to load.
      return contents.stream().anyMatch(FileWords.class::isInstance)
          ? new Input(label, format, contents, new Beside(plain)::explained)
          : new Input(label, format, contents, (content, sized, told) -> content);
    } catch (InputException e) {
      throw e.inFile(label);
    }
  }

  /** Reads a source of any format, and converts it with the default settings. */
  public static Project projectOf(Source source, Feedback feedback) {
    return read(source.fileName(), source, "", feedback).project(ImportSettings.DEFAULT, feedback);
  }

  /** Whether this is a pixrom project, which can be saved back to where it came from. */
  public boolean isProject() {
    return format instanceof ProjectImporter;
  }

  /**
   * The file's exact words, if it is one memory and the settings do not ask for it to be read as a
   * picture. This is what a conversion to another memory format keeps.
   */
  public Optional<Memory> words(ImportSettings settings) {
    if (contents.size() == 1
        && contents.get(0) instanceof FileWords words
        && settings.keepsWords()) {
      boolean picture = words.declaresSize() || words.has(FileWords.Clue.NAMED);
      return picture && words.memory().layout().isEmpty()
          ? Optional.empty()
          : Optional.of(words.memory());
    }
    return Optional.empty();
  }

  /** Whether the file holds only words of unknown size, so that {@link #project} needs one. */
  public boolean needsSize() {
    return explained(false, Feedback.NONE).stream().allMatch(Conversion::needsSize);
  }

  /** The contents, with the sizes and palettes that the files beside this one give them. */
  public List<Imported> explained(boolean sized, Feedback feedback) {
    return contents.stream().map(content -> beside.of(content, sized, feedback)).toList();
  }

  /** Everything in the file as items. Each loss and assumption is reported. */
  public Project project(ImportSettings settings, Feedback feedback) {
    Project project = null;
    List<InputException> failures = new ArrayList<>();
    long all = contents.stream().mapToLong(Input::wordCount).sum();
    long inDoubt = 0;
    Set<String> told = new HashSet<>();
    for (Imported content :
        explained(
            settings.reading().size() != null || settings.target() == Target.PALETTE, feedback)) {
      String name =
          contents.size() > 1 && content instanceof FileWords words
              ? words.memory().name() + ": "
              : "";
      try {
        Project part =
            Conversion.project(
                content,
                settings,
                message -> {
                  if (told.add(name + message)) {
                    feedback.warn(name + message);
                  }
                });
        project = project == null ? part : project.plus(part);
      } catch (InputException e) {
        inDoubt += Conversion.isInDoubt(content, settings) ? wordCount(content) : 0;
        // The lesser part of a file cannot stand in for the rest.
        if (2 * inDoubt > all
            || (contents.size() > 1
                && 10 * wordCount(content) > 9 * all
                && Conversion.isUnsizedPicture(content, settings))) {
          throw e.inFile(label);
        }
        failures.add(e);
      }
    }
    if (project == null) {
      throw failures.get(0).inFile(label);
    }
    // A source file may hold tables that are no pictures beside those that are.
    for (InputException failure : failures) {
      feedback.warn("Left out one of its arrays: " + failure.getMessage());
    }
    return project;
  }

  private static long wordCount(Imported content) {
    return content instanceof FileWords words ? words.image().depth() : 0;
  }

  /** The tiles of a file that has some, or of an image or memory that the settings slice. */
  public Tileset tileset(ImportSettings settings, Feedback feedback) {
    return project(needsSize() ? settings.forTileWords() : settings.forTiles(), feedback)
        .all(Tileset.class)
        .stream()
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                        "it holds no tiles", "Choose a tileset, an image or a memory of pixels.")
                    .inFile(label));
  }

  /** The colours of a palette file, or of any image or memory. */
  public Palette palette(Rounding rounding, Feedback feedback) {
    List<Palette> palettes =
        project(ImportSettings.forPalette(rounding), feedback).all(Palette.class);
    if (palettes.isEmpty()) {
      throw new InputException("it holds no colours", "Choose a palette or an image.")
          .inFile(label);
    }
    return palettes.get(0);
  }
}
