package pixrom.format.memory;

import java.util.List;
import pixrom.format.Content;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/** A word a line, for Verilog's {@code $readmemh} or {@code $readmemb}. */
public final class ReadmemExporter extends MemoryFileExporter {
  private final Radix radix;

  private ReadmemExporter(String name, String task, List<String> extensions, Radix radix) {
    super(
        name,
        task + " file",
        "A word a line, for Verilog's " + task + ".",
        extensions,
        Syntax.data("//"),
        List.of());
    this.radix = radix;
  }

  public static ReadmemExporter hex() {
    return new ReadmemExporter("mem", "$readmemh", List.of("mem", "hex"), Radix.HEX);
  }

  public static ReadmemExporter binary() {
    return new ReadmemExporter("memb", "$readmemb", List.of("memb"), Radix.BINARY);
  }

  @Override
  Content file(MemoryImage words, List<String> header, Options options) {
    return Content.of(format().syntax(), code -> code.comments(header).words(words, radix));
  }
}
