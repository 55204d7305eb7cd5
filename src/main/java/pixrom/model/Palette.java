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
 */
public record Palette(String name, List<Swatch> swatches) implements Item {
  public Palette {
    Limits.checkRange("the number of colours", swatches.size(), 0, Limits.MAX_COLORS);
    swatches = List.copyOf(swatches);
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
    return new Palette(newName, swatches);
  }

  public Palette withSwatches(List<Swatch> newSwatches) {
    return new Palette(name, newSwatches);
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
