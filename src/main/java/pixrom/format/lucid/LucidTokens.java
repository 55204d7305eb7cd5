package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.text.LineBounds;
import pixrom.model.InputException;

/** A cursor over Lucid source. It splits the text as it goes, so a large file costs no memory. */
final class LucidTokens {
  private static final List<String> PAIRS = List.of("c{", "x{", "<<", ">>", "==");

  private final String source;
  private final List<LucidToken> comments = new ArrayList<>();
  private int offset;
  private int line;
  private LucidToken previous;
  private LucidToken next;

  LucidTokens(String source) {
    this(source, 0, 1);
  }

  /** Starts again at a token that was met before. */
  LucidTokens(String source, LucidToken first) {
    this(source, first.start(), first.line());
  }

  private LucidTokens(String source, int offset, int line) {
    this.source = source;
    this.offset = offset;
    this.line = line;
    previous = new LucidToken(LucidToken.Kind.END, "", offset, line, null);
    skipBlanks();
    next = read();
  }

  LucidToken peek() {
    return next;
  }

  LucidToken previous() {
    return previous;
  }

  boolean atEnd() {
    return next.kind() == LucidToken.Kind.END;
  }

  LucidToken take() {
    previous = next;
    next = read();
    return previous;
  }

  /** Takes the next token if it is this one. */
  boolean accept(String word) {
    boolean found = next.is(word);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw next.unexpected('"' + word + '"');
    }
  }

  /** The comments passed so far, without their marks. */
  List<String> comments() {
    return comments.stream().map(LucidToken::body).toList();
  }

  int commentCount() {
    return comments.size();
  }

  private LucidToken read() {
    int start = offset;
    int first = line;
    LucidToken.Kind kind = scan();
    String text = source.substring(start, offset);
    int known = comments.size();
    skipBlanks();
    LucidToken comment = comments.size() > known ? comments.get(known) : null;
    boolean trails =
        comment != null && comment.line() == first && comment.text().lines().count() == 1;
    return new LucidToken(
        kind,
        text,
        start,
        kind == LucidToken.Kind.END ? previous.line() : first,
        trails ? comment : null);
  }

  private LucidToken.Kind scan() {
    if (offset == source.length()) {
      return LucidToken.Kind.END;
    }
    for (String pair : PAIRS) {
      if (lookingAt(pair)) {
        offset += 2;
        return LucidToken.Kind.SYMBOL;
      }
    }
    int start = offset;
    char first = source.charAt(offset++);
    if (first == '"') {
      scanString();
      return LucidToken.Kind.STRING;
    }
    if (first != '$' && !isWordPart(first)) {
      return LucidToken.Kind.SYMBOL;
    }
    while (offset < source.length() && isWordPart(source.charAt(offset)) && !lookingAt("x{")) {
      offset++;
    }
    return LucidLiterals.isNumber(source.substring(start, offset))
        ? LucidToken.Kind.NUMBER
        : LucidToken.Kind.NAME;
  }

  private void scanString() {
    boolean escaped = false;
    while (!atLineEnd()) {
      char c = source.charAt(offset++);
      if (c == '"' && !escaped) {
        return;
      }
      escaped = c == '\\' && !escaped;
    }
  }

  private void skipBlanks() {
    while (offset < source.length()) {
      if (lookingAt("//") || lookingAt("/*")) {
        skipComment();
      } else if (isBlank(source.charAt(offset))) {
        advance();
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    int start = offset;
    int first = line;
    if (lookingAt("//")) {
      while (!atLineEnd()) {
        offset++;
      }
    } else {
      int close = source.indexOf("*/", offset + 2);
      if (close < 0) {
        throw new InputException("a comment never ends", "Close it with */.").atLine(first);
      }
      while (offset < close + 2) {
        advance();
      }
    }
    comments.add(
        new LucidToken(
            LucidToken.Kind.COMMENT, source.substring(start, offset), start, first, null));
  }

  private void advance() {
    if (atLineEnd() && !lookingAt("\r\n")) {
      line++;
    }
    offset++;
  }

  private boolean atLineEnd() {
    return offset == source.length() || LineBounds.isBreak(source.charAt(offset));
  }

  private boolean lookingAt(String text) {
    return source.regionMatches(true, offset, text, 0, text.length());
  }

  private static boolean isWordPart(char c) {
    return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
  }

  /** Text copied from a web page brings no-break spaces; Windows adds marks at both ends. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x1A;
  }
}
