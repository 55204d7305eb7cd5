package pixrom.format.read.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.format.ImportLimits;
import pixrom.model.InputException;

/** Lays an aggregate out as a table, checking it against its declaration. */
final class Flattening {
  private final Declaration declaration;
  private final List<Range> ranges = new ArrayList<>();
  private final List<ConstantValue> cells = new ArrayList<>();

  /** A list after "others" stands for many cells, and is joined only once. */
  private final Map<ConstantValue.Aggregate, ConstantValue> joined = new IdentityHashMap<>();

  /** Whether several dimensions are written as one list, as C and Verilog allow. */
  private boolean unbracketed;

  private Flattening(Declaration declaration) {
    this.declaration = declaration;
  }

  static Table of(Declaration declaration, ConstantValue.Aggregate value, Findings findings) {
    Flattening flat = new Flattening(declaration);
    flat.measure(value);
    List<Integer> shape = flat.ranges.stream().map(Range::length).toList();
    findings.reserve(declaration, shape);
    flat.add(value, 0, value.line());
    if (flat.ranges.stream().anyMatch(Range::descends)) {
      findings.warn(
          declaration,
          "is declared with falling indices, so what is written last is its top or left, as a simulator reads it.");
    }
    List<Range> declared = declaration.ranges();
    if (shape.size() < declared.size() && declaration.bits() == 1) {
      // The rows of an array of bits may be written as strings.
      return new Table(
          Declaration.unknown(declaration.name(), declaration.line()), shape, flat.cells, false);
    }
    return new Table(
        declaration,
        flat.unbracketed ? declared.stream().map(Range::length).toList() : shape,
        flat.cells,
        false);
  }

  /** Whether it gives any value but the one for "others". A RAM's initial zeros do not. */
  static boolean hasDetail(ConstantValue value) {
    ConstantValue rest = value;
    while (rest instanceof ConstantValue.Aggregate list
        && list.listed().isEmpty()
        && list.placed().isEmpty()) {
      rest = list.others();
    }
    return rest instanceof ConstantValue.Aggregate;
  }

  /** Takes each length from the declaration, or else from the first list at that depth. */
  private void measure(ConstantValue.Aggregate whole) {
    List<Range> declared = declaration.ranges();
    unbracketed =
        declared.size() > 1
            && whole.listed().stream().noneMatch(ConstantValue.Aggregate.class::isInstance)
            && declared.stream().mapToDouble(Range::length).reduce(1, (a, b) -> a * b)
                == whole.listed().size();
    if (unbracketed) {
      int last = whole.listed().size() - 1;
      ranges.add(declared.get(0).descends() ? new Range(last, 0) : new Range(0, last));
      return;
    }
    ConstantValue value = whole;
    while (value instanceof ConstantValue.Aggregate list
        && ranges.size() < (declared.isEmpty() ? ImportLimits.MAX_NESTING : declared.size())) {
      Range range = declared.isEmpty() ? Range.OPEN : declared.get(ranges.size());
      ranges.add(range.isOpen() ? extent(list) : range);
      value =
          !list.listed().isEmpty()
              ? list.listed().get(0)
              : list.placed().isEmpty() ? list.others() : list.placed().get(0).value();
    }
  }

  private static Range extent(ConstantValue.Aggregate list) {
    if (list.placed().isEmpty()) {
      return Range.of(Math.max(1, list.listed().size()));
    }
    IntSummaryStatistics indices =
        list.placed().stream()
            .flatMapToInt(placed -> IntStream.of(placed.indices().left(), placed.indices().right()))
            .summaryStatistics();
    return new Range(indices.getMin(), indices.getMax());
  }

  private void add(ConstantValue value, int level, int line) {
    if (level == ranges.size()) {
      cells.add(
          value instanceof ConstantValue.Aggregate list
              ? joined.computeIfAbsent(list, this::element)
              : value);
      return;
    }
    Range range = ranges.get(level);
    // Brackets round a single value only group it, but people write one-element lists so.
    ConstantValue.Aggregate list =
        value instanceof ConstantValue.Aggregate given
            ? given
            : new ConstantValue.Aggregate(line, List.of(value), List.of(), null);
    for (ConstantValue element : arrange(list, range)) {
      if (element != null) {
        add(element, level + 1, list.line());
      } else if (declaration.zeroFilled()) {
        add(ConstantValue.Bits.of(0), level + 1, list.line());
      } else {
        throw miscounted(list, range);
      }
    }
  }

  private static @Nullable ConstantValue[] arrange(ConstantValue.Aggregate list, Range range) {
    @Nullable ConstantValue[] slots = new ConstantValue[range.length()];
    long given = list.given();
    if (given > slots.length) {
      throw miscounted(list, range);
    }
    Arrays.fill(slots, list.others());
    for (int i = 0; i < list.listed().size(); i++) {
      slots[range.descends() ? slots.length - 1 - i : i] = list.listed().get(i);
    }
    for (ConstantValue.Placed placed : list.placed()) {
      int from = placed.indices().low() - range.low();
      if (from < 0 || from + placed.indices().length() > slots.length) {
        throw new InputException(
                "the index " + placed.indices().right() + " is outside the array", "Correct it.")
            .atLine(list.line());
      }
      Arrays.fill(slots, from, from + placed.indices().length(), placed.value());
    }
    return slots;
  }

  private static InputException miscounted(ConstantValue.Aggregate list, Range range) {
    long given = list.given();
    return new InputException(
            "the list that starts here has " + given + " values, and should have " + range.length(),
            "Add or remove values, or correct the declaration.")
        .atLine(list.line());
  }

  /** A cell that is itself a list, of bits or of channels, joined into one word. */
  private ConstantValue element(ConstantValue.Aggregate list) {
    if (list.listed().isEmpty()
        && list.placed().isEmpty()
        && list.others() instanceof ConstantValue.Bits bit) {
      BigInteger ones = BigInteger.ONE.shiftLeft(declaration.bits()).subtract(BigInteger.ONE);
      return new ConstantValue.Bits(
          bit.number().signum() == 0 ? BigInteger.ZERO : ones, declaration.bits(), true);
    }
    if (list.others() != null
        || !list.placed().isEmpty()
        || !list.listed().stream()
            .allMatch(part -> part instanceof ConstantValue.Bits bits && bits.bits() > 0)) {
      throw new InputException("a list stands where one value should", "Check the brackets.")
          .atLine(list.line());
    }
    return list.listed().stream()
        .map(ConstantValue.Bits.class::cast)
        .reduce(ConstantValue.Bits::joined)
        .orElseThrow();
  }
}
