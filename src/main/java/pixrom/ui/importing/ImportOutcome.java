package pixrom.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.TileMap;
import pixrom.ui.shell.Dialogs;

/**
 * What importing with some settings gives.
 *
 * @param project empty if there is a refusal
 * @param warnings the losses and assumptions
 */
record ImportOutcome(Project project, List<String> warnings, Optional<InputException> refusal) {
  static final ImportOutcome PENDING =
      new ImportOutcome(Project.EMPTY, List.of(), Optional.empty());

  /** Runs a conversion, keeping what it reports. */
  static ImportOutcome of(List<String> earlierWarnings, Function<Feedback, Project> conversion) {
    List<String> warnings = new ArrayList<>(earlierWarnings);
    try {
      return new ImportOutcome(conversion.apply(warnings::add), warnings, Optional.empty());
    } catch (InputException e) {
      return new ImportOutcome(Project.EMPTY, List.of(), Optional.of(e));
    }
  }

  /** One line about the items. */
  String summary() {
    List<Item> items = project.items();
    if (items.size() == 2 && items.get(0) instanceof TileMap map) {
      return Dialogs.sentence(describe(map) + ", and " + describe(items.get(1)));
    }
    if (items.size() != 1) {
      return items.isEmpty()
          ? ""
          : count(items.size(), "item") + ", the first " + describe(items.get(0));
    }
    String text = describe(items.get(0));
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static String describe(Item item) {
    return item.match(
        sprite ->
            "a sprite of "
                + sprite.width()
                + "×"
                + sprite.height()
                + ", "
                + (sprite.frameCount() > 1 ? count(sprite.frameCount(), "frame") + ", " : "")
                + (sprite.layers().size() > 1 ? count(sprite.layers().size(), "layer") + ", " : "")
                + count(sprite.palette().size(), "colour"),
        font ->
            "a font of "
                + count(font.glyphs().size(), "glyph")
                + ", "
                + font.width()
                + "×"
                + font.height(),
        screen -> "a screen",
        scene -> "a scene",
        palette -> "a palette of " + count(palette.size(), "colour"),
        tiles ->
            "a tileset of "
                + count(tiles.size(), "tile")
                + " of "
                + tiles.tileWidth()
                + "×"
                + tiles.tileHeight(),
        map -> "a map of " + map.columns() + "×" + map.rows() + " cells");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
