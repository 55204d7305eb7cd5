package pixrom.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Layer;
import pixrom.model.Lists;
import pixrom.model.Sprite;

/** Adding, ordering and merging the selected sprite's layers. */
public final class LayerEdits {
  private LayerEdits() {}

  /** Adds an empty layer above the current one, and goes to it. */
  public static EditState add(EditState state) {
    Sprite sprite = state.sprite();
    Set<String> names = sprite.layers().stream().map(Layer::name).collect(Collectors.toSet());
    int number = sprite.layers().size() + 1;
    while (names.contains("Layer " + number)) {
      number++;
    }
    Grid empty = Grid.clear(sprite.width(), sprite.height());
    return insert(
        state, new Layer("Layer " + number, Collections.nCopies(sprite.frameCount(), empty)));
  }

  public static EditState duplicate(EditState state) {
    return insert(state, current(state).withName(current(state).name() + " copy"));
  }

  private static EditState insert(EditState state, Layer layer) {
    int above = state.focus().layer() + 1;
    return set(state, Lists.inserted(state.sprite().layers(), above, layer), above);
  }

  /** Deletes the current layer, which must not be the only one. */
  public static EditState delete(EditState state) {
    int layer = state.focus().layer();
    return set(state, Lists.removed(state.sprite().layers(), layer), layer - 1);
  }

  public static EditState move(EditState state, int from, int to) {
    return set(state, Lists.moved(state.sprite().layers(), from, to), to);
  }

  /** Renames, hides or locks a layer. */
  public static EditState change(EditState state, int layer, UnaryOperator<Layer> change) {
    List<Layer> layers = state.sprite().layers();
    return state.with(
        state.sprite().withLayers(Lists.replaced(layers, layer, change.apply(layers.get(layer)))));
  }

  /** Merges the current layer, which must not be the lowest, into the one below. */
  public static EditState mergeDown(EditState state) {
    int upper = state.focus().layer();
    Layer above = current(state);
    Layer below = state.sprite().layers().get(upper - 1);
    if (above.locked() || below.locked() || !above.visible() || !below.visible()) {
      throw new InputException(
          "a hidden or locked layer cannot be merged", "Show and unlock both layers first.");
    }
    List<Grid> merged =
        IntStream.range(0, below.cels().size())
            .mapToObj(f -> above.cels().get(f).over(below.cels().get(f)))
            .toList();
    List<Layer> layers = Lists.replaced(state.sprite().layers(), upper - 1, below.withCels(merged));
    return set(state, Lists.removed(layers, upper), upper - 1);
  }

  /** Empties the current layer in the selected frames. */
  public static EditState clearCels(EditState state) {
    return fillCels(state, Grid.clear(state.sprite().width(), state.sprite().height()));
  }

  /** Gives the current layer the current cel's picture in all the selected frames. */
  public static EditState repeatCel(EditState state) {
    return fillCels(state, current(state).cels().get(state.focus().frame()));
  }

  private static EditState fillCels(EditState state, Grid cel) {
    requireUnlocked(state);
    List<Grid> cels = new ArrayList<>(current(state).cels());
    state.focus().frames().forEach(frame -> cels.set(frame, cel));
    return change(state, state.focus().layer(), layer -> layer.withCels(cels));
  }

  private static void requireUnlocked(EditState state) {
    if (current(state).locked()) {
      throw new InputException("the layer is locked", "Unlock it first.");
    }
  }

  /** Why the current layer may not be drawn on, if it may not. */
  public static Optional<String> obstacle(EditState state) {
    Layer layer = current(state);
    if (layer.visible() && !layer.locked()) {
      return Optional.empty();
    }
    return Optional.of(
        "\""
            + layer.name()
            + (layer.locked() ? "\" is locked: unlock" : "\" is hidden: show")
            + " it to draw on it");
  }

  /** Changes the selection in the current cel, or in every cel, but never on a locked layer. */
  public static EditState paint(EditState state, boolean everyCel, UnaryOperator<Sheet> change) {
    if (!everyCel) {
      requireUnlocked(state);
    }
    Focus focus = state.focus();
    UnaryOperator<Grid> paint =
        cel ->
            change
                .apply(new Sheet(cel, Selection.of(focus.selection().mask()), Grid.CLEAR))
                .cells();
    Sprite sprite = state.sprite();
    return state.with(
        everyCel
            ? sprite.withLayers(
                sprite.layers().stream()
                    .map(
                        layer ->
                            layer.locked()
                                ? layer
                                : layer.withCels(layer.cels().stream().map(paint).toList()))
                    .toList())
            : sprite.withCel(
                focus.layer(),
                focus.frame(),
                paint.apply(sprite.cel(focus.layer(), focus.frame()))));
  }

  private static Layer current(EditState state) {
    return state.sprite().layers().get(state.focus().layer());
  }

  private static EditState set(EditState state, List<Layer> layers, int focused) {
    return state
        .with(state.sprite().withLayers(layers))
        .withFocus(state.focus().withLayer(focused));
  }
}
