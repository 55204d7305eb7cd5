package pixrom.board;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.model.Limits;
import pixrom.model.Sprite;

/** Looks for the smallest changes to some sprites with which they fit a board. */
final class AlternativeSearch {
  /** The widest index that is offered to a picture whose own colours are too many. */
  private static final int MOST_REDUCED_BITS = 8;

  private final Board board;
  private final Demand demand;

  /** Each sprite's index width is remembered, since finding it takes a pass over its pixels. */
  private final Map<Sprite, Integer> indexBits = new IdentityHashMap<>();

  AlternativeSearch(Board board, Demand demand) {
    this.board = board;
    this.demand = demand;
  }

  /** One alternative at full size and one smaller, where each exists. */
  List<Alternative> find() {
    Optional<Alternative> fullSize = indexed(1).or(this::withFewerColors);
    return Stream.concat(fullSize.stream(), leastShrunk().stream()).toList();
  }

  private Optional<Alternative> leastShrunk() {
    return IntStream.iterate(2, shrink -> shrink <= Limits.MAX_SCALE, shrink -> 2 * shrink)
        .mapToObj(shrink -> direct(shrink).or(() -> indexed(shrink)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Alternative> direct(int shrink) {
    List<MemorySize> memories = new ArrayList<>(demand.fixed());
    demand.sprites().forEach(sprite -> memories.add(shrunk(sprite, shrink, demand.pixelBits())));
    return fitting(memories).map(cost -> new Alternative(false, shrink, OptionalInt.empty(), cost));
  }

  private Optional<Alternative> indexed(int shrink) {
    return indexedCost(shrink, Integer.MAX_VALUE)
        .map(cost -> new Alternative(true, shrink, OptionalInt.empty(), cost));
  }

  private Optional<Alternative> withFewerColors() {
    for (int bits = MOST_REDUCED_BITS; bits > 0; bits--) {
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
      int bits = Math.min(mostBits, indexBitsOf(sprite));
      memories.add(shrunk(sprite, shrink, bits));
      if (demand.palettesInBlocks()) {
        memories.add(new MemorySize(1 << bits, demand.pixelBits()));
      }
    }
    return fitting(memories);
  }

  private int indexBitsOf(Sprite sprite) {
    return indexBits.computeIfAbsent(
        sprite, each -> PixelCoding.of(each, PixelFormat.INDEX, Transparency.BLACK).bits());
  }

  private Optional<Cost> fitting(List<MemorySize> memories) {
    return Optional.of(Cost.of(board, memories)).filter(Cost::fits);
  }

  private static MemorySize shrunk(Sprite sprite, int shrink, int pixelBits) {
    long width = (sprite.width() + shrink - 1) / shrink;
    long height = (sprite.height() + shrink - 1) / shrink;
    return new MemorySize(width * height * sprite.frameCount(), pixelBits);
  }
}
