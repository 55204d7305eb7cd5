package pixrom.workspace;

import java.util.List;
import java.util.Optional;
import pixrom.board.Alternative;
import pixrom.board.Board;
import pixrom.board.Cost;
import pixrom.board.MemorySize;
import pixrom.format.Export;
import pixrom.memory.Memory;
import pixrom.memory.PixelCoding;
import pixrom.model.Project;
import pixrom.model.Sprite;

/**
 * What an export takes of a board's block RAM.
 *
 * @param alternatives what would fit, for one sprite that does not
 */
public record ExportCost(String subject, Cost cost, List<Alternative> alternatives) {
  /** Nothing for an export that is not a memory. */
  public static Optional<ExportCost> of(Export export, Project project, Board board) {
    List<Memory> memories = export.memories();
    if (memories.isEmpty()) {
      return Optional.empty();
    }
    Cost cost =
        Cost.of(
            board,
            memories.stream()
                .map(memory -> new MemorySize(memory.words().depth(), memory.words().wordBits()))
                .toList());
    List<Sprite> sprites =
        memories.stream()
            .flatMap(memory -> project.find(Sprite.class, memory.name()).stream())
            .toList();
    Optional<PixelCoding> coding = memories.get(0).coding();
    List<Alternative> alternatives =
        cost.fits() || coding.isEmpty() || sprites.size() < memories.size()
            ? List.of()
            : Alternative.toFit(board, sprites, coding.get().bits());
    return Optional.of(
        new ExportCost(
            memories.size() == 1 ? memories.get(0).name() : "The package", cost, alternatives));
  }

  /** What is needed, what there is and what would fit, if it does not fit. */
  public Optional<String> warning() {
    return cost.fits() ? Optional.empty() : Optional.of(cost.warning(subject, alternatives));
  }
}
