package pixrom.format.read.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.TileNumbers;
import pixrom.format.read.Lines;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.TileMap;
import pixrom.video.Units;

/**
 * Reads rows of decimal numbers, as spreadsheets and Tiled write them. A cell of -1, or one that is
 * left blank, has no tile.
 */
public final class CsvImporter implements Importer {
  /**
   * A file with nothing but hex words, and some sign of that, is for the reader of memory files.
   */
  private static final Pattern NOT_HEX = Pattern.compile("[^\\p{XDigit}xX@_,;\\s]");

  private static final Pattern SIGN_OF_HEX = Pattern.compile("[a-fA-FxX@_]|(?<!\\d)0\\d");

  /**
   * Also the line with which Excel names its separator. A spreadsheet's error, as #REF!, is no
   * comment.
   */
  private static final Pattern COMMENT =
      Pattern.compile("(?m)(?://|#(?![A-Z/0]+[!?]|N/A)|^sep=).*");

  private static final Pattern NUMBER = Pattern.compile("(-?\\d{1,10})(?:\\.0*)?");
  private static final long BLANK = Long.MIN_VALUE;

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public String title() {
    return "CSV of decimal numbers";
  }

  @Override
  public boolean recognizes(Source source) {
    String numbers =
        source.extension().equals("csv") ? COMMENT.matcher(source.head()).replaceAll("") : "";
    return !numbers.isBlank()
        && (NOT_HEX.matcher(numbers).find() || !SIGN_OF_HEX.matcher(numbers).find());
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    List<long[]> rows = rows(source.text(), feedback);
    int width = rows.get(0).length;
    long[] numbers =
        rows.stream().flatMapToLong(Arrays::stream).map(number -> number & 0xFFFFFFFFL).toArray();
    MemoryImage image =
        MemoryImage.of(
            MemoryImage.bitsFor(Arrays.stream(numbers).max().orElseThrow() + 1), numbers);
    FileWords words =
        FileWords.of(Memory.of(source.stem(), image))
            .withSize(new Size(width, rows.size()), "its rows");
    boolean isMap =
        Math.max(width, rows.size()) <= Limits.MAX_MAP_SIDE
            && Arrays.stream(numbers)
                .allMatch(
                    number ->
                        (int) number == -1 || TiledCells.number((int) number) < Limits.MAX_TILES);
    if (!isMap) {
      return List.of(words);
    }
    Grid cells =
        Grid.of(
            width,
            rows.size(),
            (x, y) -> {
              int number = (int) rows.get(y)[x];
              return number == -1
                  ? Grid.CLEAR
                  : TiledCells.number(number) | TiledCells.flips(number);
            });
    return List.of(new TileNumbers(new TileMap(source.stem(), "", cells), words, Optional.empty()));
  }

  private static List<long[]> rows(String text, Feedback feedback) {
    List<long[]> rows = new ArrayList<>();
    int number = 0;
    for (String whole : (Iterable<String>) text.lines()::iterator) {
      number++;
      String line = COMMENT.matcher(whole).replaceAll("").replace("\"", "").strip();
      if (line.isEmpty()) {
        continue;
      }
      String[] cells = line.split(line.contains(",") || line.contains(";") ? "[,;]" : "\\s+", -1);
      rows.add(row(cells, number));
      // Tiled ends each row but the last with a comma.
      if (rows.size() > 1
          && cells.length != rows.get(0).length
          && !(cells.length == rows.get(0).length - 1 && endsBlank(rows.get(0)))) {
        throw new InputException(
                "this row has " + cells.length + " cells, and the first has " + rows.get(0).length,
                "Give every row the same number, with -1 for an empty cell.")
            .atLine(number);
      }
    }
    return evened(rows, feedback);
  }

  /** The rows without a last column of blanks, and with -1 for any other blank. */
  private static List<long[]> evened(List<long[]> rows, Feedback feedback) {
    int longest = rows.isEmpty() ? 0 : rows.get(0).length;
    boolean lastIsBlank = rows.stream().allMatch(row -> row.length < longest || endsBlank(row));
    int width = lastIsBlank ? longest - 1 : longest;
    if (width < 1) {
      throw new InputException("it holds no numbers", "Choose another file.");
    }
    // Tiled writes no comma after the last row.
    if (lastIsBlank && rows.get(rows.size() - 1).length == longest) {
      feedback.warn("Left out its last column, which is blank. To keep it, write -1 in a cell.");
    }
    long blanks =
        rows.stream()
            .flatMapToLong(row -> Arrays.stream(row).limit(width))
            .filter(cell -> cell == BLANK)
            .count();
    if (blanks > 0) {
      feedback.warn("Took " + Units.count(blanks, "blank cell") + " as having no tile.");
    }
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, width)
                    .mapToLong(x -> x >= row.length || row[x] == BLANK ? -1 : row[x])
                    .toArray())
        .toList();
  }

  private static boolean endsBlank(long[] row) {
    return row[row.length - 1] == BLANK;
  }

  private static long[] row(String[] cells, int line) {
    long[] row = new long[cells.length];
    for (int i = 0; i < row.length; i++) {
      String cell = cells[i].strip();
      Matcher number = NUMBER.matcher(cell);
      row[i] = number.matches() ? Long.parseLong(number.group(1)) : BLANK;
      if (!cell.isEmpty() && (row[i] < Integer.MIN_VALUE || row[i] >= 1L << Integer.SIZE)) {
        throw new InputException(
                Lines.quote(cell) + " is not a decimal number of at most 32 bits",
                "Correct it, and delete any heading. An empty cell is -1.")
            .at("line " + line + ", column " + (i + 1));
      }
    }
    return row;
  }
}
