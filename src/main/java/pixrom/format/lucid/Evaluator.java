package pixrom.format.lucid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import pixrom.model.InputException;
import pixrom.model.Limits;

/** Works out Lucid's constant expressions: numbers, names, arrays, joins and arithmetic. */
final class Evaluator {
  /** The most vectors in one array. */
  static final int MAX_WORDS = 1 << 20;

  private static final long MAX_BITS = 32L * MAX_WORDS;
  private static final int MAX_NESTING = 32;

  /** Repeats and names let a short file ask for any amount of work, so the total is capped too. */
  private static final long MAX_WORK = 8L * MAX_WORDS;

  /** The binary operators, loosest first. */
  private static final List<String> OPERATORS = List.of("|", "^", "&", "<< >>", "+ -", "*");

  private final Map<String, Constant> names = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private int nesting;
  private long work;

  void define(String name, Constant value) {
    names.put(name, value);
  }

  Optional<Constant> valueOf(String name) {
    return Optional.ofNullable(names.get(name));
  }

  /** Whether an expression has named this constant. */
  boolean hasUsed(String name) {
    return used.contains(name);
  }

  /** Reads one expression. What it cannot read is an error on the line where it stopped. */
  Constant read(LucidTokens tokens) {
    try {
      Limits.checkRange("the depth of brackets", ++nesting, 1, MAX_NESTING);
      Constant value = binary(tokens, 0);
      return tokens.accept("x{") ? repeated(tokens, value) : value;
    } catch (InputException e) {
      throw e.atLine(tokens.previous().line());
    } finally {
      nesting--;
    }
  }

  private Constant binary(LucidTokens tokens, int level) {
    if (level == OPERATORS.size()) {
      return unary(tokens);
    }
    Constant left = binary(tokens, level + 1);
    while (tokens.peek().kind() == LucidToken.Kind.SYMBOL
        && (" " + OPERATORS.get(level) + " ").contains(" " + tokens.peek().text() + " ")) {
      left = apply(tokens.take().text(), left, binary(tokens, level + 1));
    }
    return left;
  }

  private static Constant apply(String operator, Constant left, Constant right) {
    BigInteger a = left.flattened();
    BigInteger result =
        switch (operator) {
          case "|" -> a.or(right.flattened());
          case "^" -> a.xor(right.flattened());
          case "&" -> a.and(right.flattened());
          case "<<" -> a.shiftLeft(right.count("a shift", Constant.MAX_WIDTH));
          case ">>" -> a.shiftRight(right.count("a shift", Constant.MAX_WIDTH));
          case "+" -> a.add(right.flattened());
          case "-" -> a.subtract(right.flattened());
          default -> a.multiply(right.flattened());
        };
    return Constant.of(result, Math.max(result.bitLength(), Math.max(left.width(), right.width())));
  }

  private Constant unary(LucidTokens tokens) {
    boolean inverted = tokens.accept("~");
    Constant value = primary(tokens);
    spend(value.words().size() + value.bits() / Long.SIZE);
    return inverted ? value.inverted() : value;
  }

  private Constant primary(LucidTokens tokens) {
    LucidToken token = tokens.take();
    if (token.kind() == LucidToken.Kind.NUMBER || token.kind() == LucidToken.Kind.STRING) {
      return LucidLiterals.parse(token);
    }
    return switch (token.text().toLowerCase(Locale.ROOT)) {
      case "(" -> closed(tokens, ")");
      case "{" -> Constant.array(elements(tokens, Constant::hasShapeOf));
      case "c{" -> Constant.joined(elements(tokens, Constant::canJoin));
      case "$reverse" -> argument(tokens).reversed();
      case "$flatten" -> {
        Constant value = argument(tokens);
        yield Constant.of(value.flattened(), (int) value.bits());
      }
      default -> named(token);
    };
  }

  private Constant named(LucidToken token) {
    Constant value = names.get(token.text());
    if (value == null) {
      throw token.unexpected("a number, or a constant that this file defines earlier,");
    }
    used.add(token.text());
    return value;
  }

  private Constant argument(LucidTokens tokens) {
    tokens.expect("(");
    return closed(tokens, ")");
  }

  private Constant closed(LucidTokens tokens, String bracket) {
    Constant value = read(tokens);
    tokens.expect(bracket);
    return value;
  }

  private Constant repeated(LucidTokens tokens, Constant times) {
    int count = times.count("a repeat count", MAX_WORDS);
    Constant part = closed(tokens, "}");
    checkSize((long) count * part.words().size(), part.width());
    spend((long) count * part.words().size());
    return Constant.joined(Collections.nCopies(count, part));
  }

  private List<Constant> elements(LucidTokens tokens, BiPredicate<Constant, Constant> alike) {
    List<Constant> elements = new ArrayList<>();
    long words = 0;
    do {
      LucidToken start = tokens.peek();
      Constant element = read(tokens);
      if (!elements.isEmpty() && !alike.test(elements.get(0), element)) {
        throw start.error(
            "this element is " + element.shape() + ", and the first is " + elements.get(0).shape(),
            "Make them all one size.");
      }
      words += element.words().size();
      checkSize(words, element.width());
      elements.add(element);
    } while (tokens.accept(",") && !tokens.peek().is("}"));
    if (!tokens.accept("}")) {
      throw tokens.peek().unexpected("\",\" or \"}\"");
    }
    return elements;
  }

  /** Refuses an array or a table that is empty or too large. */
  static void checkSize(long words, int width) {
    Limits.checkRange("the number of words in a Lucid array", words, 1, MAX_WORDS);
    Limits.checkRange("the number of bits in a Lucid array", words * width, 1, MAX_BITS);
  }

  private void spend(long words) {
    work += words;
    if (work > MAX_WORK) {
      throw new InputException(
          "the constants are too large to work out", "Keep only the picture's in the file.");
    }
  }
}
