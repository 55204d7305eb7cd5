package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import pixrom.format.memory.LayoutOptions;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.hdl.ToolLimits;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;
import pixrom.model.Item;

/**
 * A synchronous ROM, {@code NAME_rom(clk, addr, data)}. An indexed picture comes with a second ROM
 * of the same shape that holds its palette.
 */
abstract class RomExporter implements Exporter {
  private static final Option<Radix> RADIX = ExportOptions.radix(Radix.HEX, Radix.BINARY);

  private final ExportFormat format;
  private final Language language;

  /**
   * One unit to write.
   *
   * @param block whether to ask for block RAM; a palette is better off in logic
   * @param fileName the file that it goes into, or empty
   */
  record Rom(String name, Memory memory, Radix radix, boolean block, String fileName) {
    MemoryImage words() {
      return memory.words();
    }

    /** Whether the address port can point past the last word. */
    boolean hasGap() {
      return words().depth() != 1 << words().addressBits();
    }

    String dataComment() {
      return "the word at addr, one clock later" + (hasGap() ? "; zeros past the last" : "");
    }
  }

  RomExporter(String name, String title, List<String> extensions, Language language) {
    format =
        new ExportFormat(
            name,
            title,
            "NAME_rom(clk, addr, data), with one clock of latency, for block RAM.",
            extensions,
            ExportFormat.ALL_BUT_SCENES,
            Syntax.of(language));
    this.language = language;
  }

  abstract void write(CodeWriter code, Rom rom);

  @Override
  public final ExportFormat format() {
    return format;
  }

  @Override
  public final String fileStem(ExportRequest request) {
    return Names.spell(request.wantedName()) + "_rom";
  }

  @Override
  public final boolean takesWords() {
    return true;
  }

  @Override
  public final List<Option<?>> options(Item.Kind kind) {
    List<Option<?>> options = new ArrayList<>(LayoutOptions.forMemory(kind));
    options.addAll(List.of(ExportOptions.NAME, RADIX, ExportOptions.NO_COMMENTS));
    return options;
  }

  @Override
  public final Export prepare(ExportRequest request) {
    Encoded encoded = Encoded.of(request);
    Names scope = new Names(language);
    String stem = Names.spell(request.wantedName());
    String name = scope.claim(stem + "_rom");

    List<String> losses = new ArrayList<>(Losses.ofRenaming(request.options(), "_rom", name));
    losses.addAll(encoded.losses());
    MemoryImage words = encoded.memory().words();
    losses.addAll(ToolLimits.ofArray((long) words.depth() * words.wordBits()));
    List<Memory> memories = List.of(encoded.memory());
    Rom rom = new Rom(name, encoded.memory(), request.get(RADIX), true, request.fileName());
    Optional<Memory> table = encoded.lookUpTable();
    if (table.isEmpty()) {
      return new Export(unit(request, rom, "", List.of()), List.of(), losses, memories);
    }

    String tableName = scope.claim(stem + "_palette_rom");
    String tableFile = paletteFile(request);
    Content indices =
        unit(
            request,
            rom,
            tableName + (tableFile.isEmpty() ? ", below" : ", in " + tableFile),
            List.of());
    Content colors =
        unit(
            request,
            new Rom(tableName, table.get(), Radix.HEX, false, tableFile),
            "",
            encoded.swapNotes());
    if (!tableFile.isEmpty()) {
      return new Export(indices, List.of(new Export.SideFile(tableFile, colors)), losses, memories);
    }
    Content both =
        out -> {
          indices.writeTo(out);
          out.write('\n');
          colors.writeTo(out);
        };
    return new Export(both, List.of(), losses, memories);
  }

  /**
   * The palette ROM's own file, or empty if it follows the first ROM. Verilog tools want a file for
   * each module, but a clipboard or a pipe has to take both.
   */
  private String paletteFile(ExportRequest request) {
    return language == Language.VERILOG && !request.fileName().isEmpty()
        ? request
            .sideFileName("_palette", format.extension())
            .replace("_rom_palette.", "_palette_rom.")
        : "";
  }

  private Content unit(ExportRequest request, Rom rom, String paletteAt, List<String> notes) {
    return request.text(
        format.syntax(),
        code -> {
          code.comments(MemoryHeader.lines(rom.memory(), paletteAt));
          notes.forEach(code::comment);
          if (rom.block()) {
            request.items().forEach(item -> TagConstants.comment(item, code));
          }
          write(code, rom);
        });
  }
}
