package pixrom.format.read.palette;

import java.util.List;
import java.util.Locale;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;

/** Reads GIMP palettes, with the alpha column that Aseprite adds. */
public final class GplImporter implements Importer {
  /** What editors write in place of a name. */
  private static final String NO_NAME = "(?i)untitled|index \\d+|#?\\p{XDigit}{6}";

  @Override
  public String name() {
    return "gpl";
  }

  @Override
  public String title() {
    return "GIMP palette";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine("GIMP\\s+Palette");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    Lines lines = new Lines(source.text(), "#", "Columns:", "GIMP");
    PaletteLines colors = new PaletteLines(lines);
    String name = "";
    boolean alpha = false;
    while (lines.advance()) {
      if (lines.startsWith("Name:")) {
        name = lines.line().substring("Name:".length()).strip().replaceFirst("\\.gpl$", "");
      } else if (lines.startsWith("Channels:")) {
        alpha = lines.line().toUpperCase(Locale.ROOT).endsWith("RGBA");
      } else {
        int channels = alpha ? 4 : 3;
        String[] words = lines.words(channels + 1);
        boolean named = words.length > channels && !words[channels].matches(NO_NAME);
        colors.add(colors.decimal(words, alpha).withName(named ? words[channels] : ""));
      }
    }
    return colors.finish(name.isEmpty() ? source.stem() : name);
  }
}
