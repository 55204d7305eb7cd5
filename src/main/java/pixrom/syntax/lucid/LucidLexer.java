package pixrom.syntax.lucid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** Steps through a source's tokens. It keeps only the current one, and looks ahead in the text. */
final class LucidLexer {
  /** What sort of token it is. */
  enum Kind {
    NAME,
    LITERAL,
    FUNCTION,
    MARK,
    END
  }

  private static final List<String> LONG_MARKS =
      List.of("<<<", ">>>", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "~^", "c{", "x{");
  private static final Set<String> KEYWORDS =
      Set.of(
          "always", "case", "const", "default", "dff", "else", "global", "if", "inout", "input",
          "module", "output", "sig", "signed", "struct");

  private final HdlText file;
  private final String text;
  private final boolean anyCase;
  private final List<LucidFile.Comment> comments = new ArrayList<>();
  private Kind kind = Kind.END;
  private int start;
  private int end;
  private int previousEnd;
  private int commentsBefore;
  private boolean onNewLine;
  private @Nullable LucidVersion spelling;

  LucidLexer(HdlText file) {
    this(file, false);
  }

  private LucidLexer(HdlText file, boolean anyCase) {
    this.file = file;
    this.anyCase = anyCase;
    text = file.text();
    advance();
  }

  /** One that also takes capitals in keywords, functions and radix letters, as Lucid does not. */
  static LucidLexer inAnyCase(HdlText file) {
    return new LucidLexer(file, true);
  }

  void advance() {
    previousEnd = end;
    onNewLine = false;
    commentsBefore = comments.size();
    start = skipSpace(end, true);
    end = start;
    if (start == text.length()) {
      kind = Kind.END;
      return;
    }
    char first = text.charAt(start);
    if (first == '"') {
      string();
    } else if ((isWordPart(first) || first == '$') && !has("c{", start) && !has("x{", start)) {
      word();
    } else {
      kind = Kind.MARK;
      end = start + 1;
      for (int n = 0; n < LONG_MARKS.size() && ",:;".indexOf(first) < 0; n++) {
        if (has(LONG_MARKS.get(n), start)) {
          end = start + LONG_MARKS.get(n).length();
          break;
        }
      }
    }
  }

  private boolean has(String token, int at) {
    return text.regionMatches(anyCase, at, token, 0, token.length());
  }

  private static boolean isWordPart(char c) {
    return c < 128 && (Character.isLetterOrDigit(c) || c == '_');
  }

  private void word() {
    end = start + 1;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    end -= end > start + 1 && has("x{", end - 1) ? 1 : 0;
    kind = text.charAt(start) == '$' ? Kind.FUNCTION : Kind.NAME;
    if (isNumber()) {
      kind = Kind.LITERAL;
      if (text.startsWith(".", end) && text().chars().allMatch(Character::isDigit)) {
        do {
          end++;
        } while (end < text.length() && Character.isDigit(text.charAt(end)));
      }
    } else if (Character.isDigit(text.charAt(start))) {
      kind = Kind.MARK;
    }
  }

  /** A name that looks like a number, as {@code head} does, is one. */
  private boolean isNumber() {
    int mark = skip("0123456789", start);
    if (mark == end || text.charAt(mark) == '_') {
      return mark > start && skip("0123456789_", mark) == end;
    }
    char radix = text.charAt(mark);
    String digits =
        switch (anyCase && mark > start ? Character.toLowerCase(radix) : radix) {
          case 'h' -> "0123456789ABCDEFabcdef_xXzZ";
          case 'b' -> "01_xXzZ";
          case 'd' -> "0123456789_";
          default -> "";
        };
    return mark + 1 < end && skip(digits, mark + 1) == end;
  }

  private int skip(String characters, int from) {
    int at = from;
    while (at < end && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  private void string() {
    end = start + 1;
    while (end < text.length() && "\"\r\n".indexOf(text.charAt(end)) < 0) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    boolean closed = text.startsWith("\"", end);
    kind = closed ? Kind.LITERAL : Kind.MARK;
    end = closed ? end + 1 : start + 1;
  }

  private int skipSpace(int from, boolean keep) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      int after = c == '/' ? commentEnd(at) : at;
      if (after > at) {
        if (keep) {
          comments.add(new LucidFile.Comment(at, after));
        }
        at = after;
      } else if (c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\ufeff'))) {
        onNewLine |= keep && (c == '\n' || c == '\r');
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private int commentEnd(int at) {
    int after = at;
    if (text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      after = close < 0 ? text.length() : close + 2;
    } else if (text.startsWith("//", at)) {
      while (after < text.length() && text.charAt(after) != '\n' && text.charAt(after) != '\r') {
        after++;
      }
    }
    return after;
  }

  Kind kind() {
    return kind;
  }

  String text() {
    return text.substring(start, end);
  }

  /** A function's name, with its dollar sign. */
  String function() {
    return anyCase ? text().toLowerCase(Locale.ROOT) : text();
  }

  int start() {
    return start;
  }

  boolean isOnNewLine() {
    return onNewLine;
  }

  /** The comment that follows the previous token and ends on its line. */
  LucidFile.@Nullable Comment remark() {
    if (comments.size() == commentsBefore) {
      return null;
    }
    LucidFile.Comment first = comments.get(commentsBefore);
    for (int at = previousEnd; at < first.end(); at++) {
      if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
        return null;
      }
    }
    return first;
  }

  /** At the end of the text, refuses a comment that has swallowed the rest of it. */
  void expectCommentsClosed() {
    int last = comments.isEmpty() ? text.length() : comments.get(comments.size() - 1).start();
    if (text.startsWith("/*", last) && text.indexOf("*/", last + 2) < 0) {
      throw file.at(last).mistake("a comment never ends", "Close it with */.");
    }
  }

  Place place() {
    return file.at(start);
  }

  int length() {
    return end - start;
  }

  int previousEnd() {
    return previousEnd;
  }

  List<LucidFile.Comment> comments() {
    return comments;
  }

  boolean is(String token) {
    return length() == token.length() && has(token, start);
  }

  /** Whether the token after this one starts so. */
  boolean isBefore(String next) {
    return text.startsWith(next, skipSpace(end, false));
  }

  /** Whether this dot starts {@code .port(}, and so does not select a member. */
  boolean startsConnection() {
    int at = skipSpace(end, false);
    while (at < text.length() && isWordPart(text.charAt(at))) {
      at++;
    }
    return text.startsWith("(", skipSpace(at, false));
  }

  boolean take(String token) {
    boolean found = is(token);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String token) {
    if (!take(token)) {
      throw expected(token);
    }
  }

  String name() {
    String name = text();
    if (kind != Kind.NAME || KEYWORDS.contains(name)) {
      throw kind == Kind.LITERAL && Character.isLetter(name.charAt(0))
          ? place()
              .mistake(name + " is a number in Lucid, and cannot be a name", "Choose another name.")
          : expected("a name");
    }
    advance();
    return name;
  }

  /** A semicolon or, in V2, the end of the line. */
  void endStatement() {
    if (!take(";")) {
      if (!onNewLine && kind != Kind.END && !is("}")) {
        throw expected("; or a new line");
      }
      spelledAs(LucidVersion.V2);
    }
  }

  /** Notes a construct that only one version has. The first decides. */
  void spelledAs(LucidVersion version) {
    spelling = spelling == null ? version : spelling;
  }

  Optional<LucidVersion> spelling() {
    return Optional.ofNullable(spelling);
  }

  Refusal expected(String what) {
    String found =
        kind == Kind.END ? "the end of the file" : text.substring(start, Math.min(end, start + 40));
    if (kind == Kind.MARK && Character.isDigit(text.charAt(start))) {
      return place()
          .mistake(
              found + " cannot be read as a number",
              "Write its width, then h, b or d, then digits of that base, as in 8h41.");
    }
    return place()
        .mistake(
            "expected " + what + ", and found " + found,
            is("'")
                ? "Lucid numbers have no apostrophe: write 8h41."
                : "Correct it, or what comes just before it.");
  }

  /** Items with commas between them, up to a closing mark. The opening one has been taken. */
  <T> List<T> list(String close, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (!take(close)) {
      items.add(item.get());
      if (!take(",") && !is(close)) {
        throw expected(", or " + close);
      }
    }
    return items;
  }
}
