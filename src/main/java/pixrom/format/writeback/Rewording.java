package pixrom.format.writeback;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.format.WordEditor.Change;
import pixrom.format.WordSpans;
import pixrom.format.read.Lines;
import pixrom.format.text.TextEdit;
import pixrom.model.InputException;
import pixrom.model.Palette;

/** Turns changes of numbers into edits of their text. */
final class Rewording {
  private final String text;
  private final @Nullable Palette names;

  /**
   * @param names what the words are written as, if they are not numbers
   */
  Rewording(String text, @Nullable Palette names) {
    this.text = text;
    this.names = names;
  }

  /**
   * The edits, in the order of the text; empty if some word has no plain number of its own.
   *
   * @throws InputException if words that share a number no longer have one value
   */
  Optional<List<TextEdit>> edits(List<Change> changes) {
    Map<WordSpans, List<Change>> groups = new IdentityHashMap<>();
    changes.forEach(
        change -> groups.computeIfAbsent(change.spans(), key -> new ArrayList<>()).add(change));
    List<TextEdit> edits = new ArrayList<>();
    for (Map.Entry<WordSpans, List<Change>> group : groups.entrySet()) {
      WordSpans spans = group.getKey();
      Respelling numbers = new Respelling(spans.radix(), isLowerCase(spans));
      for (Change change : oneForEachPlace(spans, group.getValue())) {
        int at = change.index();
        Optional<String> word =
            names != null && spans.starts()[at] >= 0
                ? Optional.of(names.get(change.value().intValue()).name())
                : numbers.of(spans.written(at, text), change.value());
        if (word.isEmpty()) {
          return Optional.empty();
        }
        edits.add(new TextEdit(spans.starts()[at], spans.ends()[at], word.get()));
      }
    }
    edits.sort(Comparator.comparingInt(TextEdit::start));
    return IntStream.range(1, edits.size())
            .allMatch(n -> edits.get(n - 1).end() <= edits.get(n).start())
        ? Optional.of(edits)
        : Optional.empty();
  }

  private List<Change> oneForEachPlace(WordSpans spans, List<Change> changes) {
    Map<Integer, List<Change>> places = new HashMap<>();
    changes.forEach(
        change ->
            places
                .computeIfAbsent(spans.starts()[change.index()], key -> new ArrayList<>(1))
                .add(change));
    Map<Integer, Integer> users = new HashMap<>();
    for (int start : spans.starts()) {
      if (start >= 0 && places.containsKey(start)) {
        users.merge(start, 1, Integer::sum);
      }
    }
    for (Change change : changes) {
      int start = spans.starts()[change.index()];
      List<Change> here = places.getOrDefault(start, List.of());
      int count = users.getOrDefault(start, 0);
      if (count > 1 && (here.size() < count || !here.get(0).value().equals(change.value()))) {
        throw new InputException(
                Lines.quote(spans.written(change.index(), text))
                    + " gives "
                    + count
                    + " words at once, and in the sprite they now differ",
                "Give all of their pixels one colour, or export the sprite to a new file.")
            .atLine(1 + (int) text.chars().limit(start).filter(c -> c == '\n').count());
      }
    }
    return places.values().stream().map(here -> here.get(0)).toList();
  }

  /** As the first hex letter is. */
  private boolean isLowerCase(WordSpans spans) {
    return IntStream.range(0, spans.count())
        .mapToObj(i -> Respelling.hexDigits(spans.written(i, text), spans.radix()))
        .flatMapToInt(String::chars)
        .filter(c -> c > '9' && HexFormat.isHexDigit(c))
        .limit(1)
        .anyMatch(Character::isLowerCase);
  }
}
