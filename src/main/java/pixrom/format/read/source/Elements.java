package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Shape;
import pixrom.memory.MemoryImage;
import pixrom.syntax.Place;

/** The words inside a value of some shape, in the order of their indices. */
final class Elements {
  private final List<IndexRange> ranges = new ArrayList<>();
  private final Shape word;

  /**
   * @param intoBits whether the innermost vector is a dimension too
   */
  Elements(Shape shape, boolean intoBits) {
    Shape rest = shape;
    while (rest instanceof Shape.Array array) {
      ranges.add(array.range());
      rest = array.element();
    }
    if (intoBits && rest instanceof Shape.Vector vector) {
      ranges.add(vector.range());
      rest = Shape.BIT;
    }
    word = rest;
  }

  /** The shape of lists as they are typed, whose first value is the highest. */
  static Shape typed(List<Integer> lengths, int wordBits) {
    Shape shape = Shape.of(wordBits);
    for (int n = lengths.size() - 1; n >= 0; n--) {
      shape = new Shape.Array(new IndexRange(0, lengths.get(n) - 1), shape);
    }
    return shape;
  }

  static boolean isUniform(MemoryImage words) {
    return IntStream.range(1, words.depth())
        .allMatch(
            i ->
                words.wordBits() > Long.SIZE
                    ? words.bigWord(i).equals(words.bigWord(0))
                    : words.word(i) == words.word(0));
  }

  List<Integer> lengths() {
    return ranges.stream().map(IndexRange::size).toList();
  }

  int count() {
    return lengths().stream().reduce(1, (a, b) -> a * b);
  }

  int wordBits() {
    return word.width();
  }

  boolean falls() {
    return ranges.stream().anyMatch(range -> range.left() > range.right());
  }

  /** Where an element is in a list that gives them all. */
  private int typedAt(int element) {
    int position = 0;
    int step = 1;
    int rest = element;
    for (int n = ranges.size() - 1; n >= 0; n--) {
      IndexRange range = ranges.get(n);
      int index = rest % range.size();
      position += step * (range.left() > range.right() ? range.size() - 1 - index : index);
      step *= range.size();
      rest /= range.size();
    }
    return position;
  }

  /**
   * The words of some values of this shape; null if they can be no pixels.
   *
   * @param outer the dimensions that the values themselves have
   */
  @Nullable Table table(
      String name, Place place, List<Integer> outer, IntFunction<Bits> values, Spelling spelling) {
    int bits = word.width();
    if (bits == 0
        || bits > MemoryImage.MAX_WORD_BITS
        || (word instanceof Shape.Struct record && !isColor(record))) {
      return null;
    }
    int count = count();
    int depth = outer.stream().reduce(count, (a, b) -> a * b);
    MemoryImage.Builder words = MemoryImage.builder(bits, depth);
    for (int cell = 0; cell < depth / count; cell++) {
      Bits value = values.apply(cell);
      for (int i = 0; i < count; i++) {
        long low = (long) (count - 1 - typedAt(i)) * bits;
        for (int part = 0; part < bits; part += Long.SIZE) {
          words.setField(cell * count + i, part, Long.SIZE, value.wordAt(low + part));
        }
      }
    }
    MemoryImage image =
        word instanceof Shape.Whole whole ? narrowed(words.build(), whole) : words.build();
    if (image == null) {
      return null;
    }
    Table table =
        Table.of(
                name,
                image,
                place,
                Stream.concat(outer.stream(), lengths().stream()).toList(),
                spelling)
            .typedAt(i -> spelling.listed ? i / count * count + typedAt(i % count) : i);
    return word instanceof Shape.Enumeration type ? named(table, type) : table;
  }

  private static Table named(Table table, Shape.Enumeration type) {
    List<String> literals = new ArrayList<>();
    for (long code = 0; type.literals().containsKey(code); code++) {
      literals.add(type.literals().get(code));
    }
    // An enumeration with codes of its own is a list of numbers.
    return literals.size() == type.literals().size() ? table.withLiterals(literals) : table;
  }

  private static boolean isColor(Shape.Struct record) {
    return record.fields().size() == 3
        && Naming.channels(record.fields(), Shape.Field::name).containsValue(record.fields());
  }

  /** An integer's width says nothing, so it gets the bits that it needs. None may be negative. */
  private static @Nullable MemoryImage narrowed(MemoryImage words, Shape.Whole type) {
    if (type.width() > Long.SIZE
        || type.width() == 12
        || type.width() == 24
        || type.width() == Byte.SIZE) {
      return words;
    }
    long all = IntStream.range(0, words.depth()).mapToLong(words::word).reduce(1, (a, b) -> a | b);
    int needed = Long.SIZE - Long.numberOfLeadingZeros(all);
    if (type.signed() && needed == type.width()) {
      return null;
    }
    // Small plain integers are indices, which three bits would not be taken for.
    MemoryImage.Builder narrow = MemoryImage.builder(needed == 3 ? 4 : needed, words.depth());
    IntStream.range(0, words.depth()).forEach(i -> narrow.set(i, words.word(i)));
    return narrow.build();
  }
}
