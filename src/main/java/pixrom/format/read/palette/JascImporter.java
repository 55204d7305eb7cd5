package pixrom.format.read.palette;

import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;
import pixrom.model.Limits;

/** Reads Paint Shop Pro's JASC palettes. */
public final class JascImporter implements Importer {
  @Override
  public String name() {
    return "jasc";
  }

  @Override
  public String title() {
    return "JASC palette";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine("JASC-PAL");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    Lines lines = new Lines(source.text(), "#", ";");
    // The signature, the version and the count have a line each.
    for (int i = 0; i < 3; i++) {
      if (!lines.advance()) {
        throw lines.error("the file is cut off before its count of colours", "Get the whole file.");
      }
    }
    int count = lines.integer(lines.line(), "the number of colours", 1, Limits.MAX_COLORS);
    PaletteLines colors = new PaletteLines(lines);
    while (lines.advance()) {
      String[] words = lines.words(5);
      colors.add(colors.decimal(words, words.length > 3 && words[3].matches("\\d+")));
    }
    if (colors.size() != count) {
      throw lines.error(
          "there are " + colors.size() + " colours, and the header says " + count,
          "Get the whole file, or correct the count.");
    }
    return colors.finish(source.stem());
  }
}
