package pixrom.format.writeback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import pixrom.format.WordSpans;
import pixrom.format.text.TextEdit;
import pixrom.memory.MemoryImage;

/**
 * Finds which number each word comes from, however the code leads from one to the other. The
 * numbers are counted from 1, and the code is read once for each bit of the count, with the lowest
 * bit turned over in those numbers that have that bit. The readings in which a word changes spell
 * its number.
 */
final class Tracing {
  private Tracing() {}

  /**
   * Each word's place, by address; empty if changing a number changes more than words.
   *
   * @param reading gives the words of the text with some edits
   */
  static Optional<WordSpans> of(
      WordSpans numbers,
      String text,
      MemoryImage words,
      Function<List<TextEdit>, Optional<MemoryImage>> reading) {
    List<TextEdit> turned = turnedOver(numbers, text);
    int[] found = new int[words.depth()];
    for (int bit = 1; bit <= turned.size(); bit <<= 1) {
      int mask = bit;
      MemoryImage read =
          reading
              .apply(
                  IntStream.range(0, turned.size())
                      .filter(n -> (n + 1 & mask) != 0)
                      .mapToObj(turned::get)
                      .toList())
              .orElse(null);
      if (read == null) {
        return Optional.empty();
      }
      for (int i = 0; i < Math.min(found.length, read.depth()); i++) {
        found[i] |= read.sameWord(i, words) ? 0 : bit;
      }
    }
    int[] starts = new int[found.length];
    int[] ends = new int[found.length];
    Arrays.fill(starts, -1);
    for (int i = 0; i < found.length; i++) {
      if (found[i] > 0 && found[i] <= turned.size()) {
        starts[i] = turned.get(found[i] - 1).start();
        ends[i] = turned.get(found[i] - 1).end();
      }
    }
    return Optional.of(new WordSpans(starts, ends, numbers.radix()));
  }

  private static List<TextEdit> turnedOver(WordSpans numbers, String text) {
    Respelling spelling = new Respelling(numbers.radix(), false);
    List<TextEdit> edits = new ArrayList<>();
    int done = 0;
    for (int n :
        IntStream.range(0, numbers.count())
            .filter(i -> numbers.ends()[i] <= text.length())
            .boxed()
            .sorted(Comparator.comparingInt(i -> numbers.starts()[i]))
            .toList()) {
      Optional<String> turned = spelling.of(numbers.written(n, text), old -> old.flipBit(0));
      if (turned.isPresent() && numbers.starts()[n] >= done) {
        done = numbers.ends()[n];
        edits.add(new TextEdit(numbers.starts()[n], done, turned.get()));
      }
    }
    return edits;
  }
}
