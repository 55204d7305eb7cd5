package pixrom.format.lucid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import pixrom.model.InputException;

/**
 * A case statement that is a lookup table: each entry gives one signal a constant.
 *
 * @param entries by label
 * @param fallback the {@code default} entry
 * @param close the closing brace, or the end of entries that stand alone
 */
record CaseTable(
    String signal, SortedMap<Integer, Entry> entries, Optional<Entry> fallback, LucidToken close) {
  /** How many tokens a table's first entries are looked for in. */
  private static final int GLANCE = 24;

  /**
   * One {@code label: signal = value;}, with its place in the source.
   *
   * @param last its semicolon, or the end of its value
   */
  record Entry(LucidToken label, Constant value, int valueStart, int valueEnd, LucidToken last) {
    /** Where the entry ends, with its comment. */
    int end() {
      LucidToken comment = last.comment();
      return (comment == null ? last : comment).end();
    }
  }

  /**
   * Reads the one table that sets a signal: a case statement, or else the whole source as entries.
   *
   * @param labels how many labels there can be
   */
  static CaseTable find(ModuleOutline source, String signal, int labels) {
    List<LucidToken> found =
        source.cases().stream().filter(body -> sets(source.from(body), signal)).limit(2).toList();
    if (found.size() > 1) {
      throw found
          .get(1)
          .error(
              "this case statement sets "
                  + signal
                  + ", as does the one at line "
                  + found.get(0).line(),
              "Keep the entries in one.");
    }
    return found.isEmpty()
        ? read(source, new LucidTokens(source.text()), signal, labels, false)
        : read(source, source.from(found.get(0)), signal, labels, true);
  }

  private static boolean sets(LucidTokens tokens, String signal) {
    for (int i = 0; i < GLANCE && !tokens.peek().is("case"); i++) {
      if (tokens.take().is(signal) && tokens.peek().is("=")) {
        return true;
      }
    }
    return false;
  }

  private static CaseTable read(
      ModuleOutline source, LucidTokens tokens, String signal, int labels, boolean braced) {
    int defaultKey = -1;
    SortedMap<Integer, Entry> entries = new TreeMap<>();
    while (!tokens.peek().is("}") && (braced || !tokens.atEnd())) {
      LucidToken label = tokens.peek();
      int key = tokens.accept("default") ? defaultKey : readLabel(source, tokens, labels);
      Entry earlier = entries.put(key, readRest(source, tokens, label, signal));
      if (earlier != null) {
        throw label.error(
            "the entry for "
                + label.quoted()
                + " repeats the one on line "
                + earlier.label().line(),
            "Remove one of them, or give it another code.");
      }
    }
    LucidToken close = tokens.peek();
    if (!braced) {
      expectNoMoreEntries(tokens, signal);
    }
    Optional<Entry> fallback = Optional.ofNullable(entries.remove(defaultKey));
    return new CaseTable(signal, entries, fallback, close);
  }

  private static int readLabel(ModuleOutline source, LucidTokens tokens, int labels) {
    LucidToken label = tokens.peek();
    if (tokens.atEnd()) {
      throw label.unexpected("the case statement's \"}\"");
    }
    try {
      return source.evaluator().read(tokens).count("the label " + label.quoted(), labels - 1);
    } catch (InputException e) {
      throw e.atLine(label.line());
    }
  }

  private static Entry readRest(
      ModuleOutline source, LucidTokens tokens, LucidToken label, String signal) {
    for (String word : List.of(":", signal, "=")) {
      if (!tokens.accept(word)) {
        // An entry that stops short is at fault, not the line after it.
        throw tokens.peek().line() == tokens.previous().line()
            ? tokens.peek().unexpected('"' + word + '"')
            : label.error("this entry has no \"" + word + "\"", "Complete it, or remove it.");
      }
    }
    LucidToken start = tokens.peek();
    Constant value = source.evaluator().read(tokens);
    int valueEnd = tokens.previous().end();
    if (tokens.peek().is(":")) {
      throw label.error("this entry has no value", "Complete it, or remove it.");
    }
    ModuleOutline.expectStatementEnd(tokens);
    return new Entry(label, value, start.start(), valueEnd, tokens.previous());
  }

  /** Pasted entries may bring the end of their module along, but a brace must not hide any. */
  private static void expectNoMoreEntries(LucidTokens tokens, String signal) {
    LucidToken brace = tokens.peek();
    while (!tokens.atEnd()) {
      if (tokens.take().is(signal) && tokens.peek().is("=")) {
        throw brace.unexpected("an entry");
      }
    }
  }

  /** How many bits the widest value has. */
  int widest() {
    return Stream.concat(entries.values().stream(), fallback.stream())
        .mapToInt(entry -> (int) Math.min(entry.value().bits(), Constant.MAX_WIDTH))
        .max()
        .orElse(0);
  }

  /** The last entry in the source, {@code default} aside. */
  Optional<Entry> lastEntry() {
    return entries.values().stream().max(Comparator.comparingInt(Entry::valueEnd));
  }
}
