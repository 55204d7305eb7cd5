package pixrom.format.read.source;

import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.model.Feedback;
import pixrom.syntax.DeepStack;

/** Reads the constant arrays and case tables of VHDL. */
public final class VhdlImporter implements Importer {
  @Override
  public String name() {
    return "vhdl";
  }

  @Override
  public String title() {
    return "VHDL constant";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine(
            "library\\s+ieee|(entity|package|(sub)?type)\\s+\\w+\\s+is\\b|(constant|signal)\\s+\\w+\\s*:"
                + "|when\\s+[\\w\"]+\\s*=>")
        || (source.hasLine("\\([\\s(]{0,200}+[\\w\"']+\\s*,|x?\"\\p{XDigit}+\"\\s*,")
            && !source.head().contains("{"));
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return DeepStack.call(() -> new VhdlReading(source, feedback).read());
  }
}
