package pixrom.syntax.verilog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogToken.Kind;

/** Parses numbers and strings. A number may be several tokens, since macros can give its parts. */
final class VerilogLiteralParser {
  private static final Pattern REAL =
      Pattern.compile("(\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)(?:[munpf]?s)?");
  private static final Pattern FILE_ENDING = Pattern.compile("\\.[A-Za-z]{1,4}$");

  /** A drive, a dot folder, or a backslash that starts no escape. */
  private static final Pattern PATH_MARK =
      Pattern.compile("^([A-Za-z]:|\\.\\.?)\\\\|\\\\[A-Za-z&&[^ntx]]");

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|\r\n|.)", Pattern.DOTALL);

  private final VerilogTokens tokens;

  VerilogLiteralParser(VerilogTokens tokens) {
    this.tokens = tokens;
  }

  VerilogExpression number() {
    VerilogToken first = tokens.next();
    Place place = first.place();
    if (first.kind() == Kind.DECIMAL && tokens.peek().kind() != Kind.BASED) {
      return decimal(first);
    }
    String size = first.kind() == Kind.DECIMAL ? first.text() : "";
    VerilogToken last = size.isEmpty() ? first : tokens.next();
    String based = last.text();
    boolean bare = based.length() <= 2 && based.matches("[sS]?[bodhBODH]");
    if (bare && (tokens.atName(0) || tokens.peek().kind() == Kind.DECIMAL)) {
      last = tokens.next();
      based += last.text();
    }
    boolean written = first.length() > 0 && last.length() > 0;
    int length = written ? last.place().offset() + last.length() - place.offset() : 0;
    return new VerilogExpression.Literal(
        place.file(), place.offset(), length, VerilogNumber.based(size, based, place));
  }

  private static VerilogExpression decimal(VerilogToken token) {
    Place place = token.place();
    String digits = token.text().replace("_", "");
    if (!digits.chars().allMatch(Character::isDigit)) {
      Matcher real = REAL.matcher(digits);
      if (real.matches()) {
        return new VerilogExpression.RealLiteral(place, Double.parseDouble(real.group(1)));
      }
    }
    return new VerilogExpression.Literal(
        place.file(), place.offset(), token.length(), VerilogNumber.decimal(digits, place));
  }

  VerilogExpression string() {
    VerilogToken token = tokens.next();
    String text = token.text();
    String value =
        isWindowsPath(text)
            ? text
            : ESCAPE.matcher(text).replaceAll(m -> Matcher.quoteReplacement(escaped(m.group(1))));
    return new VerilogExpression.StringLiteral(token.place(), value, text);
  }

  /** People paste these with single backslashes, which must last through a parameter. */
  private static boolean isWindowsPath(String text) {
    return text.indexOf('\\') >= 0
        && !text.contains("\\\\")
        && FILE_ENDING.matcher(text).find()
        && PATH_MARK.matcher(text).find();
  }

  private static String escaped(String code) {
    return switch (code.charAt(0)) {
      case 'n' -> "\n";
      case 't' -> "\t";
      case '\r', '\n' -> "";
      case 'x' ->
          code.length() == 1 ? code : Character.toString(Integer.parseInt(code.substring(1), 16));
      case '0', '1', '2', '3', '4', '5', '6', '7' ->
          Character.toString(Integer.parseInt(code, 8) & 0xFF);
      default -> code;
    };
  }
}
