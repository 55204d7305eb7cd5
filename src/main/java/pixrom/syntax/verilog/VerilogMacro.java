package pixrom.syntax.verilog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;

/**
 * What a {@code `define} stands for.
 *
 * @param formals each a name, or "name = default"; null for a macro without parentheses
 * @param home the file that defines it
 */
record VerilogMacro(@Nullable List<String> formals, String body, HdlText home) {
  /** The body with arguments in place of formals, and with pasting and quoting done. */
  String expand(List<String> arguments, String name, Place use) {
    Map<String, String> values = bind(arguments, name, use);
    StringBuilder out = new StringBuilder();
    boolean inString = false;
    int at = 0;
    while (at < body.length() && out.length() <= VerilogPreprocessor.MOST_EXPANDED) {
      int end = at + 1;
      if (body.startsWith("``", at)) {
        end++;
      } else if (body.startsWith("`\"", at)) {
        out.append('"');
        end++;
      } else if (body.startsWith("`\\`\"", at)) {
        out.append("\\\"");
        end += 3;
      } else if (!inString && VerilogLexer.isNamePart(body.charAt(at))) {
        end = endOfWord(at);
        String word = body.substring(at, end);
        out.append(values.getOrDefault(word, word));
      } else {
        inString ^= body.charAt(at) == '"' && !body.startsWith("\\", at - 1);
        out.append(body.charAt(at));
      }
      at = end;
    }
    return out.toString();
  }

  private int endOfWord(int start) {
    int end = start;
    while (end < body.length() && VerilogLexer.isNamePart(body.charAt(end))) {
      end++;
    }
    return end;
  }

  private Map<String, String> bind(List<String> arguments, String name, Place use) {
    List<String> wanted = formals == null ? List.of() : formals;
    Map<String, String> values = new HashMap<>();
    boolean fits = arguments.size() <= wanted.size();
    for (int i = 0; i < wanted.size(); i++) {
      String[] formal = wanted.get(i).split("=", 2);
      String given = i < arguments.size() ? arguments.get(i) : "";
      fits &= i < arguments.size() || formal.length == 2;
      values.put(formal[0].strip(), given.isEmpty() && formal.length == 2 ? formal[1] : given);
    }
    if (!fits) {
      throw use.mistake(
          "the macro `" + name + " takes " + wanted.size() + " arguments, not " + arguments.size(),
          "Compare this with its `define.");
    }
    return values;
  }
}
