package pixrom.format.memory;

import java.util.List;
import pixrom.format.Content;
import pixrom.format.ExportOptions;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/** Gowin's memory initialisation file. Its tools' own files have no comments, so ours have none. */
public final class GowinExporter extends MemoryFileExporter {
  private static final Option<Radix> RADIX = ExportOptions.radix(Radix.HEX, Radix.BINARY);

  public GowinExporter() {
    super(
        "gowin-mi",
        "Gowin MI",
        "For Gowin's pROM and block RAM cores.",
        List.of("mi"),
        Syntax.BARE,
        List.of(RADIX));
  }

  @Override
  Content file(MemoryImage words, List<String> header, Options options) {
    Radix radix = options.get(RADIX);
    return Content.of(
        format().syntax(),
        code -> {
          code.line("#File_format=" + (radix == Radix.HEX ? "Hex" : "Bin"));
          code.line("#Address_depth=" + words.depth());
          code.line("#Data_width=" + words.wordBits());
          code.words(words, radix);
        });
  }
}
