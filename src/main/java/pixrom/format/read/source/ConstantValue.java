package pixrom.format.read.source;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.memory.MemoryImage;
import pixrom.model.Limits;

/** What a constant is set to. */
sealed interface ConstantValue {
  /**
   * A number or a string of bits.
   *
   * @param bits its width; 0 if it has none of its own
   * @param binary whether it was written in 0s and 1s
   * @param name the constant that stood for it, or empty
   * @param line where it is first written; 0 if it was worked out
   */
  record Bits(BigInteger number, int bits, boolean binary, String name, int line)
      implements ConstantValue {
    Bits(BigInteger number, int bits, boolean binary) {
      this(number, bits, binary, "", 0);
    }

    Bits atLine(int newLine) {
      return new Bits(number, bits, binary, name, newLine);
    }

    static Bits of(long number) {
      return new Bits(BigInteger.valueOf(number), 0, false);
    }

    Bits named(String newName) {
      return new Bits(number, bits, binary, newName, line);
    }

    Bits sized(int newBits) {
      return new Bits(number, newBits, binary, name, line);
    }

    /** These bits, with others after them. */
    Bits joined(Bits low) {
      Limits.checkRange(
          "the width of a part", Math.min(bits, low.bits), 1, MemoryImage.MAX_WORD_BITS);
      Limits.checkRange("a word's width", bits + low.bits, 1, MemoryImage.MAX_WORD_BITS);
      return new Bits(
          number.shiftLeft(low.bits).or(low.number), bits + low.bits, binary && low.binary);
    }
  }

  /** A name that is no constant: an enumeration's literal, if anything. */
  record Symbol(String name, int line) implements ConstantValue {}

  /**
   * A list in brackets.
   *
   * @param listed the values that are given in order
   * @param placed those that are given an index
   * @param others the value of all the rest
   */
  record Aggregate(
      int line, List<ConstantValue> listed, List<Placed> placed, @Nullable ConstantValue others)
      implements ConstantValue {
    /** How many values it gives, apart from the others. */
    long given() {
      return listed.size() + placed.stream().mapToLong(each -> each.indices().length()).sum();
    }
  }

  /** A value for some indices. */
  record Placed(Range indices, ConstantValue value) {}
}
