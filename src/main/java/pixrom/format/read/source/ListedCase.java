package pixrom.format.read.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.format.FileWords;
import pixrom.memory.MemoryImage;
import pixrom.syntax.Place;

/**
 * What one case, or one chain of tests for equality, gives to one target, where every label and
 * value is a plain constant. A circuit does not show such a table if it is one state of a machine,
 * or in a function that nothing calls.
 *
 * @param columns the length of each row, if it is a case of cases; else 0
 * @param fallback what the other labels give, if that is a constant
 */
record ListedCase(
    String target,
    Place place,
    NavigableMap<Integer, Value> entries,
    int columns,
    @Nullable Value fallback) {
  /** Fewer entries than these are no table. */
  private static final int LEAST_ENTRIES = 4;

  private static final int MOST_CELLS_AN_ENTRY = 256;

  /** A constant, and whether it is written in 0s and 1s. */
  record Value(Bits bits, boolean binary) {}

  /**
   * @param labels none for the default; empty where one is not a plain number
   * @param given by target; empty where the value is not a plain constant
   * @param inner the cases that stand in it
   */
  record Arm(
      List<Optional<Value>> labels, Map<String, Optional<Value>> given, List<ListedCase> inner) {
    Stream<Integer> numbers() {
      return labels.stream().map(label -> label.orElseThrow().bits.toCount());
    }

    Optional<ListedCase> row(String target) {
      return inner.stream()
          .filter(row -> row.target.equals(target) && row.columns == 0)
          .findFirst();
    }
  }

  /** The width of a number that has none of its own: whole hex digits. */
  static int widthOf(BigInteger number) {
    return Math.max(1, (number.bitLength() + 3) / 4 * 4);
  }

  /** Those that some arms make, and those within them. */
  static List<ListedCase> of(Place place, List<Arm> arms) {
    List<ListedCase> all = new ArrayList<>();
    Set<String> joined = new HashSet<>();
    if (arms.stream().flatMap(arm -> arm.labels.stream()).allMatch(Optional::isPresent)) {
      List<Arm> first = arms.subList(0, Math.min(arms.size(), MOST_CELLS_AN_ENTRY));
      first.stream()
          .flatMap(arm -> arm.inner.stream().map(ListedCase::target))
          .distinct()
          .forEach(target -> grid(target, place, arms).ifPresent(all::add));
      all.forEach(grid -> joined.add(grid.target));
      first.stream()
          .flatMap(arm -> arm.given.keySet().stream())
          .distinct()
          .filter(target -> !joined.contains(target))
          .forEach(target -> list(target, place, arms).ifPresent(all::add));
    }
    arms.stream()
        .flatMap(arm -> arm.inner.stream())
        .filter(row -> row.columns > 0 || !joined.contains(row.target))
        .forEach(all::add);
    return all;
  }

  private static Optional<ListedCase> list(String target, Place place, List<Arm> arms) {
    NavigableMap<Integer, Value> entries = new TreeMap<>();
    Value fallback = null;
    for (Arm arm : arms) {
      Value value = arm.given.getOrDefault(target, Optional.empty()).orElse(null);
      if (arm.labels.isEmpty()) {
        fallback = value;
      } else if (value != null) {
        arm.numbers().forEach(label -> entries.putIfAbsent(label, value));
      } else if (arm.given.containsKey(target)) {
        return Optional.empty();
      }
    }
    return isDense(entries)
        ? Optional.of(new ListedCase(target, place, entries, 0, fallback))
        : Optional.empty();
  }

  private static Optional<ListedCase> grid(String target, Place place, List<Arm> arms) {
    NavigableMap<Integer, ListedCase> rows = new TreeMap<>();
    for (Arm arm : arms) {
      arm.row(target)
          .ifPresent(row -> arm.numbers().forEach(label -> rows.putIfAbsent(label, row)));
    }
    int columns = rows.values().stream().mapToInt(ListedCase::depth).max().orElse(0);
    if (rows.size() < LEAST_ENTRIES
        || !isDense(rows)
        || (rows.lastKey() + 1L) * columns > Table.MAX_IMPLIED_CELLS) {
      return Optional.empty();
    }
    NavigableMap<Integer, Value> entries = new TreeMap<>();
    rows.forEach(
        (label, row) ->
            IntStream.range(0, columns)
                .forEach(
                    x ->
                        row.valueAt(x)
                            .ifPresent(value -> entries.put(label * columns + x, value))));
    return Optional.of(new ListedCase(target, place, entries, columns, null));
  }

  private static boolean isDense(NavigableMap<Integer, ?> entries) {
    return !entries.isEmpty() && entries.lastKey() < (long) MOST_CELLS_AN_ENTRY * entries.size();
  }

  private Optional<Value> valueAt(int label) {
    return Optional.ofNullable(entries.getOrDefault(label, fallback));
  }

  int depth() {
    return columns == 0 ? entries.lastKey() + 1 : (entries.lastKey() / columns + 1) * columns;
  }

  int wordBits() {
    int widest = entries.values().stream().mapToInt(value -> value.bits.width()).max().orElse(0);
    return Math.max(widest, fallback == null ? 0 : fallback.bits.length());
  }

  /** How many of the first labels have no value. */
  int gaps(int depth) {
    return fallback == null ? depth - entries.headMap(depth).size() : 0;
  }

  /** The values of the first labels, with 0 for any that has none. */
  MemoryImage words(int depth) {
    MemoryImage.checkSize(wordBits(), depth);
    MemoryImage.Builder words = MemoryImage.builder(wordBits(), depth);
    for (int label = 0; label < depth; label++) {
      words.set(label, valueAt(label).map(Value::bits).orElse(Bits.FALSE).unsigned());
    }
    return words.build();
  }

  /** Adds it to the findings, unless it is too short or they have it already. */
  void addTo(Findings findings) {
    int depth = depth();
    if (entries.size() < LEAST_ENTRIES || wordBits() == 0) {
      return;
    }
    MemoryImage image = words(depth);
    boolean binary = entries.values().stream().anyMatch(Value::binary);
    if (!Elements.isUniform(image) && !findings.claim(image, binary)) {
      List<Integer> shape = columns == 0 ? List.of(depth) : List.of(depth / columns, columns);
      Table table =
          Table.of(target, image, place, shape, new Spelling())
              .with(FileWords.Clue.BINARY, binary)
              .with(
                  FileWords.Clue.MAY_BE_LOGIC,
                  entries.size() <= 2 * RomTables.FEW
                      || (columns == 0 && 2 * entries.size() < depth));
      findings.noteGaps(table, gaps(depth), depth);
      findings.add(table);
    }
  }
}
