package pixrom.format.memory;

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
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.memory.Padding;
import pixrom.memory.PixelCoding;
import pixrom.model.Item;

/** What every memory file has in common: the words, the header, and a palette file for indices. */
abstract class MemoryFileExporter implements Exporter {
  private final ExportFormat format;
  private final List<Option<?>> ownOptions;

  MemoryFileExporter(
      String name,
      String title,
      String summary,
      List<String> extensions,
      Syntax syntax,
      List<Option<?>> ownOptions) {
    format =
        new ExportFormat(name, title, summary, extensions, ExportFormat.ALL_BUT_SCENES, syntax);
    this.ownOptions = ownOptions;
  }

  /**
   * The file for some words. It refuses here what it could not write.
   *
   * @param header lines for comments; none where the format or the user wants none
   */
  abstract Content file(MemoryImage words, List<String> header, Options options);

  @Override
  public final ExportFormat format() {
    return format;
  }

  @Override
  public final boolean takesWords() {
    return true;
  }

  @Override
  public final List<Option<?>> options(Item.Kind kind) {
    List<Option<?>> options = new ArrayList<>(LayoutOptions.forMemory(kind));
    options.addAll(ownOptions);
    if (format.syntax().hasComments()) {
      options.add(ExportOptions.NO_COMMENTS);
    }
    return options;
  }

  @Override
  public final Export prepare(ExportRequest request) {
    Encoded encoded = Encoded.of(request);
    Memory memory = encoded.memory();
    Options options = request.options();
    List<String> losses = new ArrayList<>(encoded.losses());
    List<Export.SideFile> sideFiles = new ArrayList<>();
    String paletteFile = "";
    Optional<Memory> table = encoded.lookUpTable();
    if (table.isPresent()) {
      paletteFile = request.sideFileName("_palette", format.extension());
      Memory colors =
          options.has(LayoutOptions.DEPTH) ? table.get().padded(Padding.POWER_OF_TWO) : table.get();
      sideFiles.add(
          new Export.SideFile(paletteFile, file(colors, "", encoded.swapNotes(), options)));
    }
    if (!format.syntax().hasComments()) {
      losses.addAll(untold(memory, paletteFile));
      if (encoded.swaps().isPresent()) {
        losses.add(
            "In " + paletteFile + ", a colour is at " + encoded.swaps().get().describe() + ".");
      }
    }
    return new Export(
        file(memory, paletteFile, List.of(), options), sideFiles, losses, List.of(memory));
  }

  private Content file(Memory memory, String paletteFile, List<String> notes, Options options) {
    boolean bare = !format.syntax().hasComments() || options.get(ExportOptions.NO_COMMENTS);
    List<String> header = new ArrayList<>();
    if (!bare) {
      header.addAll(MemoryHeader.lines(memory, paletteFile));
      header.addAll(notes);
    }
    return file(memory.words(), header, options);
  }

  /** What the user needs from a header that this format has no room for, and could not guess. */
  private List<String> untold(Memory memory, String paletteFile) {
    String start = format.name() + " has no comments, so the file cannot say that ";
    List<String> untold = new ArrayList<>();
    if (memory.coding().isPresent()) {
      PixelCoding coding = memory.coding().get();
      if (coding.isIndexed()) {
        untold.add(
            start
                + "its words are palette indices, not colours. Look them up in "
                + paletteFile
                + ".");
      } else if (coding.key().isPresent()) {
        untold.add(start + "the key is " + coding.keyDigits() + " (hex).");
      }
    }
    Contents contents = memory.layout().map(Layout::contents).orElse(null);
    if (contents instanceof Contents.OfSprite sprite && sprite.count() > 1) {
      untold.add(start + "it holds " + sprite.count() + " frames, or how long each lasts.");
    } else if (contents instanceof Contents.OfMap map
        && (map.coding().hasEmpty() || map.coding().flips() != 0)) {
      untold.add(start + "a cell has " + String.join("; ", MemoryHeader.lines(map.coding())) + ".");
    }
    return untold;
  }
}
