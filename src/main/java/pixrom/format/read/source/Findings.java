package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.read.Lines;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** Collects the tables in a source file, its plain constants, and what could not be understood. */
final class Findings {
  private static final int MOST_PROBLEMS = 10;
  private static final int MOST_CASES = 256;

  /** Enough for the longest header of ours, and the code between it and its table. */
  private static final int KEPT_COMMENTS = 1000;

  private final HdlText text;
  private final Feedback feedback;
  private final List<Table> tables = new ArrayList<>();
  private final List<ListedCase> allCases = new ArrayList<>();
  private final List<InputException> problems = new ArrayList<>();
  private final NavigableMap<Integer, Integer> comments = new TreeMap<>();
  private final Map<Place, List<String>> notes = new HashMap<>();
  private final PlainConstants constants = new PlainConstants();
  private final NamedColors colors = new NamedColors();

  Findings(HdlText text, Feedback feedback) {
    this.text = text;
    this.feedback = feedback;
  }

  /** Whether a place is in this file, or was added to complete it. */
  boolean owns(Place place) {
    return place.file() == text || place.file().name().isEmpty();
  }

  int textLength() {
    return text.text().length();
  }

  NamedColors colors() {
    return colors;
  }

  PlainConstants constants() {
    return constants;
  }

  List<Table> tables() {
    return tables;
  }

  /** Notes the span of a comment, with its marks. */
  void comment(int start, int end) {
    comments.put(start, end);
  }

  /** Adds a table, unless it is only a copy of one that has been found, or of its first frame. */
  void add(Table table) {
    Limits.checkRange("the number of arrays", tables.size() + 1, 1, Limits.MAX_ITEMS);
    boolean copy =
        tables.stream()
            .anyMatch(
                other ->
                    other.place().equals(table.place())
                        ? other.image().equals(table.image())
                        : table.spelling().count <= 1
                            && table.spelling().shape.isEmpty()
                            && starts(other.image(), table.image()));
    if (!copy) {
      tables.add(table);
    }
    feedback.progress(0.5);
  }

  /**
   * Whether a table that has been found starts with the words of a case. That table is then what
   * calls the case's function, and is written as the case is.
   */
  boolean claim(MemoryImage words, boolean binary) {
    tables.replaceAll(
        other -> other.with(FileWords.Clue.BINARY, binary && starts(other.image(), words)));
    return tables.stream().anyMatch(other -> starts(other.image(), words));
  }

  /** Adds the cases of a unit that give values to none of the ROMs that its circuit showed. */
  void addCases(List<ListedCase> cases, Set<String> roms) {
    allCases.addAll(cases);
    cases.stream()
        .filter(listed -> owns(listed.place()) && !roms.contains(Naming.key(listed.target())))
        .limit(MOST_CASES)
        .forEach(listed -> attempt(() -> listed.addTo(this)));
  }

  /** What the case at an offset in the text gives to each of its targets. */
  List<ListedCase> casesAt(int offset) {
    return allCases.stream()
        .filter(listed -> listed.place().offset() == offset && listed.columns() == 0)
        .toList();
  }

  private static boolean starts(MemoryImage whole, MemoryImage part) {
    return part.depth() <= whole.depth()
        && IntStream.range(0, part.depth()).allMatch(i -> whole.word(i) == part.word(i));
  }

  /** Does some work whose failure need not stop the rest. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      fail(refusal);
    } catch (InputException problem) {
      fail(problem);
    }
  }

  void fail(Refusal refusal) {
    InputException told = refusal.forUser();
    if (refusal.reason() == Refusal.Reason.LIMIT) {
      // Whatever else is wrong, mending it would not help.
      problems.clear();
    }
    boolean here = refusal.place().file() == text;
    fail(
        here
            ? new InputException(told.problem(), told.remedy()).atLine(refusal.place().line())
            : told);
  }

  void fail(InputException problem) {
    if (problems.size() < MOST_PROBLEMS
        && problems.stream().noneMatch(old -> old.toString().equals(problem.toString()))) {
      problems.add(problem);
    }
  }

  /** Keeps a warning about a table, for when it turns out to be a picture. */
  void note(Table about, String predicate) {
    notes.computeIfAbsent(about.place(), unused -> new ArrayList<>()).add(predicate);
  }

  void noteGaps(Table about, int gaps, int words) {
    if (gaps > 0) {
      note(about, "gives no value to " + gaps + " of its " + words + " words, which are 0 here.");
    }
  }

  /** What each table is. Problems are warnings if anything could be read, and else the error. */
  List<Imported> finish() {
    tables.sort(Comparator.comparingInt(table -> table.place().offset()));
    List<Table> meant = new ArrayList<>();
    int from = 0;
    for (Table table : Planes.joined(tables)) {
      int to = text.text().indexOf('\n', table.place().offset());
      to = Math.max(from, to < 0 ? textLength() : to);
      List<String> before = comments(from, to);
      from = to;
      attempt(() -> meaning(table, before).ifPresent(meant::add));
    }
    List<Table> pictures = withoutLogic(LookUpTables.applied(meant, feedback));
    if (pictures.isEmpty()) {
      throw problems.isEmpty() ? noPicture() : problems.get(0);
    }
    for (Table table : pictures) {
      for (String note : notes.getOrDefault(table.place(), List.of())) {
        feedback.warn(
            "The array "
                + Lines.quote(table.name())
                + (table.place().file() == text ? " on line " + table.place().line() : "")
                + " "
                + note);
      }
    }
    problems.forEach(problem -> feedback.warn("Passed over " + problem.getMessage()));
    return List.copyOf(WordTables.alike(pictures.stream().map(Table::words).toList()));
  }

  private Optional<Table> meaning(Table found, List<String> before) {
    Table table = found.with(found.words().withPerLine(found.spelling().perLine(text.text())));
    try {
      return NamedColors.fits(table, constants)
          ? colors.words(table, before, constants, feedback).map(table::with)
          : Optional.of(table.with(WordTables.of(table, before, constants, this::note)));
    } catch (InputException e) {
      throw e.atLine(table.place().line());
    }
  }

  private List<Table> withoutLogic(List<Table> all) {
    Map<Boolean, List<Table>> logic =
        all.stream()
            .collect(
                Collectors.partitioningBy(table -> table.words().has(FileWords.Clue.MAY_BE_LOGIC)));
    List<Table> doubtful = logic.getOrDefault(true, List.of());
    List<Table> sure = logic.getOrDefault(false, List.of());
    if (sure.isEmpty()) {
      // Beside a table that could not be read, a decoder is not what the user came for.
      return problems.isEmpty()
          ? all
          : doubtful.stream()
              .filter(
                  table ->
                      table.words().has(FileWords.Clue.BIT_ROWS) || table.image().wordBits() >= 12)
              .toList();
    } else if (!doubtful.isEmpty()) {
      feedback.warn(
          "Passed over what looks like logic and not a picture: "
              + doubtful.stream()
                  .limit(MOST_PROBLEMS)
                  .map(table -> Lines.quote(table.name()))
                  .collect(Collectors.joining(", "))
              + ". To read one, paste it alone.");
    }
    return sure;
  }

  private InputException noPicture() {
    return new InputException(
            "the code ends without a picture: it has no constant array, and no case that gives a word for each address",
            "If it loads a memory file, open that file.")
        .atLine(text.at(Math.max(0, text.text().stripTrailing().length() - 1)).line());
  }

  private List<String> comments(int from, int to) {
    return comments.subMap(from, to).entrySet().stream()
        .map(span -> text.text().substring(span.getKey(), span.getValue()))
        .map(
            whole ->
                whole.substring(
                    2,
                    whole.length()
                        - (whole.length() >= 4 && whole.startsWith("/*") && whole.endsWith("*/")
                            ? 2
                            : 0)))
        .flatMap(String::lines)
        .limit(KEPT_COMMENTS)
        .toList();
  }
}
