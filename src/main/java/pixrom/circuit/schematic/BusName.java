package pixrom.circuit.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Shape;
import pixrom.syntax.Place;

/** A name with its ranges, as {@code sync}, {@code red[3]} or {@code row[2..0][7..0]}. */
record BusName(String base, List<IndexRange> ranges) {
  private static final Pattern RANGE = Pattern.compile("\\[([^\\[\\]]*)]\\s*");
  private static final int MAX_BITS = 1 << 16;

  static String baseOf(String text) {
    return text.split("\\[", -1)[0].strip();
  }

  /** The names in a label, which may list several with commas. The first is the highest. */
  static List<BusName> list(String label, SchematicValues values, Place place) {
    List<BusName> names = new ArrayList<>();
    for (String term : label.split(",", -1)) {
      names.add(
          of(term, values)
              .orElseThrow(
                  () ->
                      place.mistake(
                          "the name " + term.strip() + " cannot be worked out",
                          "Write it as name, name[3] or name[7..0], with numbers or the sheet's parameters.")));
    }
    if (names.stream().mapToLong(BusName::width).sum() > MAX_BITS) {
      throw HdlLimits.exceeded(place, MAX_BITS, "bits in one bus", "Check its range.");
    }
    return names;
  }

  static Optional<BusName> of(String term, SchematicValues values) {
    String base = baseOf(term);
    String rest = term.strip().substring(base.length()).strip();
    List<IndexRange> ranges = new ArrayList<>();
    for (MatchResult range : RANGE.matcher(rest).results().toList()) {
      String[] ends = range.group(1).split("\\.\\.", 2);
      Optional<Long> left = values.number(ends[0]).filter(BusName::isIndex);
      Optional<Long> right = values.number(ends[ends.length - 1]).filter(BusName::isIndex);
      if (left.isEmpty() || right.isEmpty()) {
        return Optional.empty();
      }
      ranges.add(new IndexRange(left.get().intValue(), right.get().intValue()));
    }
    boolean whole =
        !base.isEmpty() && ranges.size() <= 2 && RANGE.matcher(rest).replaceAll("").isEmpty();
    return whole ? Optional.of(new BusName(base, ranges)) : Optional.empty();
  }

  private static boolean isIndex(long index) {
    return index >= 0 && index < Short.MAX_VALUE;
  }

  int width() {
    return ranges.stream().mapToInt(IndexRange::size).reduce(1, (a, b) -> a * b);
  }

  /** The name of each bit, in lower case, from the highest. */
  List<String> bits() {
    List<String> bits = List.of(base.toLowerCase(Locale.ROOT));
    for (IndexRange range : ranges) {
      List<String> longer = new ArrayList<>();
      for (String start : bits) {
        for (int position = range.size() - 1; position >= 0; position--) {
          longer.add(start + "[" + range.index(position) + "]");
        }
      }
      bits = longer;
    }
    return bits;
  }

  Shape shape() {
    if (ranges.isEmpty()) {
      return Shape.BIT;
    }
    Shape row = new Shape.Vector(ranges.get(ranges.size() - 1), false);
    return ranges.size() == 1 ? row : new Shape.Array(ranges.get(0), row);
  }

  /** The least bus that holds both, counting down. They have as many ranges. */
  BusName spanning(BusName other) {
    List<IndexRange> both = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      IndexRange a = ranges.get(i);
      IndexRange b = other.ranges.get(i);
      int[] ends = IntStream.of(a.left(), a.right(), b.left(), b.right()).sorted().toArray();
      both.add(new IndexRange(ends[3], ends[0]));
    }
    return new BusName(base, both);
  }
}
