package pixrom.board;

import java.util.List;
import java.util.Optional;
import pixrom.model.Sprite;

/**
 * The memories that something needs, before a board is chosen.
 *
 * @param sprites those that the memories hold, and which could be stored more cheaply
 * @param pixelBits the bits that each of their pixels now takes
 * @param fixed the memories that would remain as they are if so
 * @param palettesInBlocks whether an indexed sprite's palette takes block RAM too, as in a kit
 */
public record Demand(
    List<MemorySize> memories,
    List<Sprite> sprites,
    int pixelBits,
    List<MemorySize> fixed,
    boolean palettesInBlocks) {
  /** One memory that cannot be made smaller. */
  public static Demand of(MemorySize memory) {
    return new Demand(List.of(memory), List.of(), 0, List.of(memory), false);
  }

  /** Sprites at a pixel a word. */
  public static Demand of(List<Sprite> sprites, int pixelBits) {
    List<MemorySize> memories =
        sprites.stream().map(sprite -> MemorySize.of(sprite, pixelBits)).toList();
    return new Demand(memories, sprites, pixelBits, List.of(), false);
  }

  public long bits() {
    return memories.stream().mapToLong(MemorySize::bits).sum();
  }

  public double blocks(BlockRam ram) {
    return memories.stream().mapToDouble(ram::blocksFor).sum();
  }

  public Cost on(Board board) {
    return Cost.of(board, memories);
  }

  /** If it does not fit: what is needed, what there is, and what would fit. */
  public Optional<String> warning(String subject, Board board) {
    Cost cost = on(board);
    if (cost.fits()) {
      return Optional.empty();
    }
    return Optional.of(cost.warning(subject, alternativesOn(board)));
  }

  List<Alternative> alternativesOn(Board board) {
    return new AlternativeSearch(board, this).find();
  }
}
