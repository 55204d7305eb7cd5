package pixrom.format.read.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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

/**
 * Reads rows of decimal numbers, as spreadsheets and Tiled write them. A cell of -1, or one that is
 * left blank, has no tile.
 */
public final class CsvImporter implements Importer {
  /** Leading zeros and letters are signs of hex, which the reader of memory files takes. */
  private static final Pattern NOT_DECIMAL = Pattern.compile("[^-\\d,;\"\\s]|(?<!\\d)0\\d");

  private static final long BLANK = Long.MIN_VALUE;
  private static final Pattern COMMENT = Pattern.compile("(?:#|//).*");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,10}");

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
    return !numbers.isBlank() && !NOT_DECIMAL.matcher(numbers).find();
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    List<long[]> rows = rows(source.text());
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

  private static List<long[]> rows(String text) {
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
    if (rows.isEmpty()) {
      throw new InputException("it holds no numbers", "Choose another file.");
    }
    int longest = rows.get(0).length;
    boolean lastIsBlank = rows.stream().allMatch(row -> row.length < longest || endsBlank(row));
    int width = lastIsBlank ? longest - 1 : longest;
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
      row[i] = NUMBER.matcher(cell).matches() ? Long.parseLong(cell) : BLANK;
      if (!cell.isEmpty() && (row[i] < Integer.MIN_VALUE || row[i] >= 1L << Integer.SIZE)) {
        throw new InputException(
                "\"" + cell + "\" is not a decimal number of at most 32 bits",
                "Correct it, or use -1 for an empty cell.")
            .at("line " + line + ", column " + (i + 1));
      }
    }
    return row;
  }
}
