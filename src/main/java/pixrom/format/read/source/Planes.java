package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.FileWords;
import pixrom.format.read.BitRows;
import pixrom.memory.ChannelOrder;
import pixrom.memory.MemoryImage;

/** Makes one picture of three tables that hold its red, its green and its blue. */
final class Planes {
  private Planes() {}

  static List<Table> joined(List<Table> tables) {
    List<Table> all = new ArrayList<>(tables);
    Naming.channels(tables, Table::name)
        .forEach(
            (stem, planes) -> {
              Table red = planes.get(0);
              if (all.containsAll(planes)
                  && planes.stream()
                      .allMatch(
                          plane -> plane.shape().equals(red.shape()) && plane.literals().isEmpty())
                  && isPicture(planes)) {
                all.set(all.indexOf(red), join(stem.isEmpty() ? "rgb" : stem, planes));
                all.removeAll(planes);
              }
            });
    return all;
  }

  /** A red, a green and a blue ghost have the names of planes, and colours of their own. */
  private static boolean isPicture(List<Table> planes) {
    return planes.stream().allMatch(Planes::hasBitRows)
        ? planes.stream()
            .allMatch(plane -> plane.image().wordBits() == planes.get(0).image().wordBits())
        : planes.stream().allMatch(plane -> plane.image().wordBits() <= Byte.SIZE);
  }

  private static boolean hasBitRows(Table plane) {
    return plane.use().pixelBits() == 1
        || (plane.words().has(FileWords.Clue.BINARY)
            && plane.image().wordBits() > 4
            && plane.shape().size() == 1
            && BitRows.areDrawn(plane.image()));
  }

  private static Table join(String name, List<Table> written) {
    List<Table> planes =
        written.stream().allMatch(Planes::hasBitRows)
            ? written.stream()
                .map(plane -> plane.split(1, !Boolean.FALSE.equals(plane.use().leftHigh())))
                .toList()
            : written;
    Table red = planes.get(0);
    int each = planes.stream().anyMatch(plane -> plane.image().wordBits() > 4) ? Byte.SIZE : 4;
    MemoryImage.Builder words = MemoryImage.builder(3 * each, red.image().depth());
    for (int n = 0; n < 3; n++) {
      MemoryImage plane = planes.get(n).image();
      for (int i = 0; i < plane.depth(); i++) {
        words.setField(
            i,
            (2 - n) * each,
            each,
            ChannelOrder.widen((int) plane.word(i), plane.wordBits()) >> Byte.SIZE - each);
      }
    }
    return red.recut(name, words.build(), red.shape())
        .with(new TableUse(red.use().steps(), 0, null));
  }
}
