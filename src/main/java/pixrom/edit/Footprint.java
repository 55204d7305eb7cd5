package pixrom.edit;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.ReferenceImage;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** Estimates the memory that an undo step keeps alive. */
final class Footprint {
  private static final int STEP_BYTES = 512;
  private static final int ENTRY_BYTES = 48;

  private Footprint() {}

  /** The larger of what undoing and redoing would have to bring back. */
  static long between(EditState before, EditState after) {
    return STEP_BYTES + Math.max(beyond(before, after), beyond(after, before));
  }

  private static long beyond(EditState state, EditState other) {
    Selection selection = state.focus().selection();
    Selection otherSelection = other.focus().selection();
    long bytes = selection.mask().bytesBeyond(otherSelection.mask());
    if (selection.floating().isPresent()) {
      Selection.Floating floating = selection.floating().get();
      Selection.Floating was = otherSelection.floating().orElse(null);
      bytes += floating.cells().bytesBeyond(was == null ? floating.shown() : was.cells());
      if (floating.origin().cells() != floating.cells()) {
        bytes +=
            floating
                .origin()
                .cells()
                .bytesBeyond(was == null ? floating.shown() : was.origin().cells());
      }
      bytes += floating.under().bytesBeyond(was == null ? floating.shown() : was.under());
    }
    Map<String, Item> others = new HashMap<>();
    other.project().items().forEach(item -> others.put(item.name(), item));
    for (Item item : state.project().items()) {
      Item counterpart = others.get(item.name());
      bytes += Integer.BYTES + (item == counterpart ? 0 : beyond(item, counterpart));
    }
    return bytes;
  }

  private static long beyond(Item item, @Nullable Item other) {
    return item.match(
        sprite ->
            beyond(
                sprite,
                other instanceof Sprite was
                    ? was
                    : Sprite.of("", Palette.of(List.of()), Grid.clear(1, 1))),
        font -> (long) ENTRY_BYTES * (font.glyphs().size() + font.baseline().size()),
        screen -> screen.words().bytesBeyond(gridOf(other)),
        scene -> (long) ENTRY_BYTES * scene.things().size(),
        palette -> (long) ENTRY_BYTES * palette.size(),
        tiles -> tiles.sheet().bytesBeyond(gridOf(other)) + (long) Integer.BYTES * tiles.size(),
        map -> map.cells().bytesBeyond(gridOf(other)));
  }

  /** The one grid that an item is stored in, or else one that shares nothing. */
  private static Grid gridOf(@Nullable Item item) {
    Grid none = Grid.clear(1, 1);
    return item == null
        ? none
        : item.match(
            sprite -> none,
            font -> none,
            TextScreen::words,
            scene -> none,
            palette -> none,
            Tileset::sheet,
            TileMap::cells);
  }

  private static long beyond(Sprite sprite, Sprite other) {
    Set<Grid> shared = Collections.newSetFromMap(new IdentityHashMap<>());
    other.layers().forEach(layer -> shared.addAll(layer.cels()));
    long bytes =
        sprite.palette() == other.palette() ? 0 : (long) Integer.BYTES * sprite.palette().size();
    Grid traced = other.reference().map(ReferenceImage::colors).orElseGet(() -> Grid.clear(1, 1));
    bytes += sprite.reference().map(reference -> reference.colors().bytesBeyond(traced)).orElse(0L);
    for (int layer = 0; layer < sprite.layers().size(); layer++) {
      for (int frame = 0; frame < sprite.frameCount(); frame++) {
        Grid cel = sprite.cel(layer, frame);
        if (shared.add(cel)) {
          Grid was =
              other.cel(
                  Math.min(layer, other.layers().size() - 1),
                  Math.min(frame, other.frameCount() - 1));
          bytes += cel.bytesBeyond(was) + (long) Integer.BYTES * sprite.frameCount();
        }
      }
    }
    return bytes;
  }
}
