package pixrom.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Named colours in the order that exports use.
 *
 * @param name empty for a sprite's own palette. A palette with a name is an item of the project,
 *     and every sprite whose palette has that name shares it.
 * @param swaps the names of other ways to colour the same pixels, such as a red and a blue enemy.
 *     Hardware numbers them from 1, and the entries' own colours are 0.
 */
public record Palette(String name, List<Swatch> swatches, List<String> swaps) implements Item {
  /** In place of a swap's name, the entries' own colours. */
  public static final String NO_SWAP = "";

  public Palette {
    Limits.checkRange("the number of colours", swatches.size(), 0, Limits.MAX_COLORS);
    swaps = List.copyOf(swaps);
    checkSwaps(swaps);
    List<Swatch> kept = new ArrayList<>(swatches.size());
    for (Swatch swatch : swatches) {
      kept.add(swatch.keeping(swaps));
    }
    swatches = List.copyOf(kept);
  }

  /** A palette with no swaps. */
  public Palette(String name, List<Swatch> swatches) {
    this(name, swatches, List.of());
  }

  private static void checkSwaps(List<String> swaps) {
    Limits.checkRange("the number of swaps", swaps.size(), 0, Limits.MAX_SWAPS);
    for (String swap : swaps) {
      if (swap.isBlank()) {
        throw new InputException("a swap needs a name", "Give it one, such as blue.");
      } else if (swaps.indexOf(swap) != swaps.lastIndexOf(swap)) {
        throw new InputException("two swaps are called \"" + swap + "\"", "Give one another name.");
      }
    }
  }

  /** A palette for one sprite. */
  public static Palette of(List<Swatch> swatches) {
    return new Palette("", swatches);
  }

  /** A palette for one sprite, with each colour called after the nearest plain colour name. */
  public static Palette ofColors(List<Rgb444> colors) {
    ColorNames names = new ColorNames();
    List<Swatch> swatches = new ArrayList<>();
    for (Rgb444 color : colors) {
      swatches.add(new Swatch(names.next(color), color));
    }
    return of(swatches);
  }

  @Override
  public Kind kind() {
    return Kind.PALETTE;
  }

  @Override
  public List<Reference> uses() {
    return List.of();
  }

  @Override
  public Optional<Palette> colors() {
    return Optional.of(this);
  }

  @Override
  public Palette withName(String newName) {
    return new Palette(newName, swatches, swaps);
  }

  public Palette withSwatches(List<Swatch> newSwatches) {
    return new Palette(name, newSwatches, swaps);
  }

  /** The entries lose their colours in any swap that is left out. */
  public Palette withSwaps(List<String> newSwaps) {
    return new Palette(name, swatches, newSwaps);
  }

  /** The number by which hardware knows a swap; 0 if there is none of that name. */
  public int swapNumber(String swap) {
    return swaps.indexOf(swap) + 1;
  }

  /** The name of the swap with a number; {@link #NO_SWAP} if there is none. */
  public String swapName(int number) {
    return number >= 1 && number <= swaps.size() ? swaps.get(number - 1) : NO_SWAP;
  }

  /** The palette, with no swaps, that one of this one's shows. */
  public Palette in(String swap) {
    return swaps.isEmpty()
        ? this
        : new Palette(name, swatches.stream().map(swatch -> swatch.in(swap)).toList());
  }

  /** This palette with one more colour at its end, under a plain name that is still free. */
  public Palette plus(Rgb444 color) {
    return withSwatches(
        Lists.appended(swatches, new Swatch(ColorNames.beside(swatches).next(color), color)));
  }

  public boolean isShared() {
    return !name.isEmpty();
  }

  public int size() {
    return swatches.size();
  }

  public Swatch get(int index) {
    return swatches.get(index);
  }

  /** The first opaque entry of exactly this colour. */
  public OptionalInt indexOf(Rgb444 color) {
    return IntStream.range(0, size())
        .filter(i -> !get(i).transparent() && get(i).color().equals(color))
        .findFirst();
  }

  /** The entry that stands for "no colour" in indexed files, if there is one. */
  public OptionalInt transparentIndex() {
    return IntStream.range(0, size()).filter(i -> get(i).transparent()).findFirst();
  }

  /** Each entry as 32-bit ARGB; a transparent one is 0. */
  public int[] argb() {
    return swatches.stream().mapToInt(s -> s.transparent() ? 0 : s.color().argb()).toArray();
  }
}
