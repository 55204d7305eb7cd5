package pixrom.format;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.memory.MemoryImage;

/**
 * Tells which numbers of a file must change for its memory to hold other words. It does no work
 * until it is asked, which most imports never do. Its answer may be wrong, so the changed text must
 * be read again.
 */
@FunctionalInterface
public interface WordEditor {
  WordEditor NONE = (old, wanted) -> Optional.empty();

  /** One of some numbers, and its new value. */
  record Change(WordSpans spans, int index, BigInteger value) {}

  /** Empty if it cannot tell. */
  Optional<List<Change>> changes(MemoryImage old, MemoryImage wanted);

  /** The numbers that words may come from, in any order, for when {@link #changes} fails. */
  default Optional<WordSpans> candidates() {
    return Optional.empty();
  }

  /** For words whose places are known, by address. */
  static WordEditor at(Supplier<Optional<WordSpans>> spans) {
    return (old, wanted) ->
        spans
            .get()
            .map(
                found ->
                    IntStream.range(0, wanted.depth())
                        .filter(i -> !wanted.sameWord(i, old))
                        .mapToObj(i -> new Change(found, i, wanted.bigWord(i)))
                        .toList());
  }

  /** The same, with {@link #candidates}. */
  default WordEditor among(Supplier<WordSpans> numbers) {
    WordEditor first = this;
    return new WordEditor() {
      @Override
      public Optional<List<Change>> changes(MemoryImage old, MemoryImage wanted) {
        return first.changes(old, wanted);
      }

      @Override
      public Optional<WordSpans> candidates() {
        return Optional.of(numbers.get());
      }
    };
  }

  /**
   * For words that were made from these.
   *
   * @param undo gives the words as they are written
   */
  default WordEditor before(UnaryOperator<MemoryImage> undo) {
    return (old, wanted) -> changes(undo.apply(old), undo.apply(wanted));
  }

  /** For words that are written partly here and partly elsewhere. */
  default WordEditor and(WordEditor other) {
    return (old, wanted) ->
        changes(old, wanted)
            .flatMap(
                own ->
                    other
                        .changes(old, wanted)
                        .map(more -> Stream.concat(own.stream(), more.stream()).toList()));
  }
}
