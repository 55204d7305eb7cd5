package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array that is given a cell at a time, by assignments or by the branches of a case. */
final class SparseTable {
  /** Fewer entries than this are logic, not a picture, unless an array is declared for them. */
  static final int LEAST_ENTRIES = 4;

  private final List<Entry> entries = new ArrayList<>();
  private ConstantValue.@Nullable Bits fallback;

  /** In a table of one dimension, the row is -1. */
  private record Entry(int row, int column, ConstantValue.Bits value) {}

  void put(int row, int column, ConstantValue.Bits value) {
    entries.add(new Entry(row, column, value));
  }

  /** Sets what the cells that are not given hold. */
  void setFallback(ConstantValue.Bits value) {
    fallback = value;
  }

  int size() {
    return entries.size();
  }

  /**
   * The table, as large as it is declared, or else as its entries need.
   *
   * @param firstWins whether the first entry for a cell counts, as in a case, and not the last
   */
  Table table(Declaration declaration, boolean firstWins, Findings findings) {
    int rows = entries.stream().mapToInt(Entry::row).max().orElseThrow() + 1;
    int columns = entries.stream().mapToInt(Entry::column).max().orElseThrow() + 1;
    List<Integer> shape = shape(declaration, rows == 0 ? List.of(columns) : List.of(rows, columns));
    int width = shape.get(shape.size() - 1);
    @Nullable ConstantValue[] cells = new ConstantValue[findings.reserve(declaration, shape)];
    for (Entry entry : entries) {
      int at = Math.max(0, entry.row()) * width + entry.column();
      cells[at] = firstWins && cells[at] != null ? cells[at] : entry.value();
    }
    long gaps = Arrays.stream(cells).filter(Objects::isNull).count();
    if (gaps > 0 && fallback == null) {
      findings.warn(
          declaration,
          "gives no value to " + gaps + " of its " + cells.length + " words, which are 0 here.");
    }
    ConstantValue rest = fallback == null ? ConstantValue.Bits.of(0) : fallback;
    boolean open =
        declaration.ranges().isEmpty() && fallback != null && fallback.number().signum() == 0;
    return new Table(
        declaration,
        shape,
        Arrays.stream(cells).map(cell -> cell == null ? rest : cell).toList(),
        open);
  }

  private static List<Integer> shape(Declaration declaration, List<Integer> needed) {
    List<Range> ranges = declaration.ranges();
    if (ranges.size() != needed.size() || ranges.stream().anyMatch(Range::isOpen)) {
      return needed;
    }
    List<Integer> declared = ranges.stream().map(range -> range.low() + range.length()).toList();
    for (int i = 0; i < needed.size(); i++) {
      if (needed.get(i) > declared.get(i)) {
        throw declaration.error(
            "a value goes to index " + (needed.get(i) - 1) + ", outside " + declaration.name(),
            "Correct the index, or the declaration.");
      }
    }
    return declared;
  }
}
