package pixrom.sim.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stretch of tokens, with searches that step over brackets. Reading past either end is harmless,
 * so that broken source needs no special cases.
 */
final class SourceTokens {
  private static final SourceToken NOTHING = new SourceToken(" ", 0, 0);

  private final String source;
  private final List<SourceToken> list;

  SourceTokens(String source, List<SourceToken> list) {
    this.source = source;
    this.list = list;
  }

  int size() {
    return list.size();
  }

  SourceToken get(int index) {
    return index >= 0 && index < list.size() ? list.get(index) : NOTHING;
  }

  SourceToken last() {
    return get(size() - 1);
  }

  String text(int index) {
    return get(index).text();
  }

  Stream<SourceToken> stream() {
    return list.stream();
  }

  /** Whether the token at an index is one of these. */
  boolean is(int index, String... texts) {
    return Arrays.asList(texts).contains(text(index));
  }

  boolean contains(String... texts) {
    return IntStream.range(0, size()).anyMatch(i -> is(i, texts));
  }

  /** The index of the next token on the same level: past the whole bracket, if one opens here. */
  int after(int index) {
    int depth = 0;
    int at = index;
    do {
      depth +=
          switch (text(at++)) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
          };
    } while (depth > 0 && at < size());
    return at;
  }

  /** The first of these outside brackets, from an index on, or else {@link #size}. */
  int find(int from, String... texts) {
    int at = from;
    while (at < size() && !is(at, texts)) {
      at = after(at);
    }
    return Math.min(at, size());
  }

  SourceTokens slice(int from, int to) {
    int end = Math.max(0, Math.min(to, size()));
    return new SourceTokens(source, list.subList(Math.min(Math.max(0, from), end), end));
  }

  SourceTokens from(int index) {
    return slice(index, size());
  }

  /** From an index up to the first of these outside brackets. */
  SourceTokens until(int from, String... texts) {
    return slice(from, find(from, texts));
  }

  /** What the bracket that opens at an index holds. */
  SourceTokens inside(int open) {
    return slice(open + 1, after(open) - 1);
  }

  /** The parts between separators that are outside brackets. Empty parts are left out. */
  List<SourceTokens> split(String... separators) {
    List<SourceTokens> parts = new ArrayList<>();
    int from = 0;
    while (from < size()) {
      SourceTokens part = until(from, separators);
      if (part.size() > 0) {
        parts.add(part);
      }
      from += part.size() + 1;
    }
    return parts;
  }

  SourceTokens with(List<SourceToken> others) {
    return new SourceTokens(source, others);
  }

  /** A token as its author wrote it. */
  String spelling(int index) {
    return slice(index, index + 1).spelling();
  }

  /** These tokens as their author wrote them, with whatever lies between. */
  String spelling() {
    return list.isEmpty() ? "" : source.substring(get(0).start(), last().end());
  }
}
