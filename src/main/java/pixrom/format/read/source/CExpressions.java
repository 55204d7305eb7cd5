package pixrom.format.read.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.format.ImportLimits;
import pixrom.format.read.source.CLexer.Token;
import pixrom.syntax.Place;

/** Works out C's constant expressions of whole numbers, in 64 bits. */
final class CExpressions {
  /** The binary operators, loosest first. */
  private static final List<Set<String>> LEVELS =
      Stream.of("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
          .map(level -> Set.of(level.split(" ")))
          .toList();

  private static final Pattern SIZED_TYPE =
      Pattern.compile("(?i)(?:alt_|_*)g?(?:u|s|u?int|uint_fast|uint_least)(8|16|32|64)(_t)?");
  private static final Map<String, Integer> TYPES =
      Map.of("char", 8, "byte", 8, "short", 16, "int", 0, "long", 0, "unsigned", 0, "signed", 0);
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|.)", Pattern.DOTALL);

  private final CTokens tokens;
  private final Function<String, @Nullable Long> names;
  private int nesting;
  private int writtenBits;
  private boolean binary;

  CExpressions(CTokens tokens, Function<String, @Nullable Long> names) {
    this.tokens = tokens;
    this.names = names;
  }

  /** The width of a type; 0 if its name does not settle it. Empty for any other word. */
  static Optional<Integer> typeBits(String word) {
    Matcher sized = SIZED_TYPE.matcher(word);
    return sized.matches()
        ? Optional.of(Integer.valueOf(sized.group(1)))
        : Optional.ofNullable(TYPES.get(word));
  }

  /** The characters of a string or a character constant. */
  static String unquoted(Token quoted) {
    String inside = quoted.text().substring(1, Math.max(1, quoted.text().length() - 1));
    return ESCAPE
        .matcher(inside)
        .replaceAll(found -> Matcher.quoteReplacement(escaped(found.group(1))));
  }

  private static String escaped(String code) {
    int letter = "abtnvfr".indexOf(code);
    if (code.matches("[0-7]+|x.+")) {
      return Character.toString(
          code.startsWith("x")
              ? Integer.parseInt(code.substring(1), 16)
              : Integer.parseInt(code, 8));
    }
    return letter < 0 ? code : Character.toString('\u0007' + letter);
  }

  /** How many bits the digits of the last number spell; 0 if it was decimal. */
  int writtenBits() {
    return writtenBits;
  }

  boolean wasBinary() {
    return binary;
  }

  long value() {
    long condition = binary(unary(), 0);
    if (!tokens.take("?")) {
      return condition;
    }
    long ifTrue = nested(this::value);
    tokens.expect(":");
    long ifFalse = nested(this::value);
    return condition != 0 ? ifTrue : ifFalse;
  }

  private long nested(LongSupplier inner) {
    if (nesting == ImportLimits.MAX_NESTING) {
      throw tokens
          .place()
          .overLimit("brackets nest more than " + nesting + " deep", "Flatten them.");
    }
    nesting++;
    try {
      return inner.getAsLong();
    } finally {
      nesting--;
    }
  }

  private int level() {
    String word = tokens.peek().text();
    for (int level = 0; !word.equals(",") && level < LEVELS.size(); level++) {
      if (LEVELS.get(level).contains(word)) {
        return level;
      }
    }
    return -1;
  }

  private long binary(long first, int loosest) {
    long left = first;
    for (int level = level(); level >= loosest; level = level()) {
      Place place = tokens.place();
      String operator = tokens.next().text();
      long right = binary(unary(), level + 1);
      if (right == 0 && "/%".contains(operator)) {
        throw place.mistake("this divides by zero", "Correct it.");
      }
      left =
          level >= 7 || (level >= 2 && level <= 4)
              ? arithmetic(operator, left, right)
              : holds(operator, left, right) ? 1 : 0;
    }
    return left;
  }

  private static long arithmetic(String operator, long a, long b) {
    return switch (operator) {
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "&" -> a & b;
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      default -> a % b;
    };
  }

  private static boolean holds(String operator, long a, long b) {
    return switch (operator) {
      case "||" -> a != 0 || b != 0;
      case "&&" -> a != 0 && b != 0;
      case "==" -> a == b;
      case "!=" -> a != b;
      case "<" -> a < b;
      case ">" -> a > b;
      case "<=" -> a <= b;
      default -> a >= b;
    };
  }

  private long unary() {
    Token token = tokens.peek();
    if (token.text().length() != 1 || !"-+~!(".contains(token.text())) {
      long value = primary(token);
      tokens.next();
      return value;
    }
    tokens.next();
    return switch (token.text()) {
      case "-" -> -nested(this::unary);
      case "+" -> nested(this::unary);
      case "~" -> ~nested(this::unary);
      case "!" -> nested(this::unary) == 0 ? 1 : 0;
      default -> nested(this::bracketed);
    };
  }

  private long bracketed() {
    int bits = -1;
    while (typeBits(tokens.peek().text()).isPresent()) {
      bits = Math.max(bits, typeBits(tokens.next().text()).orElseThrow());
    }
    long value = bits < 0 ? value() : 0;
    tokens.expect(")");
    return bits < 0 ? value : unary() & (bits == 0 ? -1 : Bits.mask(bits));
  }

  private long primary(Token token) {
    String word = token.text();
    Long named = token.isName() ? names.apply(word) : null;
    if (named != null) {
      return named;
    } else if (word.startsWith("'") && unquoted(token).length() == 1) {
      return unquoted(token).charAt(0);
    } else if (word.equals("true") || word.equals("false")) {
      return word.equals("true") ? 1 : 0;
    }
    try {
      // Arduino's headers name each byte so.
      return number(word.startsWith("B") ? "0" + word : word);
    } catch (NumberFormatException e) {
      throw tokens.unexpected("a value");
    }
  }

  private long number(String word) {
    int end = word.length();
    while (end > 1 && "uUlL".indexOf(word.charAt(end - 1)) >= 0) {
      end--;
    }
    char base = end > 1 && word.charAt(0) == '0' ? Character.toLowerCase(word.charAt(1)) : 'd';
    int radix = base == 'x' ? 16 : base == 'b' ? 2 : base == 'd' ? 10 : 8;
    String digits = word.substring(radix == 16 || radix == 2 ? 2 : 0, end).replace("'", "");
    binary = radix == 2;
    writtenBits = radix == 16 ? 4 * digits.length() : binary ? digits.length() : 0;
    return Long.parseUnsignedLong(digits, radix);
  }
}
