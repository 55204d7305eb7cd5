package pixrom.memory;

import java.util.Optional;
import pixrom.model.Item;

/**
 * Words, with what they mean where that is known.
 *
 * @param name the item's name, or the stem of the file that the words came from
 */
public record Memory(String name, MemoryImage words, Optional<Layout> layout) {
  /** An item laid out. */
  public static Memory of(Item item, Layout layout) {
    return new Memory(layout.contents().name(), layout.encode(item), Optional.of(layout));
  }

  /** Words of unknown meaning. */
  public static Memory of(String name, MemoryImage words) {
    return new Memory(name, words, Optional.empty());
  }

  /** How its pixels are coded, if it holds a sprite or tiles. */
  public Optional<PixelCoding> coding() {
    return layout.flatMap(known -> known.contents().pixelCoding());
  }

  /** The same words, followed by zeros. */
  public Memory padded(Padding depth) {
    int wanted = (int) depth.apply("depth", words.depth(), 1);
    return wanted == words.depth()
        ? this
        : new Memory(
            name,
            words.paddedTo(wanted),
            layout.map(
                old ->
                    new Layout(old.contents(), old.packing().withDepth(Padding.exactly(wanted)))));
  }
}
