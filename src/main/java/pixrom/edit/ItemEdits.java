package pixrom.edit;

import java.util.List;
import java.util.stream.Stream;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.Project;

/** Renaming, copying, ordering and deleting the selected item. */
public final class ItemEdits {
  private ItemEdits() {}

  public static EditState rename(EditState state, String name) {
    return new EditState(
        state.project().renamed(state.focus().item(), name), state.focus().withItem(name));
  }

  /** Puts a copy after the item, and selects it. */
  public static EditState duplicate(EditState state) {
    Item item = state.item().orElseThrow();
    EditState added = state.adding(item.withName(item.name() + " copy"));
    return move(
        added, added.project().items().size() - 1, state.project().indexOf(item.name()) + 1);
  }

  public static EditState move(EditState state, int from, int to) {
    return state.withProject(
        state.project().withItems(Lists.moved(state.project().items(), from, to)));
  }

  /** Deletes the item, and selects its neighbour. */
  public static EditState delete(EditState state) {
    Project rest = state.project().without(state.focus().item());
    int next = Math.min(state.project().indexOf(state.focus().item()), rest.items().size() - 1);
    return next < 0 ? EditState.of(rest) : new EditState(rest, Focus.on(rest.items().get(next)));
  }

  /** What else would lose something if the item were deleted, in words. */
  public static List<String> dependants(EditState state) {
    Project project = state.project();
    Project rest = project.without(state.focus().item());
    Stream<String> items =
        project.items().stream()
            .filter(
                item ->
                    losesSomething(item)
                        && !item.name().equals(state.focus().item())
                        && !rest.items().contains(item))
            .map(item -> "the " + item.kind().word() + " \"" + item.name() + "\"");
    Stream<String> recipes =
        project.recipes().stream()
            .filter(recipe -> !rest.recipes().contains(recipe))
            .map(recipe -> "the export to " + recipe.path());
    return Stream.concat(items, recipes).toList();
  }

  /** Whether a deletion that touches this item costs it anything: a sprite keeps its colours. */
  private static boolean losesSomething(Item item) {
    return switch (item.kind()) {
      case FONT, SCREEN, SCENE, PALETTE, MAP -> true;
      case SPRITE, TILESET -> false;
    };
  }
}
