package pixrom.format.memory;

import java.util.List;
import pixrom.format.Content;
import pixrom.format.ExportOptions;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/** Xilinx's coefficient file, as the Block Memory Generator reads it. */
public final class CoeExporter extends MemoryFileExporter {
  private static final Option<Radix> RADIX =
      ExportOptions.radix(Radix.HEX, Radix.BINARY, Radix.DECIMAL);

  public CoeExporter() {
    super(
        "coe",
        "Xilinx COE",
        "For Vivado's Block Memory Generator.",
        List.of("coe"),
        Syntax.data(";"),
        List.of(RADIX));
  }

  @Override
  Content file(MemoryImage words, List<String> header, Options options) {
    Radix radix = options.get(RADIX);
    return Content.of(
        format().syntax(),
        code -> {
          code.comments(header);
          code.text("memory_initialization_radix=").number(radix.base()).line(";");
          code.line("memory_initialization_vector=");
          code.words(words, radix, ",", ";");
        });
  }
}
