package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import pixrom.circuit.Signal;
import pixrom.format.FileWords;
import pixrom.format.WordEditor;
import pixrom.format.read.BitRows;
import pixrom.format.read.Lines;
import pixrom.memory.ChannelOrder;
import pixrom.memory.MemoryImage;
import pixrom.model.InputException;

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

  /** Changes a plane to one channel of some colours. */
  private static WordEditor editor(Table plane, int low, int each) {
    int bits = plane.image().wordBits();
    return plane
        .editor()
        .before(
            colors -> {
              MemoryImage.Builder levels = MemoryImage.builder(bits, colors.depth());
              for (int i = 0; i < colors.depth(); i++) {
                int channel = (int) colors.field(i, low, each);
                int level = channel >> each - bits;
                if (ChannelOrder.widen(level, bits) >> Byte.SIZE - each != channel) {
                  throw new InputException(
                      String.format(
                          Locale.ROOT,
                          "the plane %s has too few bits for the colour %0" + 3 * each / 4 + "X",
                          Lines.quote(plane.name()),
                          colors.word(i)),
                      "Draw with the colours that it has, or export the sprite to a new file.");
                }
                levels.set(i, level);
              }
              return levels.build();
            });
  }

  /** A ROM whose word is several outputs, the first highest, which are each given their values. */
  static Table ofOutputs(Table rom, List<Signal> outputs, Function<String, Spelling> spellings) {
    WordEditor all = (old, wanted) -> Optional.of(List.of());
    int low = rom.image().wordBits();
    for (Signal output : outputs) {
      low -= output.width();
      int from = low;
      Spelling spelling = spellings.apply(output.name());
      all =
          all.and(
              WordEditor.at(() -> spelling.spans(rom.image().depth(), i -> i))
                  .before(words -> field(words, from, output.width())));
    }
    return rom.with(all);
  }

  private static MemoryImage field(MemoryImage words, int low, int bits) {
    return MemoryImage.of(
        bits,
        IntStream.range(0, words.depth()).mapToLong(i -> words.field(i, low, bits)).toArray());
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
    WordEditor editor =
        IntStream.range(0, 3)
            .mapToObj(n -> editor(planes.get(n), (2 - n) * each, each))
            .reduce(WordEditor::and)
            .orElseThrow();
    return red.recut(name, words.build(), red.shape())
        .with(editor)
        .with(new TableUse(red.use().steps(), 0, null));
  }
}
