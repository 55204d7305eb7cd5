package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import pixrom.format.Bitmap;
import pixrom.format.Imported;
import pixrom.format.PaletteEntry;
import pixrom.model.ColorNames;
import pixrom.model.Feedback;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Swatch;

/** Makes 12-bit palettes of the colours that files list. */
final class Palettes {
  private Palettes() {}

  /** The entries in their order. Those without a name get the nearest plain one. */
  static Palette of(List<PaletteEntry> entries, Rounding rounding) {
    List<Swatch> swatches = new ArrayList<>();
    for (PaletteEntry entry : entries) {
      Rgb444 color = new Rgb444(rounding.reduce(entry.argb()));
      swatches.add(new Swatch(entry.name(), color, !Bitmap.isOpaque(entry.argb())));
    }
    ColorNames names = ColorNames.beside(swatches);
    int clear = 0;
    for (int i = 0; i < swatches.size(); i++) {
      Swatch swatch = swatches.get(i);
      if (swatch.name().isEmpty() && swatch.transparent()) {
        swatches.set(i, swatch.withName(++clear == 1 ? "Transparent" : "Transparent" + clear));
      } else if (swatch.name().isEmpty()) {
        swatches.set(i, swatch.withName(names.next(swatch.color())));
      }
    }
    return Palette.of(swatches);
  }

  /** The entries, followed by those of the colours that they lack. */
  static Palette extended(List<PaletteEntry> entries, List<Rgb444> colors, Rounding rounding) {
    List<PaletteEntry> all = new ArrayList<>(entries);
    BitSet listed = new BitSet();
    for (PaletteEntry entry : entries) {
      if (Bitmap.isOpaque(entry.argb())) {
        listed.set(rounding.reduce(entry.argb()));
      }
    }
    for (Rgb444 color : colors) {
      if (!listed.get(color.value())) {
        all.add(new PaletteEntry("", color.argb()));
      }
    }
    return of(all, rounding);
  }

  /** A palette file as an item, with what rounding changed reported. */
  static Palette item(Imported.Colors colors, Rounding rounding, Feedback feedback) {
    int[] argb = colors.entries().stream().mapToInt(PaletteEntry::argb).toArray();
    int[] opaque = Arrays.stream(argb).filter(Bitmap::isOpaque).map(c -> c & 0xFFFFFF).toArray();
    long changed = Arrays.stream(opaque).filter(c -> Rgb444.widen(rounding.reduce(c)) != c).count();
    if (changed > 0) {
      long merged =
          Arrays.stream(opaque).distinct().count()
              - Arrays.stream(opaque).map(rounding::reduce).distinct().count();
      feedback.warn(
          "Rounding to 12 bits changed "
              + changed
              + " of "
              + Counts.of(argb.length, "colour")
              + (merged > 0 ? ", and made " + merged + " the same as another." : "."));
    }
    long partial = Arrays.stream(argb).filter(c -> (c >>> 24) % 0xFF != 0).count();
    if (partial > 0) {
      feedback.warn(
          Counts.of(partial, "partly transparent colour") + " became opaque or transparent.");
    }
    return of(colors.entries(), rounding).withName(colors.name());
  }
}
