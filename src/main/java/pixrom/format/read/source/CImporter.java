package pixrom.format.read.source;

import java.util.List;
import java.util.regex.Pattern;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.model.Feedback;

/** Reads the arrays of C, C++ and Arduino sketches, and XBM images. */
public final class CImporter implements Importer {
  @Override
  public String name() {
    return "c";
  }

  @Override
  public String title() {
    return "C array";
  }

  @Override
  public boolean recognizes(Source source) {
    return Pattern.compile("\\]\\s*+\\w*+\\s*+=\\s*+\\{").matcher(source.head()).find()
        || source.head().contains("pixel_data")
        || source.hasLine("#\\s*(include|define)\\b|[{ \\t]*+0[xb]\\p{XDigit}+\\s*,");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return new CParser(source, feedback).parse();
  }
}
