package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import pixrom.model.InputException;
import pixrom.syntax.Refusal;
import pixrom.syntax.lucid.LucidExpression;

/**
 * Learns a ROM's glyph size and bit order from the line that picks a pixel, such as {@code color =
 * font[(row << 3) + col]}. A ROM that its owner has turned round is then read as it shows.
 */
final class IndexFormula {
  private static final int USUAL_PORT_BITS = 3;

  private final LucidSource source;
  private final List<LucidExpression> written = new ArrayList<>();
  private final List<Integer> sizes;

  private IndexFormula(LucidSource source, LucidExpression.Select indexing, List<Integer> sizes) {
    this.source = source;
    this.sizes = sizes;
    LucidExpression whole = indexing;
    while (whole instanceof LucidExpression.Select select && select.mark().isEmpty()) {
      written.add(0, select.first());
      whole = select.whole();
    }
    if (!(whole instanceof LucidExpression.Name)) {
      written.clear();
    }
  }

  /** The coding that the source uses for a signal, if it says, in a way that can be followed. */
  static Optional<GlyphCoding> coding(LucidSource source, String signal) {
    try {
      return source
          .firstIndexing(signal)
          .flatMap(indexing -> new IndexFormula(source, indexing, source.sizes(signal)).solve());
    } catch (InputException | Refusal e) {
      return Optional.empty();
    }
  }

  private Optional<GlyphCoding> solve() {
    int bits = sizes.stream().reduce(1, (a, b) -> Math.min(a * b, LucidSource.MAX_WIDTH));
    int origin = bit(0, 0);
    int rowStep = bit(1, 0) - origin;
    int colStep = bit(0, 1) - origin;
    if (rowStep == 0 || colStep == 0) {
      return Optional.empty();
    }
    int width = Math.abs(colStep) == 1 ? Math.abs(rowStep) : bits / Math.abs(colStep);
    GlyphCoding coding =
        new GlyphCoding(width, bits / Math.max(1, width), origin, rowStep, colStep);
    BitSet used = new BitSet();
    for (int i = 0; i < coding.bits(); i++) {
      int bit = bit(i / width, i % width);
      if (bit != coding.bit(i / width, i % width)) {
        return Optional.empty();
      }
      used.set(bit);
    }
    return used.nextClearBit(0) == bits ? Optional.of(coding) : Optional.empty();
  }

  private int bit(int row, int col) {
    define("row", row);
    define("col", col);
    List<Integer> indices = source.counts(written);
    if (indices.size() != sizes.size()) {
      return 0;
    }
    int bit = 0;
    for (int i = 0; i < sizes.size(); i++) {
      bit = Math.min(bit * sizes.get(i) + indices.get(i), LucidSource.MAX_WIDTH);
    }
    return bit;
  }

  private void define(String port, int value) {
    int width = source.sizes(port).stream().findFirst().orElse(USUAL_PORT_BITS);
    source.values().assume(port, Math.max(1, width), value);
  }
}
