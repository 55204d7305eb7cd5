package pixrom.edit;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.Project;
import pixrom.model.Sprite;

/**
 * Where in a project the user is working. Undo brings it back with the project, so that what was
 * undone is on show.
 *
 * @param item the selected item's name; empty only in an empty project
 * @param frame a sprite's frame, or a font's code
 * @param frames the frames that the frame commands apply to, in order; {@code frame} is one of them
 */
public record Focus(String item, int layer, int frame, List<Integer> frames, Selection selection) {
  public Focus {
    frames = frames.contains(frame) ? List.copyOf(new TreeSet<>(frames)) : List.of(frame);
  }

  /** A focus with one frame selected. */
  public Focus(String item, int layer, int frame, Selection selection) {
    this(item, layer, frame, List.of(frame), selection);
  }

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
    return new Focus(name, layer, frame, frames, selection);
  }

  public Focus withLayer(int newLayer) {
    return new Focus(item, newLayer, frame, frames, selection).settled();
  }

  /** At a frame, with no other selected. */
  public Focus withFrame(int newFrame) {
    return withFrames(List.of(newFrame), newFrame);
  }

  /** With several frames selected, and at one of them. */
  public Focus withFrames(List<Integer> selected, int newFrame) {
    return new Focus(item, layer, newFrame, selected, selection).settled();
  }

  /** With the frames from one to another selected, and at the latter. */
  public Focus withRange(int from, int to) {
    return withFrames(
        IntStream.rangeClosed(Math.min(from, to), Math.max(from, to)).boxed().toList(), to);
  }

  /** With a frame added to the selected ones or, unless it is the only one, taken from them. */
  public Focus toggling(int toggled) {
    if (!frames.contains(toggled)) {
      return withFrames(Lists.appended(frames, toggled), toggled);
    }
    List<Integer> rest = Lists.removed(frames, frames.indexOf(toggled));
    return rest.isEmpty() ? this : withFrames(rest, toggled == frame ? rest.get(0) : frame);
  }

  public int firstFrame() {
    return frames.get(0);
  }

  public int lastFrame() {
    return frames.get(frames.size() - 1);
  }

  public Focus withSelection(Selection newSelection) {
    return new Focus(item, layer, frame, frames, newSelection);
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
        frames.stream().filter(each -> each < sprite.frameCount()).toList(),
        selection);
  }
}
