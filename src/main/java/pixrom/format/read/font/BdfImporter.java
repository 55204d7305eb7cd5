package pixrom.format.read.font;

import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.model.Feedback;

/** Reads Adobe's Glyph Bitmap Distribution Format. Each glyph is placed in the font's box. */
public final class BdfImporter implements Importer {
  @Override
  public String name() {
    return "bdf";
  }

  @Override
  public String title() {
    return "BDF font";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine("STARTFONT\\b");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return Imported.of(new BdfParser(source.text()).font(source.stem(), feedback));
  }
}
