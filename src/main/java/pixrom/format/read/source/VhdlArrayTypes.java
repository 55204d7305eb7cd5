package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import pixrom.format.ImportLimits;
import pixrom.memory.MemoryImage;

/** The array types, subtypes and enumerations that a VHDL text has declared so far. */
final class VhdlArrayTypes {
  private static final Type UNKNOWN = new Type(List.of(), 0, List.of(), false);

  private final ConstantLexer lexer;
  private final Expressions expressions;
  private final Map<String, Type> types = new HashMap<>();

  /**
   * @param ranges an array's dimensions, and those of its elements; empty for anything else
   * @param bits the width of a vector, or of an array's elements; 0 if it is not known
   * @param literals an enumeration's, or those of the one that an array is indexed by
   * @param known whether it was declared, or is one of the language's
   */
  record Type(List<Range> ranges, int bits, List<String> literals, boolean known) {}

  VhdlArrayTypes(ConstantLexer lexer, Expressions expressions) {
    this.lexer = lexer;
    this.expressions = expressions;
  }

  /** Reads what follows {@code type} or {@code subtype}. */
  Type declare() {
    String name = lexer.key();
    lexer.next();
    Type type = UNKNOWN;
    if (lexer.take("is")) {
      type = lexer.take("(") ? enumeration() : lexer.take("array") ? array() : indication();
      types.put(name, new Type(type.ranges(), type.bits(), type.literals(), true));
    }
    return type;
  }

  private Type enumeration() {
    List<String> literals = new ArrayList<>();
    do {
      literals.add(lexer.next());
    } while (lexer.take(","));
    return new Type(List.of(), 0, literals, true);
  }

  private Type array() {
    ConstantLexer.Mark start = lexer.mark();
    lexer.next();
    List<String> literals = types.getOrDefault(lexer.key(), UNKNOWN).literals();
    lexer.reset(start);
    List<Range> ranges = ranges();
    lexer.take("of");
    Type element = indication();
    ranges.addAll(element.ranges());
    boolean tooDeep = ranges.size() > ImportLimits.MAX_NESTING;
    return tooDeep ? UNKNOWN : new Type(ranges, element.bits(), literals, true);
  }

  /** Reads a type's name and its constraints. */
  Type indication() {
    String name = lexer.key();
    lexer.next();
    while (lexer.take(".")) {
      name = lexer.next().toLowerCase(Locale.ROOT);
    }
    Type type = types.getOrDefault(name, UNKNOWN);
    if (name.matches("std_u?logic|bit")) {
      return new Type(List.of(), 1, List.of(), true);
    }
    if (name.matches("std_u?logic_vector|bit_vector|(un)?signed")) {
      List<Range> ranges = ranges();
      boolean sized = ranges.size() == 1 && !ranges.get(0).isOpen();
      return new Type(
          List.of(),
          sized ? Math.min(ranges.get(0).length(), MemoryImage.MAX_WORD_BITS) : 0,
          List.of(),
          true);
    }
    List<Range> ranges = new ArrayList<>(type.ranges());
    Iterator<Range> constraints = ranges().iterator();
    ranges.replaceAll(
        range -> range.isOpen() && constraints.hasNext() ? constraints.next() : range);
    return new Type(ranges, type.bits(), type.literals(), type.known());
  }

  /** Reads the ranges in brackets, if any come next. One that is not constant is open. */
  private List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    for (boolean more = lexer.take("("); more; more = lexer.next().equals(",")) {
      OptionalInt left = expressions.attemptIndex();
      left = lexer.take("range") ? expressions.attemptIndex() : left;
      OptionalInt right =
          lexer.take("to") || lexer.take("downto")
              ? expressions.attemptIndex()
              : OptionalInt.empty();
      ranges.add(
          left.isPresent() && right.isPresent()
              ? new Range(left.getAsInt(), right.getAsInt())
              : Range.OPEN);
      while (!lexer.is(",") && !lexer.is(")") && !lexer.is(";") && !lexer.atEnd()) {
        lexer.next();
      }
    }
    return ranges;
  }
}
