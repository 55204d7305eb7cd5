package pixrom.board;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import pixrom.video.Units;

/**
 * What some memories take of a board's block RAM.
 *
 * @param bits what they hold
 * @param blocks what they occupy
 */
public record Cost(Board board, long bits, double blocks) {
  /** Each memory gets blocks of its own. */
  public static Cost of(Board board, List<MemorySize> memories) {
    return new Cost(
        board,
        memories.stream().mapToLong(MemorySize::bits).sum(),
        memories.stream().mapToDouble(board.ram()::blocksFor).sum());
  }

  public boolean fits() {
    return blocks <= board.chip().ramBlocks();
  }

  /** Such as "0.5 of 50 RAMB36 blocks". */
  public String blocksText() {
    return Units.decimal(blocks, 1)
        + " of "
        + board.chip().ramBlocks()
        + " "
        + board.ram()
        + " blocks";
  }

  /** Such as "1,872 bits, 0.5 of 50 RAMB36 blocks on the Basys 3". */
  public String summary() {
    return String.format(Locale.ROOT, "%,d bits, %s on the %s", bits, blocksText(), board.title());
  }

  /** For a cost that does not fit: what is needed, what there is, and what would fit instead. */
  public String warning(String subject, List<Alternative> alternatives) {
    String shortfall =
        String.format(
            Locale.ROOT,
            "%s does not fit the %s: it needs %,d bits in %s %s blocks, and the board has %,d bits in %d.",
            subject,
            board.title(),
            bits,
            Units.decimal(blocks, 1),
            board.ram(),
            board.ramBits(),
            board.chip().ramBlocks());
    return alternatives.isEmpty()
        ? shortfall
        : alternatives.stream()
            .map(Alternative::describe)
            .collect(Collectors.joining("; or ", shortfall + " This would fit: ", "."));
  }
}
