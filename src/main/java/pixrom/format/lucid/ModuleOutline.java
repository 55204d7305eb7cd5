package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pixrom.model.InputException;
import pixrom.model.Limits;

/** Lucid source, whole or a fragment, with its declarations and case statements found. */
final class ModuleOutline {
  private static final int MAX_DIMENSIONS = 4;
  private static final int MAX_CHARACTERS = 16 << 20;

  private final String text;
  private final Evaluator evaluator = new Evaluator();
  private final Map<String, List<Integer>> sizes = new HashMap<>();
  private final Map<String, LucidToken> firstIndexing = new HashMap<>();
  private final List<Declaration> constants = new ArrayList<>();
  private final List<LucidToken> cases = new ArrayList<>();
  private final List<String> comments;

  /**
   * A {@code const}. One that cannot be worked out matters only if it is wanted.
   *
   * @param start the first token of its value
   * @param commentsBefore how many of the source's comments come before it
   * @param array whether its value is an array, or starts as one if it cannot be worked out
   */
  record Declaration(
      String name, LucidToken start, int commentsBefore, boolean array, Supplier<Constant> value) {}

  ModuleOutline(String text) {
    Limits.checkRange("the number of characters in a Lucid file", text.length(), 0, MAX_CHARACTERS);
    this.text = text;
    LucidTokens tokens = new LucidTokens(text);
    if (startsArray(tokens.peek())) {
      // An array pasted without its declaration.
      readConstant(tokens, "");
    }
    while (!tokens.atEnd()) {
      LucidToken token = tokens.take();
      if (token.is("const")) {
        String name = tokens.take().text();
        if (tokens.accept("=")) {
          readConstant(tokens, name);
        }
      } else if (token.is("sig") || token.is("input")) {
        readSizes(tokens);
      } else if (token.is("case") && tokens.peek().is("(")) {
        findBody(tokens);
      } else if (token.kind() == LucidToken.Kind.NAME && tokens.peek().is("[")) {
        firstIndexing.putIfAbsent(token.text(), tokens.peek());
      }
    }
    comments = tokens.comments();
  }

  private void readConstant(LucidTokens tokens, String name) {
    LucidToken start = tokens.peek();
    int commentsBefore = tokens.commentCount();
    boolean array = startsArray(start) || start.is("c{");
    Supplier<Constant> outcome;
    try {
      Constant value = evaluator.read(tokens);
      expectStatementEnd(tokens);
      evaluator.define(name, value);
      array = value.isArray();
      outcome = () -> value;
    } catch (InputException e) {
      outcome =
          () -> {
            throw e;
          };
    }
    constants.add(new Declaration(name, start, commentsBefore, array, outcome));
  }

  private void readSizes(LucidTokens tokens) {
    String name = tokens.take().text();
    try {
      sizes.put(name, indices(tokens));
    } catch (InputException e) {
      // A size that depends on a parameter counts as not stated.
      sizes.remove(name);
    }
  }

  private void findBody(LucidTokens tokens) {
    while (!tokens.atEnd() && !tokens.peek().is("{")) {
      tokens.take();
    }
    tokens.take();
    cases.add(tokens.peek());
  }

  /** Reads the numbers of {@code [a][b]...}. */
  List<Integer> indices(LucidTokens tokens) {
    List<Integer> numbers = new ArrayList<>();
    while (numbers.size() < MAX_DIMENSIONS && tokens.accept("[")) {
      numbers.add(evaluator.read(tokens).count("an index", Constant.MAX_WIDTH));
      tokens.expect("]");
    }
    return numbers;
  }

  private static boolean startsArray(LucidToken token) {
    return token.is("{") || token.is("$reverse");
  }

  /** Takes a statement's semicolon. V2 also ends one at the end of its line. */
  static void expectStatementEnd(LucidTokens tokens) {
    boolean sameLine = tokens.peek().line() == tokens.previous().line();
    if (!tokens.accept(";") && sameLine && !tokens.atEnd() && !tokens.peek().is("}")) {
      throw tokens.peek().unexpected("\";\"");
    }
  }

  String text() {
    return text;
  }

  /** An evaluator that knows the source's constants. */
  Evaluator evaluator() {
    return evaluator;
  }

  LucidTokens from(LucidToken token) {
    return new LucidTokens(text, token);
  }

  /** An input's or a signal's declared dimensions; none if they are not stated. */
  List<Integer> sizes(String name) {
    return sizes.getOrDefault(name, List.of());
  }

  /** The bracket where a signal is first indexed. */
  Optional<LucidToken> firstIndexing(String name) {
    return Optional.ofNullable(firstIndexing.get(name));
  }

  List<Declaration> constants() {
    return constants;
  }

  /** The first token inside each case statement. */
  List<LucidToken> cases() {
    return cases;
  }

  List<String> comments() {
    return comments;
  }
}
