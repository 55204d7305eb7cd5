package pixrom.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import pixrom.model.Palette;
import pixrom.model.Swatch;

/**
 * A palette and its swaps as one memory, whose address is a swap's number above a pixel's index.
 * Numbers that no swap has give the palette's own colours, so every address has a word.
 *
 * @param coding that of the pixels, which are indices into the palette
 */
public record SwapTable(Palette palette, PixelCoding coding) {
  /** The bits of a swap's number. */
  public int swapBits() {
    return MemoryImage.bitsFor(palette.swaps().size() + 1);
  }

  /** The words from one swap's first to the next's. */
  public int stride() {
    return 1 << coding.colorBits();
  }

  /** The words, each made from the entry that its address shows. */
  public long[] words(ToLongFunction<Swatch> word) {
    long[] words = new long[stride() << swapBits()];
    for (int number = 0; number < 1 << swapBits(); number++) {
      for (int index = 0; index < coding.table().size(); index++) {
        Swatch entry = coding.table().get(index);
        words[number * stride() + index] =
            word.applyAsLong(
                entry.transparent() ? entry : palette.get(index).in(palette.swapName(number)));
      }
    }
    return words;
  }

  /** Where a colour is, and each swap's number, as in "swap * 8 + index, where swap is ...". */
  public String describe() {
    List<String> numbers = new ArrayList<>(List.of("0 for its own colours"));
    palette
        .swaps()
        .forEach(swap -> numbers.add(palette.swapNumber(swap) + " for \"" + swap + "\""));
    return "swap * " + stride() + " + index, where swap is " + String.join(", ", numbers);
  }
}
