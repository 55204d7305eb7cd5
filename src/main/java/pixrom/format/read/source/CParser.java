package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.Packing;
import pixrom.memory.Padding;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Sprite;

/** One reading of a C text. */
final class CParser {
  private static final Pattern SIZED_TYPE =
      Pattern.compile("(?i)_*(?:u|s|u?int|uint_fast|uint_least)(8|16|32|64)(_t)?");

  private final ConstantLexer lexer;
  private final Expressions expressions;
  private final Findings findings;
  private final String stem;

  /** The macros that are numbers, by their name in lower case. */
  private final Map<String, Integer> macros = new HashMap<>();

  /** The width of the type in the statement so far; 0 if none has been seen. */
  private int bits;

  CParser(Source source, Feedback feedback) {
    lexer = new ConstantLexer(source.text(), false);
    expressions = new Expressions(lexer, true);
    findings = new Findings(lexer, feedback);
    stem = source.stem();
  }

  List<Imported> parse() {
    if (lexer.is("{") || NumberLiterals.parse(lexer.token(), true).isPresent()) {
      Declaration declaration = Declaration.unknown(stem, lexer.line());
      findings.add(
          lexer.takeComments(), () -> Flattening.of(declaration, expressions.fragment(), findings));
    }
    while (!lexer.atEnd()) {
      statement();
    }
    return findings.finish(found -> Optional.of(sized(WordTables.of(found), found.table())));
  }

  private void statement() {
    int line = lexer.line();
    boolean named = lexer.isName();
    String word = lexer.next();
    if (word.equals("define")) {
      String name = lexer.next();
      if (lexer.line() == line) {
        expressions.attempt().ifPresent(value -> define(name, value));
      }
    } else if (named && lexer.is("[")) {
      array(word, line);
    } else if (named && lexer.take("=")) {
      expressions.attempt().ifPresent(value -> define(word, value));
    } else {
      bits = word.equals(";") ? 0 : typeBits(word).orElse(bits);
    }
  }

  private void define(String name, ConstantValue value) {
    expressions.define(name, value);
    Expressions.index(value).ifPresent(number -> macros.put(name.toLowerCase(Locale.ROOT), number));
  }

  private static Optional<Integer> typeBits(String word) {
    Matcher sized = SIZED_TYPE.matcher(word);
    if (sized.matches()) {
      return Optional.of(Integer.valueOf(sized.group(1)));
    }
    return Optional.ofNullable(Map.of("char", 8, "byte", 8, "short", 16).get(word));
  }

  private void array(String name, int line) {
    List<Range> ranges = new ArrayList<>();
    while (lexer.take("[")) {
      int length = lexer.is("]") ? 0 : expressions.attemptIndex().orElse(0);
      ranges.add(length > 0 ? Range.of(length) : Range.OPEN);
      lexer.take("]");
    }
    while (lexer.isName()) {
      // PROGMEM and the like.
      lexer.next();
    }
    if (!lexer.take("=") || !lexer.is("{")) {
      return;
    }
    Declaration declaration = new Declaration(name, line, ranges, bits, true);
    List<String> comments = lexer.takeComments();
    try {
      if (expressions.value() instanceof ConstantValue.Aggregate list) {
        findings.add(comments, () -> Flattening.of(declaration, list, findings));
      }
    } catch (InputException e) {
      findings.fail(e);
    }
  }

  /** The words, with the size that macros such as {@code LOGO_WIDTH} give them. */
  private FileWords sized(FileWords found, Table table) {
    FileWords words =
        found.image().wordBits() == 8 && table.size().isEmpty()
            ? found.with(FileWords.Clue.BYTES)
            : found;
    String name =
        table
            .name()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("_(bits|data|bitmap|bmp|map|pixels)$", "");
    int width = macros.getOrDefault(name + "_width", 0);
    int height = macros.getOrDefault(name + "_height", 0);
    if (width == 0
        || height == 0
        || words.memory().layout().isPresent()
        || table.size().isPresent()) {
      return words;
    }
    if (!table.name().endsWith("_bits")) {
      return words.withSize(new Size(width, height));
    }
    // XBM starts each row on a new word, with the left pixel low.
    Layout layout =
        new Layout(
            new Contents.OfSprite(
                name,
                width,
                height,
                List.of(Sprite.DEFAULT_DURATION),
                PixelCoding.direct(PixelFormat.MONO)),
            Packing.of(words.image().wordBits(), false).withStride(Padding.WHOLE_WORDS));
    return FileWords.of(new Memory(name, words.image(), Optional.of(layout)));
  }
}
