package pixrom.format.read.tiles;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.TileNumbers;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.TileMap;

/** Reads a level or a picture that is drawn in characters, a line to a row. */
public final class DrawnLevelImporter implements Importer {
  /** The characters that stand for nothing, and so get the first numbers. */
  private static final String EMPTY = " .-_";

  private static final int LEAST_SIDE = 4;
  private static final int MOST_KINDS = 24;

  @Override
  public String name() {
    return "ascii";
  }

  @Override
  public String title() {
    return "Level drawn in characters";
  }

  /** A drawing has few kinds of character, in runs, and in columns as prose has not. */
  @Override
  public boolean recognizes(Source source) {
    if (source.head().isEmpty()
        || source.extension().matches("bin|raw|rom")
        || source.text().length() > (Limits.MAX_MAP_SIDE + 1L) * Limits.MAX_MAP_SIDE) {
      return false;
    }
    List<String> rows = rows(source);
    int width = width(rows);
    String all = String.join("", rows);
    if (Math.min(width, rows.size()) < LEAST_SIDE
        || 2L * all.length() < (long) width * rows.size()
        || all.chars().distinct().count() > MOST_KINDS
        || all.chars().anyMatch(c -> c < ' ' || c == ',' || c == ';')
        || all.chars().allMatch(c -> c == ' ' || Character.digit(c, 16) >= 0)) {
      return false;
    }
    long runs =
        IntStream.range(1, all.length()).filter(i -> all.charAt(i) == all.charAt(i - 1)).count();
    long digits = all.chars().filter(Character::isDigit).count();
    return 3 * runs > all.length() && 2 * digits < all.length();
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    List<String> rows = rows(source);
    int width = width(rows);
    Limits.checkRange("the number of rows", rows.size(), 1, Limits.MAX_MAP_SIDE);
    Limits.checkRange("the number of characters in a row", width, 1, Limits.MAX_MAP_SIDE);
    String all =
        rows.stream()
            .map(row -> row + " ".repeat(width - row.length()))
            .collect(Collectors.joining());
    checkRows(source, rows, width);
    String kinds =
        all.chars()
            .distinct()
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(c -> EMPTY.indexOf(c) < 0 ? 1 : 0)
                    .thenComparing(c -> c))
            .map(Character::toString)
            .collect(Collectors.joining());
    Limits.checkRange("the number of different characters", kinds.length(), 1, Limits.MAX_TILES);
    feedback.warn(
        "Numbered its characters: "
            + IntStream.range(0, kinds.length())
                .mapToObj(n -> "\"" + kinds.charAt(n) + "\" is " + n)
                .collect(Collectors.joining(", "))
            + ".");
    MemoryImage numbers =
        MemoryImage.of(
            MemoryImage.bitsFor(Math.max(2, kinds.length())),
            all.chars().mapToLong(kinds::indexOf).toArray());
    FileWords words =
        new FileWords(
            Memory.of(source.stem(), numbers),
            Optional.of(new Size(width, rows.size())),
            0,
            Set.of());
    Grid cells = Grid.of(width, rows.size(), (x, y) -> (int) numbers.word(y * width + x));
    return List.of(
        new TileNumbers(
            new TileMap(source.stem(), "", cells),
            words.with(words.hints().withPixels("index")),
            Optional.empty()));
  }

  /**
   * Editors strip spaces from the ends of lines. Any other short line has lost a cell, or is no
   * row.
   */
  private static void checkRows(Source source, List<String> rows, int width) {
    long whole = rows.stream().filter(row -> row.length() == width).count();
    boolean spaced = rows.stream().filter(row -> row.contains(" ")).count() > 1;
    for (int y = 0; y < rows.size(); y++) {
      String row = rows.get(y);
      if (row.length() != width && (!spaced || row.isEmpty() || whole >= rows.size() - 1)) {
        throw new InputException(
                "this row has " + row.length() + " characters, and the longest has " + width,
                "Give every row the same number, and delete any line that is not a row.")
            .atLine(y + 1 + (int) source.text().lines().takeWhile(String::isBlank).count());
      }
    }
  }

  /** The lines from the first that is not blank to the last. */
  private static List<String> rows(Source source) {
    List<String> lines = source.text().lines().dropWhile(String::isBlank).toList();
    int end = lines.size();
    while (end > 0 && lines.get(end - 1).isBlank()) {
      end--;
    }
    return lines.subList(0, end).stream().map(String::stripTrailing).toList();
  }

  private static int width(List<String> rows) {
    return rows.stream().mapToInt(String::length).max().orElse(0);
  }
}
