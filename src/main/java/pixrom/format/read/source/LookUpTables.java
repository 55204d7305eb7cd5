package pixrom.format.read.source;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.read.Lines;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.Packing;
import pixrom.memory.PixelCoding;
import pixrom.model.Feedback;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;

/** Joins a file's pictures of small numbers to its one list of 12-bit colours. */
final class LookUpTables {
  private static final int MOST_COLORS = 256;

  private LookUpTables() {}

  static List<Imported> applied(List<Imported> found, Feedback feedback) {
    List<FileWords> lists =
        found.stream()
            .flatMap(content -> bare(content).stream())
            .filter(
                words ->
                    words.size().isEmpty()
                        && words.image().wordBits() == 12
                        && words.image().depth() <= MOST_COLORS)
            .toList();
    if (lists.size() != 1) {
      return found;
    }
    Memory list = lists.get(0).memory();
    Palette palette =
        Palette.ofColors(
            IntStream.range(0, list.words().depth())
                .mapToObj(i -> new Rgb444((int) list.words().word(i)))
                .toList());
    List<Imported> joined =
        found.stream()
            .map(
                content ->
                    bare(content)
                        .<Imported>flatMap(words -> indexed(words, palette))
                        .orElse(content))
            .toList();
    if (joined.equals(found)) {
      return found;
    }
    feedback.warn(
        "Took the colours of its indices from the array " + Lines.quote(list.name()) + ".");
    return joined.stream().filter(content -> content != lists.get(0)).toList();
  }

  private static Optional<FileWords> bare(Imported content) {
    return content instanceof FileWords words && words.memory().layout().isEmpty()
        ? Optional.of(words)
        : Optional.empty();
  }

  private static Optional<FileWords> indexed(FileWords words, Palette palette) {
    MemoryImage image = words.image();
    Size size = words.size().orElse(null);
    if (size == null
        || words.has(FileWords.Clue.BIT_ROWS)
        || image.wordBits() > Byte.SIZE
        || image.depth() % size.area() != 0
        || IntStream.range(0, image.depth()).anyMatch(i -> image.word(i) >= palette.size())) {
      return Optional.empty();
    }
    String name = words.memory().name();
    List<Integer> durations =
        Collections.nCopies((int) (image.depth() / size.area()), Sprite.DEFAULT_DURATION);
    Contents sprite =
        new Contents.OfSprite(
            name,
            size.width(),
            size.height(),
            durations,
            PixelCoding.indexed(image.wordBits(), palette));
    return Optional.of(
        FileWords.of(new Memory(name, image, Optional.of(new Layout(sprite, Packing.PLAIN)))));
  }
}
