package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits HDL into tokens, dropping comments. It accepts any text. */
final class SourceLexer {
  private static final String BLOCK_COMMENT = "/\\*(?s:.*?)(?:\\*/|\\z)";

  /** A tick after a name or a bracket starts an attribute, not a character. */
  private static final Pattern VHDL =
      Pattern.compile(
          "(?<skip>\\s++|--[^\\n]*+|"
              + BLOCK_COMMENT
              + ")|\"[^\"\\n]*+\"|(?<![\\w)])'.'|'[01]'|\\\\[^\\\\\\n]++\\\\|\\d++#\\w++#|\\w++"
              + "|<=|>=|:=|=>|/=|\\*\\*|<>|\\S");

  private static final Pattern VERILOG =
      Pattern.compile(
          "(?<skip>\\s++|//[^\\n]*+|"
              + BLOCK_COMMENT
              + "|\\(\\*\\s*+\\w[^*]*+\\*\\))|\"(?:[^\"\\\\\\n]++|\\\\.)*+\""
              + "|\\d*+ ?'[sS]?[bodhBODH] *+[\\w?]++|'[01xzXZ]|\\\\\\S++|[`$]?\\w[\\w$]*+"
              + "|[=!]==?|<=|>=|<<|>>|\\*\\*|::|\\+\\+|--|[-+|&^]=|\\S");

  private SourceLexer() {}

  static SourceTokens scan(String source, SourceLanguage language) {
    List<SourceToken> tokens = new ArrayList<>();
    Map<String, String> pool = new HashMap<>();
    Matcher matcher = (language == SourceLanguage.VHDL ? VHDL : VERILOG).matcher(source);
    int line = 1;
    while (matcher.find()) {
      if (matcher.start("skip") >= 0) {
        for (int i = matcher.start(); i < matcher.end(); i++) {
          line += source.charAt(i) == '\n' ? 1 : 0;
        }
        continue;
      }
      String text = matcher.group();
      boolean folds = language == SourceLanguage.VHDL && Character.isLetter(text.charAt(0));
      text = folds ? text.toLowerCase(Locale.ROOT) : text;
      tokens.add(new SourceToken(pool.computeIfAbsent(text, same -> same), matcher.start(), line));
    }
    return new SourceTokens(source, tokens);
  }
}
