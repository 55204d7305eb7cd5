package pixrom.board;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.edit.tiles.TileCut;
import pixrom.edit.tiles.TileSizes;
import pixrom.edit.tiles.Tiling;
import pixrom.memory.CellCoding;
import pixrom.memory.Layout;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.model.Limits;
import pixrom.model.Sprite;
import pixrom.model.Tileset;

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

  /**
   * Those that lose nothing, and then one with fewer colours and one smaller, where each exists.
   */
  List<Alternative> find() {
    Optional<Alternative> indexed = indexed(1);
    Optional<Alternative> fewer = indexed.isPresent() ? Optional.empty() : withFewerColors();
    return Stream.of(indexed, tiled(), fewer, leastShrunk()).flatMap(Optional::stream).toList();
  }

  /** Each sprite that repeats itself as a map, in its own colours if that is enough. */
  private Optional<Alternative> tiled() {
    List<Tiling> tilings = new ArrayList<>();
    List<Sprite> whole = new ArrayList<>();
    for (Sprite sprite : demand.sprites()) {
      MemorySize indices = shrunk(sprite, 1, indexBitsOf(sprite));
      // A small sprite saves no block, and a picture that tiles do not halve is not made of them.
      Optional<Tiling> cut =
          board.ram().blocksFor(shrunk(sprite, 1, demand.pixelBits())) <= 1
              ? Optional.empty()
              : TileSizes.cheapest(
                  TileCut.Raw.of(sprite.withName(sprite.name() + " map")),
                  Math.min(board.ramBits(), indices.bits() / 2));
      cut.ifPresentOrElse(tilings::add, () -> whole.add(sprite));
    }
    return tilings.isEmpty()
        ? Optional.empty()
        : tiled(tilings, whole, false).or(() -> tiled(tilings, whole, true));
  }

  private Optional<Alternative> tiled(List<Tiling> tilings, List<Sprite> whole, boolean indexed) {
    List<MemorySize> memories = new ArrayList<>(demand.fixed());
    whole.forEach(
        sprite ->
            addPixels(
                memories,
                sprite,
                (long) sprite.width() * sprite.height() * sprite.frameCount(),
                indexed));
    for (Tiling cut : tilings) {
      Tileset tiles = cut.tiles();
      memories.add(MemorySize.of(Layout.of(cut.map(), CellCoding.of(cut.map()))));
      addPixels(
          memories,
          tiles.asSprite(),
          (long) tiles.size() * tiles.tileWidth() * tiles.tileHeight(),
          indexed);
    }
    return fitting(memories)
        .map(cost -> new Alternative(indexed, 1, OptionalInt.empty(), tilings, cost));
  }

  private void addPixels(List<MemorySize> memories, Sprite colored, long count, boolean indexed) {
    memories.add(new MemorySize(count, indexed ? indexBitsOf(colored) : demand.pixelBits()));
    if (indexed && demand.palettesInBlocks()) {
      memories.add(new MemorySize(1 << indexBitsOf(colored), demand.pixelBits()));
    }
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
