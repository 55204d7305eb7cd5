package pixrom.format;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import pixrom.model.Feedback;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Project;

/** One thing that an {@link Importer} found, before the user's choices are applied to it. */
public sealed interface Imported
    permits Imported.Items,
        Imported.Sizable,
        Imported.Colors,
        Bitmap,
        FileWords,
        TileLayers,
        TileNumbers {
  /** Items that need no conversion. */
  record Items(Project project) implements Imported {}

  /** Items that depend on the size that the user gives, if they give one. */
  record Sizable(BiFunction<Optional<Size>, Feedback, Project> toProject) implements Imported {}

  /** A palette, at eight bits a channel. */
  record Colors(String name, List<PaletteEntry> entries) implements Imported {
    public Colors {
      Limits.checkRange("the number of colours", entries.size(), 1, Limits.MAX_COLORS);
      entries = List.copyOf(entries);
    }
  }

  /** The result of an importer that makes items itself. */
  static List<Imported> of(Item... items) {
    return List.of(new Items(Project.of(items)));
  }
}
