package pixrom.format.read.source;

import java.util.List;
import java.util.regex.Pattern;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.model.Feedback;
import pixrom.syntax.DeepStack;

/** Reads the case ROMs and array initialisers of Verilog and SystemVerilog. */
public final class VerilogImporter implements Importer {
  @Override
  public String name() {
    return "verilog";
  }

  @Override
  public String title() {
    return "Verilog ROM or array";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasLine(
            "module\\s+\\w|(localparam|parameter|reg|logic)(\\s+(logic|reg|bit|signed))*+\\s*\\[")
        || Pattern.compile("(?i)\\d's?[bodh] ?\\p{XDigit}").matcher(source.head()).find();
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return DeepStack.call(() -> new VerilogReading(source, feedback).read());
  }
}
