package pixrom.format.lucid;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import pixrom.circuit.lucid.LucidConstants;
import pixrom.format.read.Lines;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidFile;
import pixrom.syntax.lucid.LucidScraps;

/**
 * A case statement that is a lookup table: each entry gives one signal a constant.
 *
 * @param entries by label
 * @param fallback the {@code default} entry
 * @param widest how many bits the widest value has
 * @param close the closing brace, or the end of entries that stand alone
 */
record CaseTable(
    String signal,
    SortedMap<Integer, Entry> entries,
    Optional<Entry> fallback,
    int widest,
    Place close) {
  private static final int DEFAULT = -1;

  /** One {@code label: signal = value;}. */
  record Entry(Place place, LucidScraps.Value written, BigInteger value) {
    /** Where the entry ends, with its comment. */
    int end() {
      LucidFile.Comment comment = written.remark();
      return comment == null ? written.statementEnd() : comment.end();
    }

    /** What the comment after it says; empty without one. */
    String remark() {
      return LucidSource.body(place.file().text(), written.remark());
    }
  }

  /**
   * Reads the one table that sets a signal: a case statement, or else the whole source as entries.
   *
   * @param labels how many labels there can be
   */
  static CaseTable find(LucidSource source, String signal, int labels) {
    String target = signal.toLowerCase(Locale.ROOT);
    List<LucidScraps.Table> found =
        source.scraps().tables().stream().filter(each -> each.targets().contains(target)).toList();
    if (found.size() > 1) {
      throw found
          .get(1)
          .place()
          .mistake(
              "this case statement sets "
                  + signal
                  + ", as does the one at line "
                  + found.get(0).place().line(),
              "Keep the entries in one.");
    }
    return read(
        found.isEmpty() ? LucidScraps.parseEntries(source.text()) : found.get(0),
        source.values(),
        signal,
        labels);
  }

  private static CaseTable read(
      LucidScraps.Table table, LucidConstants values, String signal, int labels) {
    SortedMap<Integer, Entry> entries = new TreeMap<>();
    int widest = 0;
    for (LucidScraps.Entry entry : table.entries()) {
      Place place = entry.place();
      if (!entry.target().equalsIgnoreCase(signal)) {
        throw place.mistake(
            "this entry sets " + entry.target() + ", and not " + signal, "Correct that line.");
      }
      LucidExpression label = entry.label();
      int key =
          label == null
              ? DEFAULT
              : LucidSource.count(values.of(label), "this label", labels - 1, place);
      LucidConstants.Value value = values.of(entry.value().expression());
      LucidSource.checkSize(1, value.bits().width(), place);
      BigInteger number = value.number();
      if (number.signum() < 0) {
        throw place.mistake("this entry's value is negative", "Write its bits in hex.");
      }
      widest = Math.max(widest, value.bits().width());
      Entry earlier = entries.put(key, new Entry(place, entry.value(), number));
      if (earlier != null) {
        throw place.mistake(
            "the entry for "
                + Lines.quote(place.file().text().substring(place.offset(), entry.labelEnd()))
                + " repeats the one on line "
                + earlier.place().line(),
            "Remove one of them, or give it another code.");
      }
    }
    if (table.error().isPresent()) {
      throw table.error().get();
    }
    Optional<Entry> fallback = Optional.ofNullable(entries.remove(DEFAULT));
    return new CaseTable(signal, entries, fallback, widest, table.close());
  }

  /** The last entry in the source, {@code default} aside. */
  Optional<Entry> lastEntry() {
    return entries.values().stream().max(Comparator.comparingInt(Entry::end));
  }
}
