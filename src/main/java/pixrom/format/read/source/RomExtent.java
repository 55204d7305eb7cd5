package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pixrom.format.read.source.RomAddress.Axis;

/** The part of a ROM's addresses that holds its picture: up to the last address that is used. */
final class RomExtent {
  private final RomAddress address;
  private final RomWords words;
  private final int count;
  private final int cells;
  private final List<Integer> shape = new ArrayList<>();

  RomExtent(RomAddress address, RomWords words) {
    this.address = address;
    this.words = words;
    count = address.axes().size();
    cells = (int) RomWords.cells(address);
    for (int n = 0; n < count; n++) {
      Axis axis = address.axes().get(n);
      boolean joined = n == count - 1 && axis.lastColumn >= 0;
      shape.add(joined ? columns((int) axis.lastColumn + 1) : length(n, axis));
    }
  }

  /** The length of each axis. */
  List<Integer> shape() {
    return shape;
  }

  /** Which of the words that were asked for a cell of the picture is. */
  int source(int cell) {
    int found = 0;
    int step = 1;
    int rest = cell;
    for (int n = count - 1; n >= 0; n--) {
      found += rest % shape.get(n) * step;
      rest /= shape.get(n);
      step *= words.length(n);
    }
    return found;
  }

  /** Whether the addresses past the picture give zero. */
  boolean isOpenEnded() {
    return count == 1
        && shape.get(0) < cells
        && !words.isGap(cells - 1)
        && words.word(cells - 1).isZero();
  }

  /** The value past the last that is tested counts if "others" is plainly meant for it. */
  private int length(int n, Axis axis) {
    int used = (int) axis.used();
    int asked = words.length(n);
    if (count == 1) {
      return asked == axis.space() && !words.word(asked - 1).isZero() ? asked : used;
    }
    int step = IntStream.range(n + 1, count).map(words::length).reduce(1, (a, b) -> a * b);
    boolean varies =
        asked > used
            && n < count - 1
            && IntStream.range(0, step)
                .anyMatch(i -> !words.word(used * step + i).equals(words.word(used * step)));
    return varies ? asked : used;
  }

  /** Past a row's end a table gives its default, and a range runs on into the next row. */
  private int columns(int least) {
    int asked = words.length(count - 1);
    int columns = least;
    for (int cell = 0; cell < cells; cell++) {
      int column = cell % asked;
      if (column >= columns
          && !words.isGap(cell)
          && !same(cell, cells - 1)
          && (address.looksUp() || !same(cell, cell - 1))) {
        columns = column + 1;
      }
    }
    return Math.min(asked, columns);
  }

  private boolean same(int cell, int other) {
    return words.isGap(cell) == words.isGap(other) && words.word(cell).equals(words.word(other));
  }
}
