package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import pixrom.format.WordSpans;
import pixrom.syntax.Place;

/** How a source writes the values of one array or ROM. Elaboration keeps none of this. */
final class Spelling {
  /** The lengths of the nested lists as they are typed; empty if they are uneven, or not a list. */
  List<Integer> shape = List.of();

  /** Whether its whole value is given as one list. */
  boolean listed;

  /** Whether that list is one join of numbers alone, which Verilog fits to any declaration. */
  boolean joined;

  /** Whether its type is rows and columns of single bits. */
  boolean gridOfBits;

  /** Whether some value is written in 0s and 1s. */
  boolean binary;

  /** How many values are written. */
  int count;

  /** How many its declaration has room for, if that is too few; else 0. */
  int declaredCount;

  /** The width of the widest value that has one of its own. */
  int widest;

  /** The bits that the largest number needs, and where it stands. */
  int needed;

  Place largest = Place.NOWHERE;

  /** The values that are names, in the order of their first use. */
  final Set<String> names = new LinkedHashSet<>();

  int namedCount;

  /** The highest index that is given a value by itself; -1 if there is none. */
  long lastIndex = -1;

  /** The highest address that is tested for, by the name of the address's highest part. */
  final Map<String, Long> lastLabels = new HashMap<>();

  /** For each count of low bits, the most that they are in any label of a case. */
  final long[] lastColumns = new long[13];

  private int[] spans = new int[0];

  /** The spelling of a word of which these values are only one channel. */
  Spelling labelsAlone() {
    Spelling whole = new Spelling();
    whole.lastLabels.putAll(lastLabels);
    System.arraycopy(lastColumns, 0, whole.lastColumns, 0, lastColumns.length);
    return whole;
  }

  /** Notes a value. Its start is -1 if it is more than one number or name. */
  void add(int start, int end) {
    if (2 * count == spans.length) {
      spans = Arrays.copyOf(spans, Math.max(8, 2 * spans.length));
    }
    spans[2 * count] = start;
    spans[2 * count + 1] = end;
    count++;
  }

  /** Notes the label of the arm that gives a value. */
  void noteLabel(long label) {
    for (int bits = 1; bits < lastColumns.length; bits++) {
      lastColumns[bits] = Math.max(lastColumns[bits], label & (1L << bits) - 1);
    }
  }

  void addName(String name, int start) {
    names.add(name);
    namedCount++;
    add(start, start + name.length());
  }

  /** Takes the lengths of nested lists, if they are even. */
  <T> void measure(T whole, Function<T, List<T>> parts) {
    listed = true;
    List<Integer> lengths = new ArrayList<>();
    List<T> level = List.of(whole);
    while (!parts.apply(level.get(0)).isEmpty()) {
      int length = parts.apply(level.get(0)).size();
      List<T> next = new ArrayList<>();
      for (T each : level) {
        List<T> inside = parts.apply(each);
        if (inside.size() != length) {
          return;
        }
        next.addAll(inside);
      }
      lengths.add(length);
      level = next;
    }
    shape = lengths;
  }

  /**
   * Where the words stand, if the values are written one for each word. A case's default may come
   * after them.
   *
   * @param typedAt which of the values each address has
   */
  Optional<WordSpans> spans(int depth, IntUnaryOperator typedAt) {
    return count < depth ? Optional.empty() : Optional.of(at(depth, typedAt));
  }

  /** How many values each line of a text has, but for a shorter last one; 0 if that varies. */
  int perLine(String text) {
    int each = 0;
    int onLine = 0;
    int lineEnd = -1;
    for (int i = 0; i < count; i++) {
      if (spans[2 * i] > lineEnd) {
        if (each > 0 && onLine != each) {
          return 0;
        }
        each = onLine;
        onLine = 0;
        int next = text.indexOf('\n', spans[2 * i]);
        lineEnd = next < 0 ? text.length() : next;
      }
      onLine++;
    }
    return onLine <= each ? each : 0;
  }

  /** Where all the values stand, as they are typed. */
  WordSpans spans() {
    return at(count, i -> i);
  }

  private WordSpans at(int depth, IntUnaryOperator typedAt) {
    return new WordSpans(
        IntStream.range(0, depth).map(i -> spans[2 * typedAt.applyAsInt(i)]).toArray(),
        IntStream.range(0, depth).map(i -> spans[2 * typedAt.applyAsInt(i) + 1]).toArray(),
        10);
  }
}
