package pixrom.format.memory;

import java.util.List;
import pixrom.format.Content;
import pixrom.format.ExportOptions;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/** Quartus's Memory Initialization File. */
public final class MifExporter extends MemoryFileExporter {
  private static final Option<Radix> RADIX =
      ExportOptions.radix(Radix.HEX, Radix.BINARY, Radix.OCTAL, Radix.DECIMAL);

  public MifExporter() {
    super(
        "mif",
        "Quartus MIF",
        "For Quartus's ROM and RAM blocks.",
        List.of("mif"),
        Syntax.data("--"),
        List.of(RADIX));
  }

  @Override
  Content file(MemoryImage words, List<String> header, Options options) {
    Radix radix = options.get(RADIX);
    int addressDigits = (words.addressBits() + 3) / 4;
    return Content.of(
        format().syntax(),
        code -> {
          // Readers differ on whether a % inside a line comment opens a block comment.
          code.comments(header.stream().map(line -> line.replace("%", "mod")).toList());
          code.line("DEPTH = " + words.depth() + ";");
          code.line("WIDTH = " + words.wordBits() + ";");
          code.line("ADDRESS_RADIX = HEX;");
          code.line("DATA_RADIX = " + keyword(radix) + ";");
          code.line("CONTENT BEGIN");
          for (int address = 0; address < words.depth(); address++) {
            code.hex(address, addressDigits)
                .text(" : ")
                .word(words, address, radix)
                .text(';')
                .line();
          }
          code.line("END;");
        });
  }

  private static String keyword(Radix radix) {
    return switch (radix) {
      case BINARY -> "BIN";
      case OCTAL -> "OCT";
      case DECIMAL -> "UNS";
      case HEX -> "HEX";
    };
  }
}
