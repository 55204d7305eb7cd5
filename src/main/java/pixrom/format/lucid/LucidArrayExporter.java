package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.format.TagConstants;
import pixrom.format.memory.Encoded;
import pixrom.format.memory.SwapConstants;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.hdl.ToolLimits;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.memory.Radix;
import pixrom.model.InputException;
import pixrom.model.Item;

/**
 * Writes a sprite, tiles or a map as a flat constant array, in a module of its own or as
 * declarations to paste. It is not put in a {@code global}, because V1 cannot translate a global
 * array indexed by a signal.
 */
public final class LucidArrayExporter implements Exporter {
  private static final Option<Boolean> SNIPPET =
      new Option.Flag(
          "snippet", "Only the part to paste", "Only the constants, to paste into a module.");

  private static final int WORDS_A_LINE = 16;

  @Override
  public ExportFormat format() {
    return LucidFormats.describe(
        "lucid-array",
        "Lucid array",
        "A sprite, tiles or a map as a Lucid constant array, in a module that looks up an address.",
        Item.Kind.SPRITE,
        Item.Kind.TILESET,
        Item.Kind.MAP);
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of(
        ExportOptions.NAME,
        ExportOptions.PIXELS,
        ExportOptions.TRANSPARENCY,
        ExportOptions.KEY_COLOR,
        SNIPPET,
        ExportOptions.NO_COMMENTS);
  }

  @Override
  public boolean holdsOneMemory() {
    return true;
  }

  @Override
  public String fileStem(ExportRequest request) {
    return LucidFormats.moduleName(request, request.wantedName(), "addr", "data", "color");
  }

  @Override
  public Export prepare(ExportRequest request) {
    Encoded encoded = Encoded.of(request);
    Layout layout = encoded.memory().layout().orElseThrow();
    if (layout.depth() > LucidSource.MAX_WORDS) {
      throw new InputException(
          layout.depth()
              + " words are too many for a Lucid array, which holds "
              + LucidSource.MAX_WORDS,
          "Write it as verilog-rom, which a Lucid project can use too.");
    }
    List<String> losses = new ArrayList<>(encoded.losses());
    losses.addAll(ToolLimits.ofLucidTable(layout.depth()));
    if (layout.bits() > MemoryImage.MAX_WORD_BITS) {
      losses.add(
          "Lucid makes this array one Verilog vector of "
              + layout.bits()
              + " bits, and tools need only accept "
              + MemoryImage.MAX_WORD_BITS
              + ". If yours refuses it, write it as verilog-rom, which a Lucid project can use too.");
    }

    Names scope = new Names(Language.LUCID);
    String name = scope.claimConstant(request.wantedName(), "_WIDTH", "_HEIGHT", "_PALETTE");
    Table table =
        new Table(
            name,
            encoded,
            layout.contents(),
            new TagConstants(request.item(), name, scope),
            new SwapConstants(encoded, name, scope));
    String module = fileStem(request);
    losses.addAll(
        Losses.ofRenaming(request.options(), "", request.get(SNIPPET) ? table.name() : module));
    return new Export(
        request.text(
            LucidFormats.SYNTAX,
            request.get(SNIPPET) ? table::writeSnippet : out -> table.writeModule(out, module)),
        losses);
  }

  /** The words under the name of their constant. */
  private record Table(
      String name, Encoded encoded, Contents contents, TagConstants tags, SwapConstants swaps) {
    private Memory memory() {
      return encoded.memory();
    }

    private boolean isIndexed() {
      return memory().coding().filter(PixelCoding::isIndexed).isPresent();
    }

    private String element() {
      return memory().coding().isPresent() ? "pixel" : "word";
    }

    void writeSnippet(CodeWriter out) {
      writeHeader(out);
      out.comment(
          "Paste this into a module, and read a " + element() + " as " + name + "[address].");
      writeConstants(out);
    }

    void writeModule(CodeWriter out, String module) {
      MemoryImage words = memory().words();
      writeHeader(out);
      out.comment("Save this as " + module + ".luc.");
      out.open("module " + module + " (");
      out.text("input addr[" + words.addressBits() + "],").comment("the address above");
      encoded
          .swaps()
          .ifPresent(
              table ->
                  out.text("input swap[" + table.swapBits() + "],")
                      .comment("0, or a _SWAP_ constant"));
      out.text("output data[" + words.wordBits() + "]" + (isIndexed() ? "," : ""));
      out.comment("that " + element() + ", with no clock of delay; 0 past the last");
      if (isIndexed()) {
        out.text("output color[12]").comment("its colour from the palette, red highest");
      }
      out.outdent().open(") {");
      writeConstants(out);
      out.line().open("always {");
      writeLookup(out);
      out.close("}").close("}");
    }

    private void writeHeader(CodeWriter out) {
      out.comments(MemoryHeader.lines(memory(), name + "_PALETTE")).line();
    }

    private void writeConstants(CodeWriter out) {
      out.line("const " + name + "_WIDTH = " + LucidFormats.decimal(contents.width()) + ";");
      out.line("const " + name + "_HEIGHT = " + LucidFormats.decimal(contents.height()) + ";");
      tags.write(out, LucidArrayExporter::constant);
      swaps.write(out, LucidArrayExporter::constant);
      out.comment("Lucid counts from a list's end, so $reverse makes the first word index 0.");
      writeArray(out, name, memory().words(), contents.width());
      encoded
          .lookUpTable()
          .map(Memory::words)
          .ifPresent(colors -> writeArray(out, name + "_PALETTE", colors, colors.depth()));
    }

    private void writeLookup(CodeWriter out) {
      String frames = contents.count() == 1 ? "" : " * " + LucidFormats.decimal(contents.count());
      out.line("data = " + memory().words().wordBits() + "h0;");
      if (isIndexed()) {
        out.line("color = 12h000;");
      }
      out.open("if (addr < " + name + "_WIDTH * " + name + "_HEIGHT" + frames + ") {");
      out.line("data = " + name + "[addr];");
      if (isIndexed()) {
        PixelCoding coding = memory().coding().orElseThrow();
        String index = coding.mask() ? "[" + (coding.colorBits() - 1) + ":0]" : "";
        String entry = name + "[addr]" + index;
        String address = encoded.swaps().isPresent() ? "c{swap, " + entry + "}" : entry;
        out.line("color = " + name + "_PALETTE[" + address + "];");
      }
      out.close("}");
    }
  }

  private static String constant(String name, int value) {
    return "const " + name + " = " + LucidFormats.decimal(value) + ";";
  }

  private static void writeArray(CodeWriter out, String name, MemoryImage words, int rowLength) {
    out.open("const " + name + " = $reverse({");
    Radix radix = words.wordBits() == 1 ? Radix.BINARY : Radix.HEX;
    out.list(
            words.depth(),
            address -> address % rowLength % WORDS_A_LINE == 0,
            address -> out.literal(Language.LUCID, words, address, radix))
        .line();
    out.close("});");
  }
}
