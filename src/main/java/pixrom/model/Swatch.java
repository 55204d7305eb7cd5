package pixrom.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One entry of a palette.
 *
 * @param name any text; exporters make it a legal identifier
 * @param transparent whether the entry only holds the index that indexed files use for "no colour".
 *     No pixel refers to such an entry: a pixel with no colour is {@link Grid#CLEAR}.
 * @param swapped by the name of each of its palette's swaps that changes it, its colour there. The
 *     entry holds these so that they go wherever it does.
 */
public record Swatch(String name, Rgb444 color, boolean transparent, Map<String, Rgb444> swapped) {
  public Swatch {
    swapped = Map.copyOf(swapped);
  }

  /** An entry that no swap changes. */
  public Swatch(String name, Rgb444 color, boolean transparent) {
    this(name, color, transparent, Map.of());
  }

  /** An opaque entry. */
  public Swatch(String name, Rgb444 color) {
    this(name, color, false);
  }

  public Swatch withName(String newName) {
    return new Swatch(newName, color, transparent, swapped);
  }

  public Swatch withColor(Rgb444 newColor) {
    return new Swatch(name, newColor, transparent, swapped);
  }

  /** The plain entry that a swap shows in this one's place. No swap has the empty name. */
  public Swatch in(String swap) {
    return new Swatch(name, swapped.getOrDefault(swap, color), transparent);
  }

  /** This entry with another colour in a swap. Given its own colour, it follows that again. */
  public Swatch withColorIn(String swap, Rgb444 newColor) {
    Map<String, Rgb444> changed = new HashMap<>(swapped);
    changed.compute(swap, (any, old) -> newColor.equals(color) ? null : newColor);
    return new Swatch(name, color, transparent, changed);
  }

  /** This entry without its colours in any swaps but these. */
  Swatch keeping(List<String> swaps) {
    if (swapped.isEmpty() || swaps.containsAll(swapped.keySet())) {
      return this;
    }
    Map<String, Rgb444> kept = new HashMap<>(swapped);
    kept.keySet().retainAll(swaps);
    return new Swatch(name, color, transparent, kept);
  }
}
