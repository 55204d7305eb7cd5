package pixrom.format.read.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.format.ImportLimits;
import pixrom.format.read.Lines;
import pixrom.format.read.source.CLexer.Token;
import pixrom.model.Lists;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/**
 * C's tokens after its preprocessor: conditions are obeyed and macros expanded. Includes are not
 * read.
 */
final class CTokens {
  private static final int MOST_EXPANDED = 1 << 24;

  private record Macro(@Nullable List<String> parameters, List<Token> body) {}

  /**
   * A token that a macro gave, and the macros that it came through, which it does not expand again.
   */
  private record Pending(Token token, List<String> through) {}

  /** Where the text is in an {@code #if}. */
  private enum Branch {
    TAKEN,
    WAITING,
    DONE
  }

  private final HdlText text;
  private final @Nullable CLexer lexer;
  private final Map<String, Macro> macros;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final int[] expanded;
  private @Nullable Token current;

  CTokens(HdlText text, Findings findings) {
    this.text = text;
    lexer = new CLexer(text.text(), findings);
    macros = new LinkedHashMap<>();
    expanded = new int[1];
  }

  private CTokens(CTokens outer, List<Token> tokens) {
    text = outer.text;
    lexer = null;
    macros = outer.macros;
    expanded = outer.expanded;
    tokens.forEach(token -> pending.add(new Pending(token, List.of())));
  }

  /** Defines a macro as a header that is not read would. */
  void assume(String name, String value) {
    macros.put(name, new Macro(null, List.of(new Token(value, 0, false))));
  }

  /** The tokens of each macro that has no parameters, by its name. */
  Map<String, CTokens> plainMacros() {
    Map<String, CTokens> plain = new LinkedHashMap<>();
    macros.forEach(
        (name, macro) -> {
          if (macro.parameters == null && !macro.body.isEmpty()) {
            plain.put(name, new CTokens(this, macro.body));
          }
        });
    return plain;
  }

  Token peek() {
    if (current == null) {
      Pending next = raw();
      while (expand(next)) {
        next = raw();
      }
      current = next.token;
    }
    return current;
  }

  Token next() {
    Token taken = peek();
    current = null;
    return taken;
  }

  boolean atEnd() {
    return peek().text().isEmpty();
  }

  boolean take(String word) {
    boolean found = peek().is(word);
    current = found ? null : current;
    return found;
  }

  void expect(String word) {
    if (!take(word)) {
      throw unexpected("\"" + word + "\"");
    }
  }

  Place place() {
    return text.at(
        atEnd() ? Math.max(0, text.text().stripTrailing().length() - 1) : peek().start());
  }

  Refusal unexpected(String wanted) {
    return atEnd()
        ? place()
            .mistake(
                "the text is cut off where " + wanted + " should follow", "Give the whole of it.")
        : place()
            .mistake(
                "expected " + wanted + ", and found " + Lines.quote(peek().text()),
                "Write it out as plain numbers, or include its declaration.");
  }

  private Pending raw() {
    while (pending.isEmpty()) {
      Token token = lexer == null ? new Token("", text.text().length(), true) : lexer.next();
      if (lexer != null && token.is("#")) {
        directive(lexer.restOfLine());
      } else if (token.text().isEmpty() || isActive()) {
        return new Pending(token, List.of());
      }
    }
    return pending.pop();
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.peek() == Branch.TAKEN;
  }

  private void directive(List<Token> line) {
    String word = line.isEmpty() ? "" : line.get(0).text();
    List<Token> rest = line.subList(Math.min(1, line.size()), line.size());
    if (word.startsWith("if")) {
      branches.push(!isActive() ? Branch.DONE : holds(word, rest) ? Branch.TAKEN : Branch.WAITING);
    } else if (word.startsWith("el") && !branches.isEmpty()) {
      boolean waiting = branches.pop() == Branch.WAITING;
      branches.push(
          !waiting
              ? Branch.DONE
              : word.equals("else") || holds(word, rest) ? Branch.TAKEN : Branch.WAITING);
    } else if (word.equals("endif")) {
      branches.poll();
    } else if (isActive() && !rest.isEmpty()) {
      define(word, rest.get(0), rest.subList(1, rest.size()));
    }
  }

  private void define(String directive, Token name, List<Token> rest) {
    if (directive.equals("undef")) {
      macros.remove(name.text());
    } else if (directive.equals("define")) {
      boolean called = !rest.isEmpty() && rest.get(0).is("(") && rest.get(0).start() == name.end();
      int close = called ? rest.stream().map(Token::text).toList().indexOf(")") : -1;
      List<String> parameters =
          close < 0
              ? null
              : rest.subList(1, close).stream().filter(Token::isName).map(Token::text).toList();
      macros.put(
          name.text(), new Macro(parameters, List.copyOf(rest.subList(close + 1, rest.size()))));
    }
  }

  private boolean holds(String directive, List<Token> condition) {
    if (directive.endsWith("def")) {
      return (!condition.isEmpty() && macros.containsKey(condition.get(0).text()))
          != directive.endsWith("ndef");
    }
    List<Token> tokens = new ArrayList<>();
    boolean asked = false;
    for (Token token : condition) {
      if (token.is("defined")) {
        asked = true;
      } else if (asked && token.isName()) {
        tokens.add(new Token(macros.containsKey(token.text()) ? "1" : "0", token.start(), false));
        asked = false;
      } else {
        tokens.add(token);
      }
    }
    // In a condition, a name that is no macro is zero.
    return new CExpressions(new CTokens(this, tokens), name -> 0L).value() != 0;
  }

  private boolean expand(Pending use) {
    Token name = use.token;
    Macro macro = name.isName() ? macros.get(name.text()) : null;
    if (macro == null || use.through.contains(name.text())) {
      return false;
    }
    List<List<Pending>> arguments = macro.parameters == null ? List.of() : arguments();
    if (arguments == null) {
      return false;
    }
    List<String> through = Lists.appended(use.through, name.text());
    for (int i = macro.body.size() - 1; i >= 0; i--) {
      String word = macro.body.get(i).text();
      int which = macro.parameters == null ? -1 : macro.parameters.indexOf(word);
      List<Pending> given =
          which >= 0 && which < arguments.size()
              ? arguments.get(which)
              : List.of(new Pending(new Token(word, name.start(), false), through));
      for (int n = given.size() - 1; n >= 0; n--) {
        pending.push(
            new Pending(
                new Token(given.get(n).token.text(), name.start(), false), given.get(n).through));
      }
      expanded[0] += given.size();
    }
    if (expanded[0] > MOST_EXPANDED || through.size() > ImportLimits.MAX_NESTING) {
      pending.clear();
      throw text.at(name.start()).overLimit("the macros expand too far", "Write their values out.");
    }
    return true;
  }

  /** Null if no bracket follows. */
  private @Nullable List<List<Pending>> arguments() {
    Pending open = raw();
    if (!open.token.is("(")) {
      pending.push(open);
      return null;
    }
    List<List<Pending>> arguments = new ArrayList<>(List.of(new ArrayList<>()));
    int depth = 0;
    for (Pending next = raw();
        !next.token.text().isEmpty() && (depth > 0 || !next.token.is(")"));
        next = raw()) {
      depth += next.token.is("(") ? 1 : next.token.is(")") ? -1 : 0;
      if (depth == 0 && next.token.is(",")) {
        arguments.add(new ArrayList<>());
      } else {
        arguments.get(arguments.size() - 1).add(next);
      }
    }
    return arguments;
  }
}
