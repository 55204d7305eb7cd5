package pixrom.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.model.ColorNames;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.Painting;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;

/**
 * Changes to the palette in use: the selected sprite's, or the selected palette item. When entries
 * change places, every sprite that shares the palette is renumbered, so that no picture changes.
 */
public final class PaletteEdits {
  /** The orders that a palette can be sorted in. */
  public enum Order {
    BRIGHTNESS,
    HUE,
    NAME
  }

  private PaletteEdits() {}

  /** The palette in use, if the selected item has one. */
  public static Optional<Palette> paletteOf(EditState state) {
    return state.painting().map(Painting::palette).or(() -> state.item().flatMap(Item::colors));
  }

  static Palette palette(EditState state) {
    return paletteOf(state).orElseThrow();
  }

  private static Painting painting(EditState state) {
    return state.painting().orElseThrow();
  }

  /** The sprites and tilesets that draw with the palette in use. */
  static List<Painting> users(EditState state) {
    Palette palette = palette(state);
    return palette.isShared()
        ? state.project().all(Painting.class).stream()
            .filter(user -> user.palette().name().equals(palette.name()))
            .toList()
        : List.of(painting(state));
  }

  /** The entries that some pixel uses, in any layer, frame or sharing sprite. */
  public static BitSet used(EditState state) {
    BitSet used = new BitSet();
    Set<Grid> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Painting painted : users(state)) {
      painted.cels().filter(seen::add).forEach(cel -> used.or(cel.values()));
    }
    used.clear(Grid.CLEAR);
    return used;
  }

  static EditState set(EditState state, Palette palette) {
    return state.with(palette.isShared() ? palette : painting(state).withPalette(palette));
  }

  /** Renames or recolours an entry. */
  public static EditState change(EditState state, int index, UnaryOperator<Swatch> change) {
    Palette palette = palette(state);
    return set(
        state,
        palette.withSwatches(
            Lists.replaced(palette.swatches(), index, change.apply(palette.get(index)))));
  }

  /**
   * Gives an entry another colour. A name that was made from its old colour follows the new one.
   */
  public static EditState recolour(EditState state, int index, Rgb444 color) {
    Palette palette = palette(state);
    Swatch old = palette.get(index);
    String plain = ColorNames.nearest(old.color());
    boolean outdated =
        old.name().matches(plain + "\\d*") && !plain.equals(ColorNames.nearest(color));
    String name = outdated ? ColorNames.beside(palette.swatches()).next(color) : old.name();
    return change(state, index, swatch -> swatch.withColor(color).withName(name));
  }

  /** Adds a colour at the end. */
  public static EditState add(EditState state, Rgb444 color) {
    return set(state, palette(state).plus(color));
  }

  /** Adds, at the end, each of these colours that the palette lacks. Names are kept where free. */
  public static EditState addMissing(EditState state, List<Swatch> wanted) {
    Palette palette = palette(state);
    List<Swatch> swatches = new ArrayList<>(palette.swatches());
    Set<Rgb444> present =
        swatches.stream()
            .filter(s -> !s.transparent())
            .map(Swatch::color)
            .collect(Collectors.toCollection(HashSet::new));
    ColorNames names = ColorNames.beside(swatches);
    for (Swatch swatch : wanted) {
      if (!swatch.transparent() && present.add(swatch.color())) {
        swatches.add(
            names.claim(swatch.name()) ? swatch : swatch.withName(names.next(swatch.color())));
      }
    }
    return set(state, palette.withSwatches(swatches));
  }

  /**
   * Inserts, after the earlier of two entries, up to {@code steps} colours that lead to the other.
   */
  public static EditState ramp(
      EditState state, int one, int other, int steps, UnaryOperator<Rgb444> snap) {
    Palette palette = palette(state);
    int first = Math.min(one, other);
    Rgb444 from = palette.get(first).color();
    Rgb444 to = palette.get(Math.max(one, other)).color();
    ColorNames names = ColorNames.beside(palette.swatches());
    List<Swatch> between =
        IntStream.rangeClosed(1, steps)
            .mapToObj(step -> snap.apply(mix(from, to, (double) step / (steps + 1))))
            .filter(color -> !color.equals(from) && !color.equals(to))
            .distinct()
            .map(color -> new Swatch(names.next(color), color))
            .toList();
    List<Swatch> swatches = new ArrayList<>(palette.swatches());
    swatches.addAll(first + 1, between);
    return renumber(state, swatches, index -> index > first ? index + between.size() : index);
  }

  private static Rgb444 mix(Rgb444 from, Rgb444 to, double share) {
    IntBinaryOperator channel = (a, b) -> (int) Math.round(a + (b - a) * share);
    return Rgb444.of(
        channel.applyAsInt(from.red(), to.red()),
        channel.applyAsInt(from.green(), to.green()),
        channel.applyAsInt(from.blue(), to.blue()));
  }

  /** Removes an entry; its pixels take another entry, or {@link Grid#CLEAR}. */
  public static EditState remove(EditState state, int index, int replacement) {
    return renumber(
        state,
        Lists.removed(palette(state).swatches(), index),
        old -> {
          int kept = old == index ? replacement : old;
          return kept > index && kept != Grid.CLEAR ? kept - 1 : kept;
        });
  }

  /** Removes the colours that no pixel uses. A transparent entry stays. */
  public static EditState removeUnused(EditState state) {
    Palette palette = palette(state);
    BitSet used = used(state);
    return reorder(
        state,
        indices(palette).stream()
            .filter(i -> used.get(i) || palette.get(i).transparent())
            .toList());
  }

  public static EditState move(EditState state, int from, int to) {
    return reorder(state, Lists.moved(indices(palette(state)), from, to));
  }

  public static EditState sort(EditState state, Order order) {
    Palette palette = palette(state);
    Comparator<Swatch> brightness =
        Comparator.comparingInt(
            s -> 30 * s.color().red() + 59 * s.color().green() + 11 * s.color().blue());
    Comparator<Swatch> comparator =
        switch (order) {
          case BRIGHTNESS -> brightness;
          case HUE ->
              Comparator.<Swatch>comparingInt(swatch -> hueSector(swatch.color()))
                  .thenComparing(brightness);
          case NAME -> Comparator.comparing(Swatch::name, String.CASE_INSENSITIVE_ORDER);
        };
    return reorder(
        state,
        indices(palette).stream().sorted(Comparator.comparing(palette::get, comparator)).toList());
  }

  /** Which twelfth of the colour wheel a colour is in, from red; greys come before them all. */
  private static int hueSector(Rgb444 color) {
    double x = 2.0 * color.red() - color.green() - color.blue();
    double y = Math.sqrt(3) * (color.green() - color.blue());
    return x == 0 && y == 0 ? -1 : Math.floorMod(Math.round(Math.atan2(y, x) * 6 / Math.PI), 12);
  }

  /** Makes the selected sprite's palette an item of the project, for other sprites to share. */
  public static EditState share(EditState state) {
    Painting painted = painting(state);
    return state.with(
        painted.withPalette(
            painted.palette().withName(state.project().freeName(painted.name() + " palette"))));
  }

  /** Gives the selected sprite a copy of its palette for itself. */
  public static EditState unshare(EditState state) {
    return state.with(painting(state).withPalette(painting(state).palette().withName("")));
  }

  /**
   * Moves the selected sprite to another palette, which gains any colour in use, and any swap, that
   * it lacks.
   */
  public static EditState adopt(EditState state, Palette palette) {
    Painting painted = painting(state);
    BitSet used = used(unshare(state));
    List<Swatch> needed = used.stream().mapToObj(painted.palette()::get).toList();
    EditState grown = addMissing(state.with(painted.withPalette(palette)), needed);
    // It starts from the first state, where the things in scenes still have their swaps.
    return state.with(SwapEdits.carry(painted, used, painting(grown).palette()));
  }

  /** From one palette's indices to those of the same colours in another, preferring equal names. */
  public static IntUnaryOperator mapping(Palette from, Palette to) {
    Map<Swatch, Integer> same = new HashMap<>();
    Map<Rgb444, Integer> alike = new HashMap<>();
    for (int i = 0; i < to.size(); i++) {
      if (!to.get(i).transparent()) {
        same.putIfAbsent(to.get(i).in(Palette.NO_SWAP), i);
        alike.putIfAbsent(to.get(i).color(), i);
      }
    }
    int[] table =
        from.swatches().stream()
            .mapToInt(
                s ->
                    same.getOrDefault(
                        s.in(Palette.NO_SWAP), alike.getOrDefault(s.color(), Grid.CLEAR)))
            .toArray();
    return index -> index == Grid.CLEAR ? Grid.CLEAR : table[index];
  }

  private static List<Integer> indices(Palette palette) {
    return IntStream.range(0, palette.size()).boxed().toList();
  }

  /** Keeps these entries, in this order. */
  private static EditState reorder(EditState state, List<Integer> order) {
    Palette palette = palette(state);
    int[] newIndex = new int[palette.size()];
    for (int i = 0; i < order.size(); i++) {
      newIndex[order.get(i)] = i;
    }
    return renumber(state, order.stream().map(palette::get).toList(), index -> newIndex[index]);
  }

  private static EditState renumber(
      EditState state, List<Swatch> swatches, IntUnaryOperator newIndex) {
    Palette palette = palette(state).withSwatches(swatches);
    EditState result = set(state, palette);
    for (Painting painted : users(state)) {
      result =
          result.with(
              painted
                  .mapCels(
                      cel ->
                          cel.map(
                              index -> index == Grid.CLEAR ? index : newIndex.applyAsInt(index)))
                  .withPalette(palette));
    }
    return result;
  }
}
