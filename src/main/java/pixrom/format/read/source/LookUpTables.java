package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.read.Indices;
import pixrom.format.read.Lines;
import pixrom.memory.PixelCoding;
import pixrom.model.Feedback;

/** Joins a file's pictures of small numbers to its list of colours. */
final class LookUpTables {

  private LookUpTables() {}

  static List<Table> applied(List<Table> found, Feedback feedback) {
    List<Table> all = withoutOwnPalettes(found);
    List<Table> lists = all.stream().filter(LookUpTables::isColors).toList();
    List<Table> named = lists.stream().filter(list -> Naming.isPalette(list.name())).toList();
    List<Table> likely = named.isEmpty() ? lists : named;
    Set<Table> used = new LinkedHashSet<>();
    List<Table> joined = new ArrayList<>();
    for (Table table : all) {
      Optional<Table> list = listFor(table, likely);
      Optional<FileWords> colored =
          list.flatMap(colors -> Indices.colored(table.words(), Indices.ofList(colors.image())));
      colored.ifPresent(words -> used.add(list.orElseThrow()));
      joined.add(colored.map(table::with).orElse(table));
    }
    for (Table list : used) {
      feedback.warn(
          "Took the colours of its indices from the array " + Lines.quote(list.name()) + ".");
    }
    joined.removeAll(used);
    return joined;
  }

  /** The only list, or else the one that is named after the table. */
  private static Optional<Table> listFor(Table table, List<Table> lists) {
    if (lists.contains(table)
        || (table.image().wordBits() == 1
            && lists.stream().noneMatch(list -> list.image().depth() == 2))
        || table.words().has(FileWords.Clue.MAY_BE_LOGIC)) {
      return Optional.empty();
    }
    String stem = Naming.key(table.name()).replaceFirst("_(rom|data|pixels|bitmap|sprite)$", "");
    return lists.stream()
        .filter(list -> lists.size() == 1 || Naming.key(list.name()).startsWith(stem + "_"))
        .findFirst();
  }

  /** An indexed picture's header has its colours already. */
  private static List<Table> withoutOwnPalettes(List<Table> tables) {
    return IntStream.range(0, tables.size())
        .filter(
            i ->
                i == 0
                    || !tables.get(i).name().matches("(?i).*_palette\\w*")
                    || tables
                        .get(i - 1)
                        .words()
                        .memory()
                        .coding()
                        .filter(PixelCoding::isIndexed)
                        .isEmpty())
        .mapToObj(tables::get)
        .toList();
  }

  private static boolean isColors(Table table) {
    FileWords words = table.words();
    int bits = words.image().wordBits();
    return words.memory().layout().isEmpty()
        && !words.declaresSize()
        && !words.has(FileWords.Clue.BIT_ROWS)
        && words.image().depth() <= (bits == Byte.SIZE ? 3 : 1) * Indices.MOST_COLORS
        && (Naming.isPalette(table.name())
            ? Indices.canBeColor(bits)
            : words.size().isEmpty() && (bits == 12 || bits == 24));
  }
}
