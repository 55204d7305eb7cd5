package pixrom.memory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Mention;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;

/**
 * What the bits of one pixel mean.
 *
 * @param colorBits the bits of the colour or index, below the mask bit if there is one
 * @param table the colour of each index; empty unless the format is {@link PixelFormat#INDEX}
 * @param key the colour's or index's bits that stand for "transparent"
 * @param mask whether a bit above the colour is 1 for opaque pixels
 */
public record PixelCoding(
    PixelFormat format, int colorBits, Palette table, OptionalInt key, boolean mask) {
  private static final Palette NO_TABLE = Palette.of(List.of());
  private static final Rgb444 USUAL_KEY = new Rgb444(0xF0F);
  private static final int COLORS = 4096;

  public PixelCoding {
    Limits.checkRange("a pixel's width in bits", colorBits, 1, 24);
  }

  /** Colours as they are, all opaque. */
  public static PixelCoding direct(PixelFormat format) {
    return new PixelCoding(format, format.bits(), NO_TABLE, OptionalInt.empty(), false);
  }

  /** Indices into a palette, whose transparent entry is the key. */
  public static PixelCoding indexed(int bits, Palette table) {
    return new PixelCoding(PixelFormat.INDEX, bits, table, table.transparentIndex(), false);
  }

  /** The coding of a sprite. A key is magenta, or the next colour that no opaque pixel has. */
  public static PixelCoding of(Sprite sprite, PixelFormat format, Transparency transparency) {
    return of(sprite, format, transparency, Optional.empty());
  }

  /** The coding of a sprite, refusing a wanted key colour that an opaque pixel has. */
  public static PixelCoding of(
      Sprite sprite, PixelFormat format, Transparency transparency, Optional<Rgb444> wantedKey) {
    if (format == PixelFormat.INDEX) {
      return indexedFor(sprite, transparency, wantedKey);
    }
    return switch (transparency) {
      case BLACK -> direct(format);
      case KEY -> direct(format).withKey(format.encode(freeKey(sprite, format, wantedKey)));
      case MASK -> direct(format).withMask();
    };
  }

  private static PixelCoding indexedFor(
      Sprite sprite, Transparency transparency, Optional<Rgb444> wantedKey) {
    Rgb444 clear =
        transparency == Transparency.KEY
            ? freeKey(sprite, PixelFormat.RGB444, wantedKey)
            : Rgb444.BLACK;
    List<Swatch> entries = new ArrayList<>();
    for (Swatch swatch : sprite.palette().swatches()) {
      entries.add(swatch.transparent() ? swatch.withColor(clear) : swatch);
    }
    boolean needsEntry =
        transparency != Transparency.MASK
            && sprite.palette().transparentIndex().isEmpty()
            && Usage.of(sprite).clearPixels() > 0;
    if (needsEntry || entries.isEmpty()) {
      entries.add(new Swatch("Transparent", clear, true));
    }
    PixelCoding coding = indexed(MemoryImage.bitsFor(entries.size()), Palette.of(entries));
    return transparency == Transparency.MASK ? coding.withMask() : coding;
  }

  private static Rgb444 freeKey(Sprite sprite, PixelFormat format, Optional<Rgb444> wanted) {
    Set<Integer> taken = new HashSet<>();
    for (Rgb444 color : Usage.of(sprite).colors()) {
      taken.add(format.encode(color));
    }
    if (wanted.isPresent()) {
      if (taken.contains(format.encode(wanted.get()))) {
        throw new InputException(
            "the key colour "
                + wanted.get()
                + " is also a colour of the picture in "
                + format.word(),
            "Choose another, or leave it out to have a free one picked.");
      }
      return wanted.get();
    }
    for (int step = 0; step < COLORS; step++) {
      Rgb444 candidate = new Rgb444(Math.floorMod(USUAL_KEY.value() - step, COLORS));
      if (!taken.contains(format.encode(candidate))) {
        return candidate;
      }
    }
    throw new InputException(
        "the picture uses every " + format.word() + " colour, so none is free to be the key",
        "Use a mask bit instead (" + new Mention("transparency", "mask") + ").");
  }

  public PixelCoding withKey(int code) {
    return new PixelCoding(format, colorBits, table, OptionalInt.of(code), mask);
  }

  public PixelCoding withMask() {
    return new PixelCoding(format, colorBits, table, key, true);
  }

  /** Bits a pixel, with the mask bit. */
  public int bits() {
    return colorBits + (mask ? 1 : 0);
  }

  public boolean isIndexed() {
    return format == PixelFormat.INDEX;
  }

  /** The key in hex, with a digit for every four bits of a colour. */
  public String keyDigits() {
    return HexFormat.of().withUpperCase().toHexDigits(key.orElseThrow(), (colorBits + 3) / 4);
  }

  private boolean keepsTransparency() {
    return mask || key.isPresent();
  }

  /** The bits stored for each value that a sprite's grid can hold, {@link Grid#CLEAR} included. */
  int[] codesFor(Palette palette) {
    int[] codes = new int[Grid.CLEAR + 1];
    for (int i = 0; i < palette.size(); i++) {
      codes[i] =
          (mask ? 1 << colorBits : 0) | (isIndexed() ? i : format.encode(palette.get(i).color()));
    }
    codes[Grid.CLEAR] = key.orElse(0);
    return codes;
  }

  boolean isClear(int code) {
    return mask ? code >> colorBits == 0 : key.isPresent() && code == key.getAsInt();
  }

  /** What storing a sprite this way loses, as sentences. */
  public List<String> losses(Sprite sprite) {
    Usage usage = Usage.of(sprite);
    List<String> losses = new ArrayList<>(colorLosses(format, usage.colors()));
    if (usage.clearPixels() > 0 && !keepsTransparency()) {
      losses.add(
          usage.clearPixels()
              + (usage.clearPixels() == 1 ? " transparent pixel is" : " transparent pixels are")
              + " written as black (000). Set transparency to key or mask to keep "
              + (usage.clearPixels() == 1 ? "it" : "them")
              + " apart.");
    }
    return losses;
  }

  /** What a format does to some distinct colours: one sentence, or none if it holds them all. */
  public static List<String> colorLosses(PixelFormat format, Set<Rgb444> colors) {
    Set<Rgb444> shown = new HashSet<>();
    int changed = 0;
    for (Rgb444 color : colors) {
      shown.add(format.shown(color));
      changed += format.shown(color).equals(color) ? 0 : 1;
    }
    return changed == 0
        ? List.of()
        : List.of(
            format.word()
                + " changes "
                + changed
                + " of "
                + colors.size()
                + " colours, and leaves "
                + shown.size()
                + " distinct.");
  }
}
