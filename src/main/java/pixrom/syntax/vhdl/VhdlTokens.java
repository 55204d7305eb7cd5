package pixrom.syntax.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.LiteralKind;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlFile.Comment;
import pixrom.syntax.vhdl.VhdlLexer.Kind;

/** The parsers' shared position among a file's tokens, and the errors that they have met. */
final class VhdlTokens {
  private static final int MAX_NESTING = 20_000;

  /** After so many errors the rest of a file is not read: it is probably not VHDL. */
  private static final int MAX_ERRORS = 200;

  private final HdlText file;
  private final VhdlLexer lexer;
  private final List<Refusal> errors = new ArrayList<>();
  private int position;
  private int nesting;

  VhdlTokens(HdlText file) {
    this.file = file;
    lexer = new VhdlLexer(file);
  }

  List<Comment> comments() {
    return lexer.comments();
  }

  List<Refusal> errors() {
    return errors;
  }

  void record(Refusal error) {
    errors.add(error);
    while (errors.size() >= MAX_ERRORS && !atEnd()) {
      skip();
    }
  }

  int position() {
    return position;
  }

  void moveTo(int token) {
    position = token;
  }

  Place place() {
    return file.at(lexer.start(position));
  }

  Kind kind() {
    return kind(0);
  }

  Kind kind(int ahead) {
    return lexer.kind(position + ahead);
  }

  String word() {
    return word(0);
  }

  String word(int ahead) {
    return lexer.word(position + ahead);
  }

  boolean atEnd() {
    return kind() == Kind.END;
  }

  boolean is(String word) {
    return word().equals(word);
  }

  boolean is(int ahead, String word) {
    return word(ahead).equals(word);
  }

  void skip() {
    position++;
  }

  String take() {
    return lexer.word(position++);
  }

  boolean accept(String word) {
    boolean found = is(word);
    if (found) {
      position++;
    }
    return found;
  }

  void expect(String... words) {
    for (String word : words) {
      if (!accept(word)) {
        throw expected("\"" + word + "\"");
      }
    }
  }

  Name identifier() {
    if (kind() != Kind.IDENTIFIER) {
      throw expected("a name");
    }
    return new Name(place(), take());
  }

  /** An identifier, an operator symbol or a character. */
  Name designator() {
    Place place = place();
    return switch (kind()) {
      case STRING -> new Name(place, literal(LiteralKind.STRING).text().toLowerCase(Locale.ROOT));
      case CHARACTER -> new Name(place, literal(LiteralKind.CHARACTER).text());
      default -> identifier();
    };
  }

  Literal literal(LiteralKind kind) {
    Literal literal = new Literal(file, lexer.start(position), lexer.end(position), kind);
    position++;
    return literal;
  }

  /** One or more items with a separator between them. */
  <T> List<T> list(String separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(separator));
    return List.copyOf(items);
  }

  /** Reads the optional name and the semicolon that close a construct. */
  void closeWithName() {
    if (kind() == Kind.IDENTIFIER || kind() == Kind.STRING) {
      skip();
    }
    expect(";");
  }

  void skipPast(String word) {
    while (!accept(word)) {
      if (atEnd()) {
        throw expected("\"" + word + "\"");
      }
      skip();
    }
  }

  /** Reads something that can hold more of its own kind. */
  <T> T nested(Supplier<T> inner) {
    if (nesting >= MAX_NESTING) {
      throw place().overLimit("the text is nested more than 20,000 deep", "Split it into parts.");
    }
    nesting++;
    try {
      return inner.get();
    } finally {
      nesting--;
    }
  }

  Refusal expected(String what) {
    return place()
        .mistake(
            "expected " + what + " but found " + found(),
            "Correct the VHDL on this line or just before it.");
  }

  private String found() {
    if (atEnd()) {
      return "the end of the file";
    } else if (kind() == Kind.INVALID && !word().isEmpty()) {
      return word();
    }
    int start = lexer.start(position);
    String text = file.text().substring(start, Math.min(lexer.end(position), start + 40));
    return kind() == Kind.STRING || kind() == Kind.CHARACTER ? text : "\"" + text + "\"";
  }
}
