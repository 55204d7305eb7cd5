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
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.format.memory.Encoded;
import pixrom.format.memory.LayoutOptions;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.Header;
import pixrom.memory.Memory;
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
  record Rom(
      String name,
      MemoryImage words,
      Radix radix,
      boolean block,
      boolean comments,
      String fileName) {
    /** Whether the address port can point past the last word. */
    boolean hasGap() {
      return words.depth() != 1 << words.addressBits();
    }

    /** Ends a line, with a comment if comments are wanted. */
    void line(CodeWriter code, String text, String comment) {
      if (comments) {
        code.text(text).comment(comment);
      } else {
        code.line(text);
      }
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
            Encoded.KINDS,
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
    Radix radix = request.get(RADIX);
    boolean comments = !request.get(ExportOptions.NO_COMMENTS);
    List<String> losses = new ArrayList<>(Renaming.of(request, "_rom", name));
    losses.addAll(encoded.losses());
    List<Memory> memories = List.of(encoded.memory());
    Rom rom = new Rom(name, encoded.memory().words(), radix, true, comments, request.fileName());
    Optional<Memory> table = encoded.lookUpTable();
    if (table.isEmpty()) {
      return new Export(unit(rom, encoded.memory(), ""), List.of(), losses, memories);
    }

    String tableName = scope.claim(stem + "_palette_rom");
    // Verilog tools want a file for each module. A clipboard or a pipe has to take both units.
    boolean ownFile = language == Language.VERILOG && !request.fileName().isEmpty();
    String tableFile =
        ownFile
            ? request
                .sideFileName("_palette", format.extension())
                .replace("_rom_palette.", "_palette_rom.")
            : "";
    Content indices =
        unit(rom, encoded.memory(), tableName + (ownFile ? ", in " + tableFile : ", below"));
    Content colors =
        unit(
            new Rom(tableName, table.get().words(), Radix.HEX, false, comments, tableFile),
            table.get(),
            "");
    if (ownFile) {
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

  private Content unit(Rom rom, Memory memory, String paletteAt) {
    return Content.of(
        format.syntax(),
        code -> {
          if (rom.comments()) {
            code.comments(Header.lines(memory, paletteAt));
          }
          write(code, rom);
        });
  }
}
