package pixrom.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The colours that a text screen's cells choose from: the eight plain ones, or sixteen of its own.
 */
public record Inks(List<Rgb444> colors) {
  public static final int OWN_COUNT = 16;
  public static final Inks PLAIN =
      new Inks(IntStream.range(0, 8).mapToObj(TextCell::color).toList());

  /** Sixteen to start from: the plain ones, so that no cell changes, and then darker ones. */
  public static final Inks STARTER =
      new Inks(
          Stream.concat(
                  PLAIN.colors.stream(),
                  Stream.of(0x555, 0x008, 0x080, 0x088, 0x800, 0x808, 0xF80, 0xAAA)
                      .map(Rgb444::new))
              .toList());

  public Inks {
    colors = List.copyOf(colors);
  }

  /** A screen's own colours. */
  public static Inks own(List<Rgb444> colors) {
    Limits.checkRange("the number of a screen's colours", colors.size(), OWN_COUNT, OWN_COUNT);
    return new Inks(colors);
  }

  public boolean isOwn() {
    return colors.size() == OWN_COUNT;
  }

  /** The highest word that a cell makes. */
  public int maxWord() {
    return isOwn() ? Grid.CLEAR - 1 : TextCell.MAX_WORD;
  }

  /** The colour that a cell's number stands for. Plain colours have no use for its fourth bit. */
  public Rgb444 get(int number) {
    return colors.get(number % colors.size());
  }
}
