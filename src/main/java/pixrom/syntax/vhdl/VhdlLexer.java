package pixrom.syntax.vhdl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.syntax.HdlText;
import pixrom.syntax.vhdl.VhdlFile.Comment;

/** Splits a text into tokens, which it keeps in parallel arrays because there can be millions. */
final class VhdlLexer {
  /** What a token is. */
  enum Kind {
    IDENTIFIER,
    /** A reserved word or a delimiter. */
    SYMBOL,
    NUMBER,
    CHARACTER,
    STRING,
    BIT_STRING,
    INVALID,
    END
  }

  /** The words of VHDL-93. Older designs use those that 2008 added as names, so they stay free. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          abs access after alias all and architecture array assert attribute begin block body \
          buffer bus case component configuration constant disconnect downto else elsif end \
          entity exit file for function generate generic group guarded if impure in inertial \
          inout is label library linkage literal loop map mod nand new next nor not null of on \
          open or others out package port postponed procedure process pure range record register \
          reject rem report return rol ror select severity shared signal sla sll sra srl subtype \
          then to transport type unaffected units until use variable wait when while with xnor xor\
          """
              .split(" "));

  /** Each stands before those that it starts with. */
  private static final String[] DELIMITERS =
      ", ( ) ; => <= := ?/= ?<= ?>= ** /= >= <> ?? ?= ?< ?> << >> & ' * + - . / : < = > | [ ] ? @ ^"
          .split(" ");

  private static final Set<String> BASES =
      Set.of("b", "o", "x", "d", "ub", "uo", "ux", "sb", "so", "sx");
  private static final Pattern PRAGMA =
      Pattern.compile(
          "--\\s*+(?:(?:synthesis|synopsys|pragma|xilinx|altera|exemplar)\\s++"
              + "(translate[_ ]|synthesis_|read_comments_as_hdl\\s++)|rtl_synthesis\\s++)(on|off)\\b",
          Pattern.CASE_INSENSITIVE);
  private static final Kind[] KINDS = Kind.values();

  private final String text;
  private final Matcher pragma;
  private final Map<String, String> spellings = new HashMap<>();
  private final List<Comment> comments = new ArrayList<>();
  private byte[] kinds = new byte[256];
  private int[] starts = new int[256];
  private int[] ends = new int[256];
  private String[] words = new String[256];
  private int count;
  private int at;
  private boolean translating = true;
  private boolean commentsAreCode;

  VhdlLexer(HdlText file) {
    text = file.text();
    pragma = PRAGMA.matcher(text);
    while (at < text.length()) {
      scan();
    }
    translating = true;
    add(Kind.END, at, "");
  }

  Kind kind(int token) {
    return KINDS[kinds[clamp(token)]];
  }

  /** An identifier or a symbol in lower case; empty for a literal. */
  String word(int token) {
    return words[clamp(token)];
  }

  int start(int token) {
    return starts[clamp(token)];
  }

  int end(int token) {
    return ends[clamp(token)];
  }

  List<Comment> comments() {
    return comments;
  }

  private int clamp(int token) {
    return Math.max(0, Math.min(token, count - 1));
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
  }

  private void scan() {
    char c = peek(0);
    int start = at;
    if (c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF') {
      at++;
    } else if (c == '-' && peek(1) == '-') {
      lineComment();
    } else if (c == '/' && peek(1) == '*') {
      blockComment();
    } else if (Character.isLetter(c)) {
      identifier();
    } else if (isDigit(c)) {
      number();
    } else if (c == '"') {
      quoted(Kind.STRING, start);
    } else if (c == '\\') {
      quoted(Kind.IDENTIFIER, start);
    } else if (c == '\'' && peek(2) == '\'' && !startsQualifiedOperand()) {
      at += 3;
      add(Kind.CHARACTER, start, "");
    } else {
      delimiter();
    }
  }

  /** In {@code bit'('1')} the first tick starts no character. */
  private boolean startsQualifiedOperand() {
    return peek(1) == '(' && count > 0 && kind(count - 1) == Kind.IDENTIFIER;
  }

  private void lineComment() {
    int start = at;
    if (pragma.region(at, text.length()).lookingAt()) {
      boolean on = pragma.group(2).equalsIgnoreCase("on");
      String what = pragma.group(1);
      if (what != null && Character.toLowerCase(what.charAt(0)) == 'r') {
        commentsAreCode = on;
      } else {
        translating = on;
      }
    } else if (commentsAreCode) {
      at += 2;
      return;
    }
    while (peek(0) != '\n' && peek(0) != '\r') {
      at++;
    }
    comments.add(new Comment(start, at));
  }

  private void blockComment() {
    int start = at;
    int close = text.indexOf("*/", at + 2);
    if (close < 0) {
      at = text.length();
      add(Kind.INVALID, start, "a comment that is never closed");
    } else {
      at = close + 2;
      comments.add(new Comment(start, at));
    }
  }

  private void identifier() {
    int start = at;
    while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_') {
      at++;
    }
    String word = text.substring(start, at).toLowerCase(Locale.ROOT);
    if (peek(0) == '"' && BASES.contains(word)) {
      quoted(Kind.BIT_STRING, start);
    } else {
      Kind kind = RESERVED.contains(word) ? Kind.SYMBOL : Kind.IDENTIFIER;
      add(kind, start, spellings.computeIfAbsent(word, same -> same));
    }
  }

  private void number() {
    int start = at;
    skipDigits();
    int letters = peek(1) == '"' ? 1 : peek(2) == '"' ? 2 : 0;
    if (letters > 0 && BASES.contains(text.substring(at, at + letters).toLowerCase(Locale.ROOT))) {
      at += letters;
      quoted(Kind.BIT_STRING, start);
      return;
    }
    if (peek(0) == '#') {
      do {
        at++;
      } while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_' || peek(0) == '.');
      if (peek(0) != '#') {
        add(Kind.INVALID, start, "a based number with no closing #");
        return;
      }
      at++;
    } else if (peek(0) == '.' && isDigit(peek(1))) {
      at++;
      skipDigits();
    }
    skipExponent();
    add(Kind.NUMBER, start, "");
  }

  private void skipExponent() {
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      skipDigits();
    }
  }

  private void skipDigits() {
    while (isDigit(peek(0)) || peek(0) == '_') {
      at++;
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Reads up to the mark that it starts at, which stands for itself when doubled. */
  private void quoted(Kind kind, int start) {
    char mark = peek(0);
    at++;
    while (peek(0) != mark || peek(1) == mark) {
      if (peek(0) == '\n' || peek(0) == '\r') {
        add(Kind.INVALID, start, "a " + mark + " that is not closed on its line");
        return;
      }
      at += peek(0) == mark ? 2 : 1;
    }
    at++;
    add(kind, start, kind == Kind.IDENTIFIER ? text.substring(start, at) : "");
  }

  private void delimiter() {
    int start = at;
    for (String delimiter : DELIMITERS) {
      if (text.startsWith(delimiter, at)) {
        at += delimiter.length();
        add(Kind.SYMBOL, start, delimiter);
        return;
      }
    }
    at++;
    add(Kind.INVALID, start, "");
  }

  private void add(Kind kind, int start, String word) {
    if (!translating) {
      return;
    }
    if (count == kinds.length) {
      int size = count + count / 2;
      kinds = Arrays.copyOf(kinds, size);
      starts = Arrays.copyOf(starts, size);
      ends = Arrays.copyOf(ends, size);
      words = Arrays.copyOf(words, size);
    }
    kinds[count] = (byte) kind.ordinal();
    starts[count] = start;
    ends[count] = at;
    words[count++] = word;
  }
}
