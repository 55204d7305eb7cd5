package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import pixrom.format.ImportLimits;
import pixrom.format.read.source.CLexer.Token;
import pixrom.memory.MemoryImage;
import pixrom.syntax.Place;

/** Reads the value of one C array. */
final class CArray {
  private static final int LEAST_DRAWN = 4;

  /** A list in braces: numbers or further lists, where C's designators may leave gaps. */
  private static final class Braces {
    final Place place;
    final SortedMap<Integer, Braces> lists = new TreeMap<>();
    long[] numbers = new long[4];
    int length;
    boolean hasNumbers;

    Braces(Place place) {
      this.place = place;
    }
  }

  private final CTokens tokens;
  private final CExpressions expressions;
  private final String name;
  private final int declaredBits;
  private final Spelling spelling = new Spelling();
  private long spareCells;
  private int needed = 1;
  private boolean hasStrings;

  /**
   * @param declaredBits the width of an element; 0 if it is not known
   */
  CArray(CTokens tokens, CExpressions expressions, String name, int declaredBits, long spareCells) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.name = name;
    this.declaredBits = declaredBits;
    this.spareCells = spareCells;
  }

  /**
   * Reads a list in braces or, if it has no declaration, all the rest of the text.
   *
   * @param declared the dimensions' lengths, 0 where the value settles them
   */
  Table read(List<Integer> declared, Place place) {
    Braces whole = declared.isEmpty() ? fragment() : list(0);
    if (whole.length == 0 && declared.contains(0)) {
      throw place.mistake(
          name + " has no values", "If an #if leaves them out, define its macro in this file.");
    } else if (hasStrings) {
      checkDrawn(whole);
    }
    return table(whole, hasStrings ? List.of() : declared, place);
  }

  /** Strings of one length are the rows of a drawing, and any others are text. */
  private void checkDrawn(Braces list) {
    List<Braces> inner = List.copyOf(list.lists.values());
    if (inner.stream().noneMatch(row -> row.hasNumbers)) {
      inner.forEach(this::checkDrawn);
    } else if (inner.size() < LEAST_DRAWN
        || inner.stream()
            .anyMatch(row -> row.length < LEAST_DRAWN || row.length != inner.get(0).length)) {
      throw list.place.mistake(
          "the strings of " + name + " are not rows of one length",
          "If they are a drawing, give each the same number of characters.");
    }
  }

  private Braces string() {
    Braces row = new Braces(tokens.place());
    row.numbers = CExpressions.unquoted(tokens.next()).chars().mapToLong(c -> c & 0xFF).toArray();
    row.length = row.numbers.length;
    row.hasNumbers = true;
    Arrays.stream(row.numbers).forEach(unused -> spelling.add(-1, 0));
    needed = Byte.SIZE;
    hasStrings = true;
    return row;
  }

  private Table table(Braces whole, List<Integer> declared, Place place) {
    List<Integer> shape = new ArrayList<>();
    List<Braces> level = List.of(whole);
    while (!level.isEmpty() || shape.size() < declared.size()) {
      int given = shape.size() < declared.size() ? declared.get(shape.size()) : 0;
      shape.add(
          given > 0
              ? given
              : Math.max(1, level.stream().mapToInt(list -> list.length).max().orElse(1)));
      level = level.stream().flatMap(list -> list.lists.values().stream()).toList();
    }
    if (declared.size() > 1 && declared.get(0) == 0 && whole.lists.isEmpty()) {
      long row = cells(shape, 1);
      shape.set(0, (int) Math.max(1, (whole.length + row - 1) / row));
    }
    spend(cells(shape, 0), place);
    int bits = bits();
    MemoryImage.Builder words = MemoryImage.builder(bits, (int) cells(shape, 0));
    fill(words, whole, shape, 0, 0);
    return Table.of(name, words.build(), place, shape, spelling).typedAt(i -> i);
  }

  /** Rows of binary digits are as wide as they are written. Small plain integers are indices. */
  private int bits() {
    if (declaredBits > 0) {
      return spelling.binary && spelling.widest >= needed && spelling.widest > Byte.SIZE
          ? Math.min(declaredBits, spelling.widest)
          : declaredBits;
    }
    return Math.max(spelling.widest, spelling.widest == 0 && needed == 3 ? 4 : needed);
  }

  private static long cells(List<Integer> shape, int from) {
    return shape.stream()
        .skip(from)
        .mapToLong(length -> length)
        .reduce(1, (a, b) -> Math.min(a * b, Integer.MAX_VALUE));
  }

  private void spend(long cells, Place place) {
    spareCells -= cells;
    if (spareCells < 0) {
      throw place.overLimit(
          "the arrays have more than the limit of "
              + Table.MAX_IMPLIED_CELLS
              + " elements that are not written out",
          "Check the size of " + name + ".");
    }
  }

  private void fill(
      MemoryImage.Builder words, Braces list, List<Integer> shape, int level, int start) {
    long room = list.hasNumbers ? cells(shape, level) : shape.get(level);
    if (list.length > room || (list.hasNumbers && !list.lists.isEmpty())) {
      throw list.place.mistake(
          list.length > room
              ? "the list that starts here has " + list.length + " values, and should have " + room
              : "this list has both numbers and lists",
          "Add or remove values, or correct the declaration.");
    }
    for (int i = 0; list.hasNumbers && i < list.length; i++) {
      words.set(start + i, list.numbers[i]);
    }
    int step = (int) cells(shape, level + 1);
    list.lists.forEach(
        (index, inner) -> fill(words, inner, shape, level + 1, start + index * step));
  }

  private Braces fragment() {
    Braces list = elements(tokens.place(), 0);
    tokens.take("}");
    if (!tokens.take(";") && !tokens.atEnd()) {
      throw tokens.unexpected("a comma");
    }
    return list.length == 1 ? list.lists.getOrDefault(0, list) : list;
  }

  private Braces list(int depth) {
    Place place = tokens.place();
    if (depth == ImportLimits.MAX_NESTING) {
      throw place.overLimit("brackets nest more than " + depth + " deep", "Flatten them.");
    }
    tokens.expect("{");
    Braces list = elements(place, depth + 1);
    tokens.expect("}");
    return list;
  }

  private Braces elements(Place place, int depth) {
    Braces list = new Braces(place);
    for (int index = 0; !tokens.peek().is("}") && !tokens.atEnd(); index++) {
      if (tokens.take("[")) {
        long designated = expressions.value();
        spend(designated < 0 ? Long.MAX_VALUE / 2 : Math.max(0, designated - list.length), place);
        index = (int) designated;
        tokens.expect("]");
        tokens.expect("=");
      }
      if (tokens.peek().is("{")) {
        list.lists.put(index, list(depth));
      } else if (tokens.peek().text().startsWith("\"")) {
        list.lists.put(index, string());
      } else {
        list.numbers =
            index < list.numbers.length ? list.numbers : Arrays.copyOf(list.numbers, 2 * index);
        list.numbers[index] = number();
        list.hasNumbers = true;
      }
      list.length = Math.max(list.length, index + 1);
      if (!tokens.take(",")) {
        break;
      }
    }
    return list;
  }

  private long number() {
    Token first = tokens.peek();
    Place place = tokens.place();
    long value = expressions.value();
    // C wraps a negative value, such as that of ~0x0F, into an element that has a width.
    int bits =
        Long.SIZE - Long.numberOfLeadingZeros(value < 0 && declaredBits > 0 ? ~value : value);
    if (declaredBits > 0
        ? bits > declaredBits
        : value < 0 && expressions.writtenBits() < Long.SIZE) {
      throw place.mistake(
          "a value of "
              + name
              + " is "
              + (declaredBits > 0 ? "too wide for " + declaredBits + " bits" : "negative"),
          "Correct it, or the declaration.");
    }
    needed = Math.max(needed, value < 0 ? declaredBits : bits);
    spelling.binary |= expressions.wasBinary();
    spelling.widest = Math.min(Long.SIZE, Math.max(spelling.widest, expressions.writtenBits()));
    spelling.add(first.written() ? first.start() : -1, first.end());
    return value;
  }
}
