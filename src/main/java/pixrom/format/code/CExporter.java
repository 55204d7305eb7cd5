package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.format.TagConstants;
import pixrom.format.memory.Encoded;
import pixrom.format.memory.Endian;
import pixrom.format.memory.LayoutOptions;
import pixrom.format.memory.SwapConstants;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.Contents;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;
import pixrom.model.Item;

/** A constant array in C, for the software of a soft processor. */
public final class CExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "c",
          "C array",
          "A const array of uint8_t to uint64_t, with its size as macros.",
          List.of("h", "c"),
          ExportFormat.ALL_BUT_SCENES,
          Syntax.of(Language.C));

  private static final String PALETTE = "_palette";
  private static final int LINE_WIDTH = 112;

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public boolean takesWords() {
    return true;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    List<Option<?>> options = new ArrayList<>(LayoutOptions.forMemory(kind));
    options.addAll(List.of(ExportOptions.NAME, ExportOptions.NO_COMMENTS));
    return options;
  }

  @Override
  public Export prepare(ExportRequest request) {
    Encoded encoded = Encoded.of(request);
    Memory memory = encoded.memory();
    String name = new Names(Language.C).claim(request.wantedName(), PALETTE);
    String macro = name.toUpperCase(Locale.ROOT);
    List<TagConstants> tags =
        request.items().stream()
            .map(item -> new TagConstants(item, macro, new Names(Language.C)))
            .toList();
    SwapConstants swaps = new SwapConstants(encoded, macro, new Names(Language.C));
    // A header may be included by several files; a source file is there to be linked against.
    boolean included = request.fileName().toLowerCase(Locale.ROOT).endsWith(".h");
    String qualifiers = included ? "static const " : "const ";
    List<String> losses = new ArrayList<>(Losses.ofRenaming(request.options(), "", name));
    losses.addAll(encoded.losses());
    Content content =
        request.text(
            FORMAT.syntax(),
            code -> {
              code.comments(MemoryHeader.lines(memory, name + PALETTE));
              if (included) {
                code.line("#ifndef PIXROM_" + macro + "_H")
                    .line("#define PIXROM_" + macro + "_H")
                    .line();
              }
              code.line("#include <stdint.h>").line();
              memory.layout().ifPresent(layout -> sizes(code, macro, layout.contents()));
              tags.forEach(each -> each.write(code, CExporter::define));
              swaps.write(code, CExporter::define);
              array(code, qualifiers, name, memory.words());
              encoded
                  .lookUpTable()
                  .ifPresent(
                      table -> array(code.line(), qualifiers, name + PALETTE, table.words()));
              if (included) {
                code.line().line("#endif");
              }
            });
    return new Export(content, List.of(), losses, List.of(memory));
  }

  private static String define(String name, int value) {
    return "#define " + name + " " + value;
  }

  private static void sizes(CodeWriter code, String macro, Contents contents) {
    code.line("#define " + macro + "_WIDTH " + contents.width());
    code.line("#define " + macro + "_HEIGHT " + contents.height());
    if (contents.count() > 1) {
      code.line(
          "#define "
              + macro
              + contents.match(
                  sprite -> "_FRAMES ",
                  font -> "_GLYPHS ",
                  screen -> "",
                  palette -> "",
                  tiles -> "_TILES ",
                  map -> "",
                  flags -> "")
              + contents.count());
    }
    code.line();
  }

  private static void array(CodeWriter code, String qualifiers, String name, MemoryImage words) {
    int bytes = Endian.bytesPerWord(words);
    if (bytes > Long.BYTES) {
      byteRows(code, qualifiers, name, words);
      return;
    }
    int typeBits = bytes == 1 ? 8 : 8 << MemoryImage.bitsFor(bytes);
    int perLine = Integer.highestOneBit(LINE_WIDTH / (4 + (words.wordBits() + 3) / 4));
    code.open(qualifiers + "uint" + typeBits + "_t " + name + "[" + words.depth() + "] = {");
    code.list(
            words.depth(),
            address -> address % perLine == 0,
            address -> code.literal(Language.C, words, address, Radix.HEX))
        .line();
    code.close("};");
  }

  /** Words too wide for any integer type, each as its bytes with the high one first. */
  private static void byteRows(CodeWriter code, String qualifiers, String name, MemoryImage words) {
    int bytes = Endian.bytesPerWord(words);
    code.open(qualifiers + "uint8_t " + name + "[" + words.depth() + "][" + bytes + "] = {");
    for (int address = 0; address < words.depth(); address++) {
      for (int i = 0; i < bytes; i++) {
        code.text(i == 0 ? "{0x" : ", 0x")
            .hex(Endian.BIG.byteAt(words, (long) address * bytes + i), 2);
      }
      code.line(address == words.depth() - 1 ? "}" : "},");
    }
    code.close("};");
  }
}
