package pixrom.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.model.ColorNames;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.Painting;
import pixrom.model.Palette;
import pixrom.model.Recipe;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Swatch;

/** Changes to the swaps of the palette in use. The things that show a swap follow it. */
public final class SwapEdits {
  private SwapEdits() {}

  /**
   * Whether the selected item can have swaps: it is a sprite, or a palette that sprites can share.
   */
  public static boolean applyTo(EditState state) {
    return state.item(Sprite.class).isPresent() || state.item(Palette.class).isPresent();
  }

  /** The names of the selected item's swaps. */
  public static List<String> swapsOf(EditState state) {
    return applyTo(state) ? PaletteEdits.palette(state).swaps() : List.of();
  }

  /** Adds a swap at the end, under a free name, with the colours of another or of none. */
  public static EditState add(EditState state, String like) {
    Palette palette = PaletteEdits.palette(state);
    int number = palette.swaps().size() + 1;
    while (palette.swaps().contains("swap " + number)) {
      number++;
    }
    String name = "swap " + number;
    return PaletteEdits.set(
        state, copied(palette, like, name, Lists.appended(palette.swaps(), name)));
  }

  /** Gives an entry another colour in one swap. */
  public static EditState recolour(EditState state, String swap, int index, Rgb444 color) {
    return PaletteEdits.change(state, index, swatch -> swatch.withColorIn(swap, color));
  }

  /** Renames the swap with a number, in the palette, in scenes and in recipes. */
  public static EditState rename(EditState state, int number, String to) {
    Palette palette = PaletteEdits.palette(state);
    String from = palette.swapName(number);
    List<String> swaps = Lists.replaced(palette.swaps(), number - 1, to);
    List<String> users = PaletteEdits.users(state).stream().map(Item::name).toList();
    EditState renamed = PaletteEdits.set(state, copied(palette, from, to, swaps));
    for (Scene scene : state.project().all(Scene.class)) {
      renamed =
          renamed.with(
              scene.mapSprites(
                  placed ->
                      users.contains(placed.sprite()) && placed.look().swap().equals(from)
                          ? placed.withSwap(to)
                          : placed));
    }
    List<Recipe> recipes = new ArrayList<>(state.project().recipes());
    recipes.replaceAll(
        recipe ->
            recipe.items().stream()
                    .anyMatch(item -> users.contains(item) || item.equals(palette.name()))
                ? renamedIn(recipe, from, to)
                : recipe);
    return renamed.withProject(renamed.project().withRecipes(recipes));
  }

  private static Recipe renamedIn(Recipe recipe, String from, String to) {
    SortedMap<String, String> options = new TreeMap<>(recipe.options());
    options.replace(Recipe.SWAP, from, to);
    return new Recipe(recipe.format(), recipe.items(), recipe.path(), options);
  }

  /** Removes a swap. The things that showed it go back to their sprites' own colours. */
  public static EditState remove(EditState state, String swap) {
    Palette palette = PaletteEdits.palette(state);
    return PaletteEdits.set(
        state, palette.withSwaps(Lists.removed(palette.swaps(), palette.swaps().indexOf(swap))));
  }

  private static Palette copied(Palette palette, String from, String to, List<String> swaps) {
    return new Palette(
        palette.name(),
        palette.swatches().stream()
            .map(each -> each.withColorIn(to, each.in(from).color()))
            .toList(),
        swaps);
  }

  /**
   * Moves a picture to a palette that has the colours of its entries in use. That gains the swaps
   * that it lacks, and a second entry of one colour where those tell two apart.
   */
  static Painting carry(Painting painted, BitSet used, Palette to) {
    Palette from = painted.palette();
    List<String> gained = from.swaps().stream().filter(swap -> !to.swaps().contains(swap)).toList();
    int[] table = IntStream.range(0, from.size()).map(PaletteEdits.mapping(from, to)).toArray();
    List<Swatch> swatches = new ArrayList<>(to.swatches());
    ColorNames names = ColorNames.beside(swatches);
    Map<Integer, Swatch> firsts = new HashMap<>();
    for (int entry : used.stream().toArray()) {
      Swatch own = from.get(entry);
      Swatch first = firsts.computeIfAbsent(table[entry], index -> own);
      Swatch moved = swatches.get(table[entry]);
      for (String swap : gained) {
        moved = moved.withColorIn(swap, own.in(swap).color());
      }
      if (gained.stream().allMatch(swap -> first.in(swap).color().equals(own.in(swap).color()))) {
        swatches.set(table[entry], moved);
      } else {
        table[entry] = swatches.size();
        swatches.add(
            moved.withName(names.claim(own.name()) ? own.name() : names.next(own.color())));
      }
    }
    List<String> swaps = Stream.concat(to.swaps().stream(), gained.stream()).toList();
    return painted
        .mapCels(cel -> cel.map(index -> index == Grid.CLEAR ? Grid.CLEAR : table[index]))
        .withPalette(new Palette(to.name(), swatches, swaps));
  }
}
