package pixrom.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.model.Palette;

/**
 * What the code round some words shows of their pixels. The user's own choices come before it.
 *
 * @param palette the colours of indices
 * @param key the word that stands for a transparent pixel
 * @param leftHigh whether the left pixel of a row of bits is its highest bit
 * @param durations of the frames; empty if they are not stated
 * @param sizeFrom what gave a size that is not declared, such as "a comment"; else empty
 * @param pixels the name of the pixel format that the design shows; else empty
 * @param given how many words the file gives, if it declares a longer memory; else 0
 */
public record WordHints(
    @Nullable Palette palette,
    @Nullable Integer key,
    @Nullable Boolean leftHigh,
    List<Integer> durations,
    String sizeFrom,
    String pixels,
    int given,
    WordEditor editor) {
  public static final WordHints NONE =
      new WordHints(null, null, null, List.of(), "", "", 0, WordEditor.NONE);

  public WordHints withPalette(Palette colors) {
    return new WordHints(colors, key, leftHigh, durations, sizeFrom, pixels, given, editor);
  }

  public WordHints withKey(int word) {
    return new WordHints(palette, word, leftHigh, durations, sizeFrom, pixels, given, editor);
  }

  public WordHints withLeftHigh(boolean high) {
    return new WordHints(palette, key, high, durations, sizeFrom, pixels, given, editor);
  }

  public WordHints withDurations(List<Integer> frames) {
    return new WordHints(palette, key, leftHigh, frames, sizeFrom, pixels, given, editor);
  }

  public WordHints withSizeFrom(String origin) {
    return new WordHints(palette, key, leftHigh, durations, origin, pixels, given, editor);
  }

  public WordHints withPixels(String format) {
    return new WordHints(palette, key, leftHigh, durations, sizeFrom, format, given, editor);
  }

  public WordHints withGiven(int count) {
    return new WordHints(palette, key, leftHigh, durations, sizeFrom, pixels, count, editor);
  }

  public WordHints withEditor(WordEditor newEditor) {
    return new WordHints(palette, key, leftHigh, durations, sizeFrom, pixels, given, newEditor);
  }
}
