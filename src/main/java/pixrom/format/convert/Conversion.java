package pixrom.format.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import pixrom.format.Bitmap;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.read.PixelRun;
import pixrom.model.Feedback;
import pixrom.model.Item;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.Sprite;

/** Makes items of anything that an importer found. */
public final class Conversion {
  private Conversion() {}

  /** Whether it is words that cannot become a picture until the user gives its size. */
  public static boolean needsSize(Imported content) {
    return content instanceof FileWords words && WordsConversion.knownSize(words).isEmpty();
  }

  /**
   * Whether it is words that have a size, and several readings that the user has to choose from.
   */
  public static boolean isInDoubt(Imported content, ImportSettings settings) {
    return content instanceof FileWords words
        && Doubt.isAsked(settings)
        && Doubt.of(words).isPresent();
  }

  /**
   * Whether it is words that lack a size, and whose rows line up as a sound's or a table's do not.
   */
  public static boolean isUnsizedPicture(Imported content, ImportSettings settings) {
    if (!(content instanceof FileWords words) || !Doubt.isAsked(settings) || !needsSize(words)) {
      return false;
    }
    Size best =
        Objects.requireNonNull(SizeSuggestions.bySize(words, WordReading.UNSAID).get(0).size());
    PixelRun pixels = PixelRun.of(words.image());
    int row = words.image().depth() / best.height();
    return row > 2
        && pixels.misfit(row) < 0.8 * Math.min(pixels.misfit(row - 2), pixels.misfit(row + 2));
  }

  /** The items. Each loss and assumption is reported. */
  public static Project project(Imported content, ImportSettings settings, Feedback feedback) {
    Optional<Project> tiled = TileConversion.project(content, settings, feedback);
    if (tiled.isPresent()) {
      return tiled.get();
    }
    Project project;
    reportUnused(content, settings, feedback);
    if (content instanceof Bitmap picture) {
      Size given = settings.reading().size();
      if (given != null && !given.equals(new Size(picture.width(), picture.height()))) {
        feedback.warn(
            Parameter.SIZE
                + " is for memory files. To change an image, use "
                + Parameter.RESIZE
                + " or "
                + Parameter.SLICE
                + ".");
      }
      return new Project(BitmapConversion.items(picture, settings, feedback), List.of());
    } else if (content instanceof Imported.Colors colors) {
      return Project.of(Palettes.item(colors, settings.coloring().rounding(), feedback));
    } else if (content instanceof FileWords words) {
      project = WordsConversion.project(words, settings, feedback);
    } else if (content instanceof Imported.Sizable sizable) {
      project = sizable.toProject().apply(Optional.ofNullable(settings.reading().size()), feedback);
    } else {
      project = ((Imported.Items) content).project();
    }
    return settings.changesSprites() ? adjusted(project, settings, feedback) : project;
  }

  /** The project with each sprite treated as an image would be. */
  private static Project adjusted(Project project, ImportSettings settings, Feedback feedback) {
    Project result = project;
    if (project.all(Sprite.class).isEmpty()
        && !(settings.shaping().changesNothing() && settings.coloring().onlyRounds())) {
      feedback.warn(
          "The options for an image's shape and colours have no effect: it holds no sprite.");
    }
    for (Sprite sprite : project.all(Sprite.class)) {
      List<Item> items = BitmapConversion.items(Sprites.toBitmap(sprite), settings, feedback);
      result =
          settings.keepsOneSprite()
              ? result.with(items.get(0))
              : result.without(sprite.name()).plus(new Project(items, List.of()));
    }
    return result;
  }

  private static void reportUnused(Imported content, ImportSettings settings, Feedback feedback) {
    if (!(content instanceof FileWords)) {
      List<Parameter> unused = new ArrayList<>(settings.reading().given());
      if (settings.reading().size() != null
          && !(content instanceof Bitmap)
          && !(content instanceof Imported.Sizable)) {
        unused.add(Parameter.SIZE);
      }
      unused.forEach(
          option -> feedback.warn(option + " has no effect: it is for memory files and arrays."));
      if (settings.firstCode().isPresent()
          && !(content instanceof Bitmap && settings.target() == Target.FONT)) {
        feedback.warn(
            Parameter.FIRST_CODE + " has no effect: it is for sheets and memories of glyphs.");
      }
    }
    Shaping shaping = settings.shaping();
    if (shaping.slice() == null
        && settings.target() != Target.FONT
        && shaping.margin() + shaping.spacing() > 0) {
      feedback.warn("A margin and a spacing have no effect without " + Parameter.SLICE + ".");
    }
    if (shaping.resize() == null && shaping.smooth()) {
      feedback.warn("Smoothing has no effect without " + Parameter.RESIZE + ".");
    }
  }
}
