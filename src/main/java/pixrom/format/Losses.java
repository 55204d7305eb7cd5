package pixrom.format;

import java.util.List;
import java.util.OptionalInt;
import pixrom.model.Font;
import pixrom.model.Palette;
import pixrom.model.Tileset;
import pixrom.video.Units;

/** Sentences for the losses that several formats share. Each list is empty when nothing is lost. */
public final class Losses {
  private Losses() {}

  /** The glyphs that an 8-bit code cannot reach, unless the user chose the codes. */
  public static List<String> ofHighCodes(Font font, Options options) {
    int count = font.glyphs().tailMap(Font.ROM_CODES).size();
    return count == 0 || options.has(ExportOptions.CODES)
        ? List.of()
        : List.of(
            (count == 1
                    ? "1 glyph has a code above FF and is"
                    : count + " glyphs have codes above FF and are")
                + " left out. Choose codes to export others.");
  }

  /** For a {@code --name} that the code could not use, with {@code suffix} after it, as it is. */
  public static List<String> ofRenaming(Options options, String suffix, String used) {
    String wanted = options.get(ExportOptions.NAME).map(name -> name + suffix).orElse(used);
    return wanted.equals(used)
        ? List.of()
        : List.of("\"" + wanted + "\" cannot be a name in this code, so it is " + used + ".");
  }

  /** For a format in which every entry is a colour. */
  public static List<String> ofTransparentEntry(Palette palette) {
    OptionalInt index = palette.transparentIndex();
    return index.isEmpty()
        ? List.of()
        : List.of(
            "Entry "
                + index.getAsInt()
                + " is transparent, and is written as the colour "
                + palette.get(index.getAsInt()).color()
                + ".");
  }

  /** For a format that holds every tile's pixels, and not the order in which they are shown. */
  public static List<String> ofAnimations(Tileset tiles) {
    long animated = tiles.tiles().stream().filter(tile -> !tile.animation().isEmpty()).count();
    return animated == 0
        ? List.of()
        : List.of(
            "The animation of "
                + Units.count(animated, "tile")
                + " is not written, though each frame is, as a tile. A kit plays it.");
  }
}
