package pixrom.syntax.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogToken.Kind;

/** Cuts a file, or the text that a macro stands for, into tokens. */
final class VerilogLexer {
  /** Longest first, where one starts another. */
  private static final List<String> SYMBOLS =
      List.of(
          """
          <<<= >>>= === !== ==? !=? <<< >>> <<= >>= <-> |-> |=> == != <= >= << >> && || ** ~& ~| ~^
          ^~ +: -: :: ++ -- += -= *= /= %= &= |= ^= -> .* ## ( ) [ ] { } , ; : . # @ = ? + - * / %
          & | ^ ~ ! < > ' $"""
              .split("\\s+"));

  private static final List<List<String>> SYMBOLS_BY_FIRST =
      IntStream.range(0, 128)
          .mapToObj(c -> SYMBOLS.stream().filter(symbol -> symbol.charAt(0) == c).toList())
          .toList();

  private final HdlText file;
  private final String text;
  private final @Nullable Place macroUse;
  private final VerilogRemarks remarks;
  private int at;

  VerilogLexer(HdlText file, VerilogRemarks remarks) {
    this.file = file;
    this.text = file.text();
    this.macroUse = null;
    this.remarks = remarks;
  }

  VerilogLexer(String expansion, Place macroUse, VerilogRemarks remarks) {
    this.file = macroUse.file();
    this.text = expansion;
    this.macroUse = macroUse;
    this.remarks = remarks;
  }

  VerilogToken next() {
    if (!skipBlanks()) {
      Place start = place(at);
      at = text.length();
      return VerilogToken.error(start.mistake("this comment never ends", "Close it with */."));
    }
    int start = at;
    if (at >= text.length()) {
      return token(Kind.END, "", start);
    }
    char c = text.charAt(at);
    if (isDigit(c)) {
      return decimal();
    } else if (c == '$' && isNamePart(charAt(at + 1))) {
      return token(Kind.SYSTEM_NAME, word(), start);
    } else if (c != '$' && isNamePart(c)) {
      return token(Kind.NAME, word(), start);
    }
    return switch (c) {
      case '`' -> {
        at++;
        yield token(Kind.DIRECTIVE, word(), start);
      }
      case '\\' -> escapedName();
      case '"' -> string();
      case '\'' -> based();
      default -> symbol();
    };
  }

  /** The rest of a directive's line, with continued lines joined and comments left out. */
  String restOfLine() {
    StringBuilder line = new StringBuilder();
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      if (text.charAt(at) == '\\' && isLineEnd(charAt(at + 1))) {
        at += text.startsWith("\r\n", at + 1) ? 3 : 2;
        line.append('\n');
      } else if (text.startsWith("//", at)) {
        skipComment();
        at -= text.charAt(at - 1) == '\\' && at < text.length() ? 1 : 0;
      } else {
        copyPiece(line);
      }
    }
    return line.toString();
  }

  /** The arguments of a macro, as text, or null if no closed list of them follows. */
  @Nullable List<String> macroArguments() {
    skipBlanks();
    if (charAt(at) != '(') {
      return null;
    }
    at++;
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    int depth = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (depth == 0 && (c == ',' || c == ')')) {
        at++;
        arguments.add(argument.toString().strip());
        argument.setLength(0);
        if (c == ')') {
          return arguments;
        }
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        copyPiece(argument);
      }
    }
    return null;
  }

  HdlText file() {
    return file;
  }

  /** Where the next token starts in the file; -1 in a macro, or where synthesis passes over it. */
  int nextStart() {
    return macroUse == null && skipBlanks() && remarks.translating() ? at : -1;
  }

  /** Goes on after text that was read without tokens. */
  void moveTo(int offset) {
    at = offset;
  }

  boolean touches(char next) {
    return charAt(at) == next;
  }

  boolean isExhausted() {
    skipBlanks();
    return at >= text.length();
  }

  /** Copies a whole string or one character. A comment becomes a space. */
  private void copyPiece(StringBuilder out) {
    int start = at;
    if (startsComment() && skipComment()) {
      out.append(' ');
      return;
    }
    if (text.charAt(at) == '"' && charAt(at - 1) != '`') {
      string();
    } else {
      at++;
    }
    out.append(text, start, at);
  }

  /** Passes blanks, comments and attributes. False at a comment that never ends. */
  private boolean skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ' || c == '\uFEFF' || Character.isSpaceChar(c)) {
        at++;
      } else if (startsComment()) {
        if (!skipComment()) {
          return false;
        }
      } else if (c != '(' || !skipAttribute()) {
        break;
      }
    }
    return true;
  }

  private boolean startsComment() {
    return charAt(at) == '/' && (charAt(at + 1) == '/' || charAt(at + 1) == '*');
  }

  private boolean skipComment() {
    int end = at + 2;
    if (text.charAt(at + 1) == '/') {
      while (end < text.length() && !isLineEnd(text.charAt(end))) {
        end++;
      }
    } else {
      end = text.indexOf("*/", end) + 2;
      if (end == 1) {
        return false;
      }
    }
    if (macroUse == null) {
      remarks.comment(new VerilogComment(file.at(at), end - at));
    }
    at = end;
    return true;
  }

  /** An attribute starts with a name, which tells it from the star of {@code @(*)}. */
  private boolean skipAttribute() {
    if (charAt(at + 1) != '*') {
      return false;
    }
    int name = afterSpaces(at + 2);
    if (!isNamePart(charAt(name)) && charAt(name) != '\\') {
      return false;
    }
    int close = text.indexOf("*)", name);
    int end = close < 0 ? text.length() : close + 2;
    remarks.attribute(text.substring(at, end));
    at = end;
    return true;
  }

  private String word() {
    int start = at;
    while (isNamePart(charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Keeps its backslash, so that it is not taken for a keyword. */
  private VerilogToken escapedName() {
    int start = at;
    while (charAt(at) > ' ') {
      at++;
    }
    return token(Kind.NAME, text.substring(start, at), start);
  }

  private VerilogToken decimal() {
    int start = at;
    word();
    if (charAt(at) == '.' && isDigit(charAt(at + 1))) {
      at++;
      word();
    }
    if ("eE".indexOf(charAt(at - 1)) >= 0
        && "+-".indexOf(charAt(at)) >= 0
        && isDigit(charAt(at + 1))) {
      at++;
      word();
    }
    return token(Kind.DECIMAL, text.substring(start, at), start);
  }

  private VerilogToken based() {
    int start = at;
    int base = afterSpaces(at + 1);
    base += "sS".indexOf(charAt(base)) >= 0 ? 1 : 0;
    if ("bodhBODH".indexOf(charAt(base)) >= 0) {
      boolean decimal = "dD".indexOf(charAt(base)) >= 0;
      int digits = afterSpaces(base + 1);
      at = digits;
      // A question mark after decimal digits starts a conditional.
      while (isNamePart(charAt(at)) || (charAt(at) == '?' && (!decimal || at == digits))) {
        at++;
      }
      String head = text.substring(start + 1, base + 1).strip();
      return token(Kind.BASED, head + text.substring(digits, at), start);
    } else if ("01xXzZ".indexOf(charAt(at + 1)) >= 0) {
      at += 2;
      return token(Kind.BASED, text.substring(start + 1, at), start);
    }
    return symbol();
  }

  /** The token's text is what stands between the quotes, escapes and all. */
  private VerilogToken string() {
    int start = at++;
    while (at < text.length() && text.charAt(at) != '"' && !isLineEnd(text.charAt(at))) {
      at += text.startsWith("\\\r\n", at) ? 3 : text.charAt(at) == '\\' ? 2 : 1;
    }
    if (charAt(at) != '"') {
      at = Math.min(at, text.length());
      return VerilogToken.error(
          place(start).mistake("this string never ends", "Close it with \" on the same line."));
    }
    at++;
    return token(Kind.STRING, text.substring(start + 1, at - 1), start);
  }

  private VerilogToken symbol() {
    int start = at;
    char c = text.charAt(at);
    for (String symbol : c < 128 ? SYMBOLS_BY_FIRST.get(c) : List.<String>of()) {
      if (text.startsWith(symbol, at)) {
        at += symbol.length();
        return token(Kind.SYMBOL, symbol, start);
      }
    }
    at++;
    String problem = String.format("the character U+%04X has no meaning in Verilog", (int) c);
    return VerilogToken.error(
        place(start).mistake(problem, "Retype it; text pasted from a document often has these."));
  }

  private VerilogToken token(Kind kind, String spelling, int start) {
    return new VerilogToken(kind, spelling, place(start), macroUse == null ? at - start : 0, null);
  }

  private Place place(int offset) {
    return macroUse == null ? file.at(offset) : macroUse;
  }

  private int afterSpaces(int from) {
    int index = from;
    while (Character.isWhitespace(charAt(index))) {
      index++;
    }
    return index;
  }

  private char charAt(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_' || c == '$';
  }
}
