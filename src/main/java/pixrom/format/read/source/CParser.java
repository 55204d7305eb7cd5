package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.circuit.Bits;
import pixrom.format.FileWords;
import pixrom.format.ImportLimits;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.WordHints;
import pixrom.format.read.source.CLexer.Token;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.Packing;
import pixrom.memory.Padding;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.Sprite;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** One reading of a C text. It picks out the constants and the arrays, and passes over the code. */
final class CParser {
  private final Findings findings;
  private final CTokens tokens;
  private final CExpressions expressions;
  private final String stem;
  private final boolean lvgl;
  private final Map<String, Long> values = new HashMap<>();
  private final List<GimpImage> images = new ArrayList<>();
  private long spareCells;

  /** The width of the type in the statement so far; 0 if none has been seen. */
  private int bits;

  CParser(Source source, Feedback feedback) {
    HdlText text = BesideFiles.textOf(source);
    findings = new Findings(text, feedback);
    tokens = new CTokens(text, findings);
    expressions = new CExpressions(tokens, values::get);
    stem = source.stem();
    lvgl = text.text().contains("#if " + LvglImage.DEPTH_MACRO);
    if (lvgl) {
      tokens.assume(LvglImage.DEPTH_MACRO, LvglImage.DEPTH);
    }
    spareCells = (long) text.text().length() + Table.MAX_IMPLIED_CELLS;
  }

  List<Imported> parse() {
    findings.attempt(this::all);
    tokens
        .plainMacros()
        .forEach(
            (name, body) ->
                constant(new CExpressions(body, values::get))
                    .filter(value -> body.atEnd())
                    .ifPresent(value -> define(name, value)));
    List<Imported> pictures = new ArrayList<>();
    images.forEach(
        image ->
            findings.attempt(
                () -> image.bitmap(findings.constants(), stem).ifPresent(pictures::add)));
    if (pictures.isEmpty() || !findings.tables().isEmpty()) {
      findings.finish().forEach(found -> pictures.add(asImage((FileWords) found)));
    }
    return pictures;
  }

  private void all() {
    if (tokens.peek().is("{") || tokens.peek().text().matches("\\d.*|B[01]+")) {
      array(stem, List.of(), tokens.place());
    }
    while (!tokens.atEnd()) {
      Place place = tokens.place();
      Token word = tokens.next();
      if (word.is("enum")) {
        enumeration();
      } else if (word.isName() && (tokens.peek().is("[") || tokens.peek().is("="))) {
        declarator(word.text(), place);
      } else {
        bits =
            ";)".contains(word.text())
                ? 0
                : Math.max(bits, CExpressions.typeBits(word.text()).orElse(0));
      }
    }
  }

  /** Code is full of expressions that are not constant, and no fault is found with them. */
  private static Optional<Long> constant(CExpressions expression) {
    try {
      return Optional.of(expression.value());
    } catch (Refusal notConstant) {
      return Optional.empty();
    }
  }

  private void define(String name, long value) {
    values.put(name, value);
    findings.constants().define(name, Bits.of(Long.SIZE, value));
  }

  private void enumeration() {
    if (tokens.peek().isName()) {
      tokens.next();
    }
    long next = 0;
    for (boolean more = tokens.take("{"); more && tokens.peek().isName(); more = tokens.take(",")) {
      String name = tokens.next().text();
      Optional<Long> value = tokens.take("=") ? constant(expressions) : Optional.of(next);
      if (value.isEmpty()) {
        return;
      }
      values.put(name, value.get());
      next = value.get() + 1;
    }
  }

  private void declarator(String name, Place place) {
    List<Integer> lengths = new ArrayList<>();
    while (lengths.size() < ImportLimits.MAX_NESTING && tokens.take("[")) {
      long length =
          tokens.peek().is("]")
              ? 0
              : constant(expressions).filter(value -> tokens.peek().is("]")).orElse(0L);
      lengths.add((int) Math.max(0, Math.min(Integer.MAX_VALUE, length)));
      while (!tokens.atEnd() && !tokens.peek().is(";") && !tokens.take("]")) {
        tokens.next();
      }
    }
    skipAttributes();
    if (!tokens.take("=")) {
      return;
    } else if (!lengths.isEmpty() && tokens.peek().is("{")) {
      array(name, lengths, place);
    } else if (!lengths.isEmpty()
        || tokens.peek().is("{")
        || tokens.peek().text().startsWith("\"")) {
      image(name, place);
    } else {
      constant(expressions)
          .filter(value -> tokens.peek().is(";") || tokens.peek().is(","))
          .ifPresent(value -> define(name, value));
    }
  }

  /** PROGMEM, {@code __attribute__((aligned(4)))} and the like. */
  private void skipAttributes() {
    for (int open = 0;
        !tokens.atEnd() && (open > 0 || tokens.peek().isName() || tokens.peek().is("(")); ) {
      Token token = tokens.next();
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    }
  }

  private void array(String name, List<Integer> lengths, Place place) {
    findings.attempt(
        () -> {
          Table table =
              new CArray(tokens, expressions, name, bits, spareCells).read(lengths, place);
          spareCells -= table.image().depth();
          if (table.spelling().count > 1 || table.image().depth() == 1) {
            findings.add(
                table.with(
                    FileWords.Clue.BYTES,
                    table.image().wordBits() == Byte.SIZE && table.size().isEmpty()));
          }
        });
  }

  /** Reads numbers and then strings, as GIMP writes an image. */
  private void image(String name, Place place) {
    List<Long> numbers = new ArrayList<>();
    StringBuilder bytes = new StringBuilder();
    boolean record = tokens.take("{");
    tokens.take("(");
    do {
      bytes.setLength(0);
      while (tokens.peek().text().startsWith("\"")) {
        bytes.append(CExpressions.unquoted(tokens.next()));
      }
      if (bytes.isEmpty()) {
        constant(expressions).ifPresent(numbers::add);
      }
    } while (record && tokens.take(",") && !tokens.peek().is("}"));
    if (!bytes.isEmpty()) {
      images.add(new GimpImage(name, place, numbers, bytes.toString()));
    }
  }

  private Imported asImage(FileWords words) {
    return lvgl ? LvglImage.of(words, findings.constants(), stem).orElse(words) : asXbm(words);
  }

  /** XBM starts each row on a new word, with the left pixel low. */
  private FileWords asXbm(FileWords words) {
    String array = words.memory().name();
    Optional<Size> size = findings.constants().ownSize(array);
    if (!array.endsWith("_bits") || size.isEmpty() || words.memory().layout().isPresent()) {
      return words;
    }
    String name = Naming.key(array.substring(0, array.length() - "_bits".length()));
    Contents picture =
        new Contents.OfSprite(
            name,
            size.get().width(),
            size.get().height(),
            List.of(Sprite.DEFAULT_DURATION),
            PixelCoding.direct(PixelFormat.MONO));
    Layout layout =
        new Layout(
            picture, Packing.of(words.image().wordBits(), false).withStride(Padding.WHOLE_WORDS));
    return FileWords.of(new Memory(name, words.image(), Optional.of(layout)))
        .with(WordHints.NONE.withEditor(words.hints().editor()));
  }
}
