package pixrom.format.lucid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Lists;

/**
 * A Lucid value: one vector of bits, or an array of them.
 *
 * @param sizes the array's dimensions, outermost first; none for a vector
 * @param words the vectors, from index 0, which is the last one written between braces
 */
record Constant(List<Integer> sizes, int width, List<BigInteger> words) {
  static final int MAX_WIDTH = 4096;

  Constant {
    Limits.checkRange("a number's width in bits", width, 1, MAX_WIDTH);
  }

  static Constant of(BigInteger value, int width) {
    return new Constant(List.of(), width, List.of(value));
  }

  /** {@code {a, b, c}}, given as written. */
  static Constant array(List<Constant> written) {
    Constant first = written.get(0);
    return new Constant(
        Lists.inserted(first.sizes, 0, written.size()), first.width, wordsOf(written));
  }

  /** {@code c{a, b, c}}, given as written. */
  static Constant joined(List<Constant> written) {
    Constant first = written.get(0);
    if (first.isArray()) {
      int length = written.stream().mapToInt(part -> part.sizes.get(0)).sum();
      return new Constant(Lists.replaced(first.sizes, 0, length), first.width, wordsOf(written));
    }
    Constant all = first;
    for (Constant part : written.subList(1, written.size())) {
      all = of(all.flattened().shiftLeft(part.width).or(part.flattened()), all.width + part.width);
    }
    return all;
  }

  private static List<BigInteger> wordsOf(List<Constant> written) {
    List<BigInteger> words = new ArrayList<>();
    for (int i = written.size() - 1; i >= 0; i--) {
      words.addAll(written.get(i).words);
    }
    return words;
  }

  boolean isArray() {
    return !sizes.isEmpty();
  }

  long bits() {
    return (long) width * words.size();
  }

  /** The dimensions as Lucid declares them, such as {@code [12][13][12]}. */
  String shape() {
    return Lists.appended(sizes, width).stream()
        .map(size -> "[" + size + "]")
        .collect(Collectors.joining());
  }

  /** Whether the two can be elements of one array. */
  boolean hasShapeOf(Constant other) {
    return width == other.width && sizes.equals(other.sizes);
  }

  /** Whether the two can be joined: both are vectors, or their elements have one shape. */
  boolean canJoin(Constant other) {
    return isArray() && other.isArray()
        ? width == other.width && Lists.removed(sizes, 0).equals(Lists.removed(other.sizes, 0))
        : isArray() == other.isArray();
  }

  /** {@code $reverse}, which turns the outermost dimension only. */
  Constant reversed() {
    if (!isArray()) {
      BigInteger turned = BigInteger.ZERO;
      for (int bit = 0; bit < width; bit++) {
        turned = flattened().testBit(bit) ? turned.setBit(width - 1 - bit) : turned;
      }
      return of(turned, width);
    }
    int each = words.size() / sizes.get(0);
    List<BigInteger> turned = new ArrayList<>(words.size());
    for (int start = words.size() - each; start >= 0; start -= each) {
      turned.addAll(words.subList(start, start + each));
    }
    return new Constant(sizes, width, turned);
  }

  Constant inverted() {
    BigInteger ones = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    return new Constant(sizes, width, words.stream().map(ones::xor).toList());
  }

  /** All the bits as one number, with index 0 lowest. */
  BigInteger flattened() {
    Limits.checkRange("a number's width in bits", bits(), 1, MAX_WIDTH);
    BigInteger all = words.get(words.size() - 1);
    for (int i = words.size() - 2; i >= 0; i--) {
      all = all.shiftLeft(width).or(words.get(i));
    }
    return all;
  }

  /** The value of something that counts or indexes, such as a label. */
  int count(String what, int max) {
    BigInteger value = flattened();
    if (value.signum() < 0 || value.compareTo(BigInteger.valueOf(max)) > 0) {
      throw new InputException(what + " is out of range", "Keep it between 0 and " + max + ".");
    }
    return value.intValue();
  }
}
