package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.Header;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Radix;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Sprite;

/** Writes a sprite as a flat constant array, in a global or as declarations to paste. */
public final class LucidArrayExporter implements Exporter {
  private static final Option<Boolean> SNIPPET =
      new Option.Flag("snippet", "Snippet", "Only the constants, to paste into a module.");

  private static final int WORDS_A_LINE = 16;

  @Override
  public ExportFormat format() {
    return LucidFormats.describe(
        "lucid-array",
        "Lucid array",
        "A sprite as a constant array in a Lucid global, read as NAME[y * width + x].",
        Item.Kind.SPRITE);
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of(
        ExportOptions.NAME,
        ExportOptions.PIXELS,
        ExportOptions.TRANSPARENCY,
        ExportOptions.KEY_COLOR,
        SNIPPET);
  }

  @Override
  public Export prepare(ExportRequest request) {
    Sprite sprite = (Sprite) request.item();
    PixelCoding coding = ExportOptions.coding(sprite, request.options());
    Layout layout = Layout.of(sprite, coding);
    if (layout.depth() > Evaluator.MAX_WORDS) {
      throw new InputException(
          layout.depth()
              + " pixels are too many for a Lucid array, which holds "
              + Evaluator.MAX_WORDS,
          "Write it as verilog-rom, which a Lucid project can use too.");
    }
    List<String> losses = new ArrayList<>(coding.losses(sprite));
    if (layout.bits() > MemoryImage.MAX_WORD_BITS) {
      losses.add(
          "Lucid makes this array one Verilog vector of "
              + layout.bits()
              + " bits, and tools need only accept "
              + MemoryImage.MAX_WORD_BITS
              + ". If yours refuses it, write it as verilog-rom, which a Lucid project can use too.");
    }
    Names names = new Names(Language.LUCID);
    String name = names.claimConstant(request.wantedName(), "_WIDTH", "_HEIGHT", "_PALETTE");
    Constants constants = new Constants(name, Memory.of(sprite, layout), sprite, coding);
    String global = names.claimGlobal(name + "_sprite");
    return new Export(
        Content.of(
            LucidFormats.SYNTAX, out -> write(out, constants, request.get(SNIPPET) ? "" : global)),
        losses);
  }

  private static void write(CodeWriter out, Constants constants, String global) {
    String name = constants.name();
    out.comments(Header.lines(constants.memory(), name + "_PALETTE")).line();
    out.comment("Read a pixel as " + (global.isEmpty() ? "" : global + ".") + name + "[address].");
    out.comment("Lucid counts from a list's end, so $reverse makes the first word index 0.");
    if (global.isEmpty()) {
      constants.write(out);
    } else {
      out.open("global " + global + " {");
      constants.write(out);
      out.close("}");
    }
  }

  private record Constants(String name, Memory memory, Sprite sprite, PixelCoding coding) {
    void write(CodeWriter out) {
      out.line("const " + name + "_WIDTH = " + LucidFormats.decimal(sprite.width()) + ";");
      out.line("const " + name + "_HEIGHT = " + LucidFormats.decimal(sprite.height()) + ";");
      writeArray(out, name, memory.words(), sprite.width());
      if (coding.isIndexed()) {
        Palette table = coding.table();
        MemoryImage colors = Layout.of(table, PixelFormat.RGB444).encode(table);
        writeArray(out, name + "_PALETTE", colors, colors.depth());
      }
    }
  }

  private static void writeArray(CodeWriter out, String name, MemoryImage words, int rowLength) {
    out.open("const " + name + " = $reverse({");
    for (int address = 0; address < words.depth(); address++) {
      out.literal(Language.LUCID, words, address, words.wordBits() == 1 ? Radix.BINARY : Radix.HEX);
      int inRow = address % rowLength + 1;
      if (address == words.depth() - 1) {
        out.line();
      } else if (inRow == rowLength || inRow % WORDS_A_LINE == 0) {
        out.line(",");
      } else {
        out.text(", ");
      }
    }
    out.close("});");
  }
}
