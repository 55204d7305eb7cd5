package pixrom.board;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.model.Limits;
import pixrom.model.Sprite;

/**
 * A cheaper way to store pictures that do not fit a board.
 *
 * @param indexed whether pixels become palette indices
 * @param shrink what each side is divided by; the picture is then drawn at this scale
 * @param colorLimit how few colours the pictures must be reduced to, if they have too many
 */
public record Alternative(boolean indexed, int shrink, OptionalInt colorLimit, Cost cost) {
  private static final int MOST_INDEX_BITS = 8;

  /**
   * What would fit in place of these sprites: indexed colour, and the least shrinking that is
   * enough. Their palettes are taken to be logic.
   *
   * @param others memories that must fit beside them
   */
  public static List<Alternative> toFit(
      Board board, List<Sprite> sprites, int pixelBits, List<MemorySize> others) {
    return toFit(board, new Demand(List.of(), sprites, pixelBits, others, false));
  }

  static List<Alternative> toFit(Board board, Demand demand) {
    Search search = new Search(board, demand, new IdentityHashMap<>());
    Optional<Alternative> indexed = search.indexed(1).or(search::withFewerColors);
    Optional<Alternative> smaller = Optional.empty();
    for (int shrink = 2; smaller.isEmpty() && shrink <= Limits.MAX_SCALE; shrink *= 2) {
      smaller = search.direct(shrink);
      smaller = smaller.isPresent() ? smaller : search.indexed(shrink);
    }
    return Stream.concat(indexed.stream(), smaller.stream()).toList();
  }

  /** Such as "half the size drawn at 2x (28.5 of 50 RAMB36 blocks)". */
  public String describe() {
    List<String> steps = new ArrayList<>();
    if (shrink > 1) {
      steps.add(
          (shrink == 2 ? "half" : "1/" + shrink + " of") + " the size drawn at " + shrink + "x");
    }
    if (indexed) {
      steps.add("indexed colour");
    }
    String limit =
        colorLimit.isPresent() ? " reduced to " + colorLimit.getAsInt() + " colours" : "";
    return String.join(" in ", steps) + limit + " (" + cost.blocksText() + ")";
  }

  /**
   * @param knownBits remembers each sprite's index width, which takes a pass over its pixels
   */
  private record Search(Board board, Demand demand, Map<Sprite, Integer> knownBits) {
    Optional<Alternative> direct(int shrink) {
      List<MemorySize> memories = new ArrayList<>(demand.fixed());
      demand.sprites().forEach(sprite -> memories.add(shrunk(sprite, shrink, demand.pixelBits())));
      return fitting(memories)
          .map(cost -> new Alternative(false, shrink, OptionalInt.empty(), cost));
    }

    Optional<Alternative> indexed(int shrink) {
      return indexedCost(shrink, Integer.MAX_VALUE)
          .map(cost -> new Alternative(true, shrink, OptionalInt.empty(), cost));
    }

    Optional<Alternative> withFewerColors() {
      for (int bits = MOST_INDEX_BITS; bits > 0; bits--) {
        Optional<Cost> cost = indexedCost(1, bits);
        if (cost.isPresent()) {
          return Optional.of(new Alternative(true, 1, OptionalInt.of(1 << bits), cost.get()));
        }
      }
      return Optional.empty();
    }

    private Optional<Cost> indexedCost(int shrink, int mostBits) {
      List<MemorySize> memories = new ArrayList<>(demand.fixed());
      for (Sprite sprite : demand.sprites()) {
        int bits = Math.min(mostBits, knownBits.computeIfAbsent(sprite, Search::indexBits));
        memories.add(shrunk(sprite, shrink, bits));
        if (demand.palettesInBlocks()) {
          memories.add(new MemorySize(1 << bits, demand.pixelBits()));
        }
      }
      return fitting(memories);
    }

    private Optional<Cost> fitting(List<MemorySize> memories) {
      return Optional.of(Cost.of(board, memories)).filter(Cost::fits);
    }

    private static MemorySize shrunk(Sprite sprite, int shrink, int pixelBits) {
      long width = (sprite.width() + shrink - 1) / shrink;
      long height = (sprite.height() + shrink - 1) / shrink;
      return new MemorySize(width * height * sprite.frameCount(), pixelBits);
    }

    private static int indexBits(Sprite sprite) {
      return PixelCoding.of(sprite, PixelFormat.INDEX, Transparency.BLACK).bits();
    }
  }
}
