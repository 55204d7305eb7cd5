package pixrom.format.read.palette;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Imported;
import pixrom.format.PaletteEntry;
import pixrom.format.read.Lines;
import pixrom.model.Limits;

/** Collects the colours of a palette that is written a colour to a line. */
final class PaletteLines {
  private final Lines lines;
  private final List<PaletteEntry> entries = new ArrayList<>();

  PaletteLines(Lines lines) {
    this.lines = lines;
  }

  /** The colour whose decimal channels are the first words of the present line. */
  PaletteEntry decimal(String[] words, boolean withAlpha) {
    if (words.length < (withAlpha ? 4 : 3)) {
      throw lines.error(
          Lines.quote(lines.line()) + " is not a whole colour",
          "Give red, green and blue" + (withAlpha ? ", then alpha" : "") + ", each 0 to 255.");
    }
    return PaletteEntry.of(
        lines.integer(words[0], "red", 0, 255),
        lines.integer(words[1], "green", 0, 255),
        lines.integer(words[2], "blue", 0, 255),
        withAlpha ? lines.integer(words[3], "alpha", 0, 255) : 255);
  }

  void add(PaletteEntry entry) {
    if (entries.size() == Limits.MAX_COLORS) {
      throw lines.error(
          "there are more than " + Limits.MAX_COLORS + " colours", "Split the palette.");
    }
    entries.add(entry);
  }

  int size() {
    return entries.size();
  }

  List<Imported> finish(String name) {
    if (entries.isEmpty()) {
      throw lines.error(
          "the palette ends before its first colour", "Add one, or get a fresh copy.");
    }
    return List.of(new Imported.Colors(name, entries));
  }
}
