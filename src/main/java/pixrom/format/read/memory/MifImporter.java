package pixrom.format.read.memory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/** Reads Quartus's Memory Initialization Files. */
public final class MifImporter implements Importer {
  private static final Cursor.CommentMarks COMMENTS =
      new Cursor.CommentMarks(List.of("--"), "%", "%");

  @Override
  public String name() {
    return "mif";
  }

  @Override
  public String title() {
    return "Quartus MIF";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine("(address_radix|data_radix)\\s*=|content\\s+begin\\b")
        || (source.hasLine("(depth|width)\\s*=\\s*\\d") && isFirstStatement(source));
  }

  /** Source code may set a DEPTH too, but not before anything else. */
  private static boolean isFirstStatement(Source source) {
    try {
      Cursor first = new Cursor(source.head(), COMMENTS).word();
      return first.is("DEPTH") || first.is("WIDTH");
    } catch (InputException notAWord) {
      return false;
    }
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return List.of(
        WordStore.read(
            source, COMMENTS, (cursor, words) -> new Parser(cursor, words).parse(), feedback));
  }

  private static final class Parser {
    private final Cursor cursor;
    private final WordStore words;
    private final BitSet given = new BitSet();
    private long depth = -1;
    private long width = -1;
    private int addressRadix = 16;

    Parser(Cursor cursor, WordStore words) {
      this.cursor = cursor;
      this.words = words;
    }

    void parse() {
      header();
      boolean ended = false;
      while (!ended && cursor.more()) {
        if (cursor.take('[')) {
          range();
        } else if (cursor.word().is("END")) {
          ended = true;
        } else {
          list();
        }
      }
      long missing = depth - given.cardinality();
      if (missing > 0 && !ended) {
        throw cursor.error(
            "the file is cut off: it has no END, and gives "
                + given.cardinality()
                + " of "
                + depth
                + " words",
            "Get the whole file.");
      }
      if (missing > 0) {
        words.note(
            "By its END on line "
                + cursor.line()
                + " it gives "
                + given.cardinality()
                + " words, and DEPTH is "
                + depth
                + ". The other "
                + missing
                + " are 0.");
      }
    }

    private void header() {
      while (!cursor.word().is("BEGIN")) {
        String key = cursor.keyword();
        if (!key.equals("CONTENT")) {
          cursor.expect('=');
          setting(key, cursor.word());
          cursor.take(';');
        }
      }
      if (cursor.takeWord("CONTENT")) {
        words.note(
            "Line "
                + cursor.line()
                + " has BEGIN CONTENT, which is not standard: Quartus documents CONTENT BEGIN.");
      }
      if (depth < 0 || width < 0) {
        throw cursor.error(
            "no " + (depth < 0 ? "DEPTH" : "WIDTH") + " comes before the content", "Add it.");
      }
    }

    private void setting(String key, Cursor value) {
      switch (key) {
        case "DEPTH" -> depth = value.number(key, 10);
        case "WIDTH" -> width = value.number(key, 10);
        case "ADDRESS_RADIX" -> addressRadix = radix();
        case "DATA_RADIX" -> words.setRadix(radix());
        default ->
            throw cursor.error(
                "a MIF has no setting " + Lines.quote(key),
                "Use DEPTH, WIDTH, ADDRESS_RADIX and DATA_RADIX.");
      }
      if (depth >= 0 && width >= 0) {
        words.declare(width, depth);
      }
    }

    private int radix() {
      return switch (cursor.keyword()) {
        case "BIN", "BINARY" -> 2;
        case "OCT", "OCTAL" -> 8;
        case "DEC", "UNS", "DECIMAL", "UNSIGNED" -> 10;
        case "HEX", "HEXADECIMAL" -> 16;
        default ->
            throw cursor.error(
                "a radix cannot be " + cursor.quoted(), "Use BIN, OCT, DEC, UNS or HEX.");
      };
    }

    /** {@code A : D0 D1;} */
    private void list() {
      long first = cursor.number("an address", addressRadix);
      cursor.expect(':');
      words.seek(first);
      do {
        cursor.word();
        words.add();
      } while (!cursor.take(';'));
      given.set((int) first, (int) words.address());
    }

    /** {@code [A0..A1] : D0 D1;} */
    private void range() {
      long first = cursor.word().number("an address", addressRadix);
      cursor.expect('.');
      cursor.expect('.');
      long last = cursor.word().number("an address", addressRadix);
      cursor.expect(']');
      cursor.expect(':');
      List<BigInteger> pattern = new ArrayList<>();
      do {
        cursor.word();
        pattern.add(words.value());
      } while (!cursor.take(';'));
      if (last - first + 1 < pattern.size()) {
        throw cursor.error(
            last < first ? "a range runs backwards" : "a range has more words than addresses",
            "Correct its first or last address.");
      }
      words.seek(first);
      if (pattern.size() == 1 && last == depth - 1) {
        words.pad(pattern.get(0), last - first + 1);
      } else {
        words.fill(pattern, last - first + 1);
      }
      given.set((int) first, (int) last + 1);
    }
  }
}
