package pixrom.edit;

import java.util.stream.Stream;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Sprite;

/**
 * Where in a project the user is working. Undo brings it back with the project, so that what was
 * undone is on show.
 *
 * @param item the selected item's name; empty only in an empty project
 * @param frame a sprite's frame, or a font's code
 */
public record Focus(String item, int layer, int frame, Selection selection) {
  /** The start of an item: a sprite's top layer and first frame. */
  public static Focus on(Item item) {
    Focus start = new Focus(item.name(), 0, 0, Selection.NONE);
    return item.match(
        sprite -> new Focus(item.name(), sprite.layers().size() - 1, 0, Selection.NONE),
        font -> new Focus(item.name(), 0, firstCode(font), Selection.NONE),
        screen -> start,
        scene -> start,
        palette -> start,
        tiles -> start,
        map -> start);
  }

  private static int firstCode(Font font) {
    Stream<Integer> custom =
        font.glyphs().subMap(Font.FIRST_CUSTOM_CODE, Font.ROM_CODES).keySet().stream();
    return custom
        .findFirst()
        .orElse(font.glyph('A').isPresent() ? (int) 'A' : Font.FIRST_CUSTOM_CODE);
  }

  /** The first item of a project. */
  public static Focus startOf(Project project) {
    return project.items().isEmpty()
        ? new Focus("", 0, 0, Selection.NONE)
        : on(project.items().get(0));
  }

  public Focus withItem(String name) {
    return new Focus(name, layer, frame, selection);
  }

  public Focus withLayer(int newLayer) {
    return new Focus(item, newLayer, frame, selection).settled();
  }

  public Focus withFrame(int newFrame) {
    return new Focus(item, layer, newFrame, selection).settled();
  }

  public Focus withSelection(Selection newSelection) {
    return new Focus(item, layer, frame, newSelection);
  }

  /** This focus with nothing floating. */
  Focus settled() {
    return selection.floating().isEmpty() ? this : withSelection(Selection.of(selection.mask()));
  }

  /** The nearest focus that exists in a project. */
  Focus within(Project project) {
    return project
        .find(item)
        .map(
            found ->
                found.match(
                    this::within,
                    font -> this,
                    screen -> this,
                    scene -> this,
                    palette -> this,
                    tiles -> this,
                    map -> this))
        .orElseGet(() -> startOf(project));
  }

  private Focus within(Sprite sprite) {
    return new Focus(
        item,
        Math.max(0, Math.min(layer, sprite.layers().size() - 1)),
        Math.max(0, Math.min(frame, sprite.frameCount() - 1)),
        selection);
  }
}
