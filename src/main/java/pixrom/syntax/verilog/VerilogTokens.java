package pixrom.syntax.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogToken.Kind;

/** The parsers' place in a file, and the problems that they have met in it. */
final class VerilogTokens {
  private static final int MOST_NESTED = 100_000;

  /** After so many, the rest of a file is passed over. */
  private static final int MOST_PROBLEMS = 200;

  private static final Set<String> UNIT_BOUNDS =
      VerilogDialect.words("module macromodule endmodule endinterface package endpackage");
  private static final Set<String> CLOSERS =
      VerilogDialect.words("end endcase endfunction endtask endgenerate");

  private final VerilogPreprocessor source;
  private final VerilogDialect dialect;
  private final List<VerilogToken> ahead = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private final List<Refusal> problems = new ArrayList<>();
  private int first;
  private long taken;
  private int depth;

  VerilogTokens(VerilogPreprocessor source, VerilogDialect dialect) {
    this.source = source;
    this.dialect = dialect;
  }

  VerilogPreprocessor source() {
    return source;
  }

  List<Refusal> problems() {
    return problems;
  }

  /** The text from here on; null if some of it has become tokens already. */
  @Nullable VerilogLexer unread() {
    return ahead.size() == first ? source.source() : null;
  }

  VerilogToken peek() {
    return peek(0);
  }

  VerilogToken peek(int distance) {
    while (ahead.size() <= first + distance) {
      ahead.add(classify(source.next()));
    }
    return ahead.get(first + distance);
  }

  private VerilogToken classify(VerilogToken token) {
    if (token.kind() != Kind.NAME) {
      return token;
    }
    String text = token.text();
    String name = names.computeIfAbsent(text.startsWith("\\") ? text.substring(1) : text, n -> n);
    Kind kind = dialect.reserves(text) ? Kind.KEYWORD : Kind.NAME;
    return new VerilogToken(kind, name, token.place(), token.length(), null);
  }

  VerilogToken next() {
    VerilogToken token = peek();
    taken++;
    first++;
    if (first * 2 >= ahead.size()) {
      ahead.subList(0, first).clear();
      first = 0;
    }
    return token;
  }

  Place place() {
    return peek().place();
  }

  /** The keyword or symbol that comes next, if it is one. */
  String word() {
    return peek().word();
  }

  boolean at(String word) {
    return word().equals(word);
  }

  boolean at(int distance, String word) {
    return peek(distance).word().equals(word);
  }

  boolean atName(int distance) {
    return peek(distance).kind() == Kind.NAME;
  }

  boolean atEnd() {
    return peek().kind() == Kind.END || problems.size() >= MOST_PROBLEMS;
  }

  /** Whether a unit starts or ends here, which ends whatever is open. */
  boolean atUnitBound() {
    return atEnd() || UNIT_BOUNDS.contains(word());
  }

  boolean accept(String word) {
    boolean there = at(word);
    if (there) {
      next();
    }
    return there;
  }

  Place expect(String word) {
    if (!at(word)) {
      throw expected("\"" + word + "\"");
    }
    return next().place();
  }

  String name() {
    if (!atName(0)) {
      throw expected("a name");
    }
    return next().text();
  }

  /** The name after a colon that follows {@code begin}, {@code end} and the like. */
  @Nullable String label() {
    return accept(":") ? name() : null;
  }

  Refusal expected(String what) {
    Refusal problem = peek().problem();
    return problem != null
        ? problem
        : place()
            .mistake(
                "expected " + what + " but found " + peek().describe(),
                "Correct this line, or the end of the one before it.");
  }

  /** One or more things with commas between them. */
  <T> List<T> commaList(Supplier<T> parser) {
    List<T> list = new ArrayList<>();
    do {
      list.add(parser.get());
    } while (accept(","));
    return List.copyOf(list);
  }

  /** The distance of the token after any bracketed groups that start at a distance. */
  int afterBrackets(int distance) {
    int index = distance;
    int open = 0;
    while ((open > 0 || at(index, "[")) && !at(index, ";") && peek(index).kind() != Kind.END) {
      open += at(index, "[") ? 1 : at(index, "]") ? -1 : 0;
      index++;
    }
    return index;
  }

  /** Passes everything up to and including a word. */
  void skipPast(String word) {
    while (!atUnitBound() && !at(word)) {
      next();
    }
    expect(word);
  }

  <T> T nested(Supplier<T> parser) {
    if (depth >= MOST_NESTED) {
      throw place()
          .overLimit("this is nested more than " + MOST_NESTED + " deep", "Split it into parts.");
    }
    depth++;
    try {
      return parser.get();
    } finally {
      depth--;
    }
  }

  /** Parses up to and including a closing word. A step that fails is noted and passed over. */
  void until(String closer, Runnable step) {
    while (!at(closer) && !atUnitBound()) {
      recovering(step);
    }
    if (!accept(closer) && problems.size() < MOST_PROBLEMS) {
      problems.add(expected("\"" + closer + "\""));
    }
  }

  void recovering(Runnable step) {
    long before = taken;
    try {
      step.run();
    } catch (Refusal problem) {
      problems.add(problem);
      if (taken == before && next().kind() == Kind.ERROR) {
        return;
      }
      skipStatement();
    }
  }

  private void skipStatement() {
    int open = 0;
    while (!atUnitBound() && (open > 0 || !CLOSERS.contains(word()))) {
      String word = next().word();
      open += word.equals("begin") ? 1 : word.equals("end") ? -1 : 0;
      if (open == 0 && (word.equals(";") || word.equals("end"))) {
        return;
      }
    }
  }
}
