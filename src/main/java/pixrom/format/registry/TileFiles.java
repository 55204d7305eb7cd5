package pixrom.format.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.format.Export;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Options;
import pixrom.format.memory.Encoded;
import pixrom.format.memory.LayoutOptions;
import pixrom.hdl.Names;
import pixrom.memory.Memory;

/** The files of tiles and flags that go beside a map's or a tileset's own, in the same format. */
final class TileFiles {
  private TileFiles() {}

  /** A request's export, with those files if it needs any. */
  static Export prepare(Exporter exporter, ExportRequest request) {
    Export main = exporter.prepare(request);
    if (!exporter.holdsOneMemory() || request.items().isEmpty()) {
      return main;
    }
    List<Export.SideFile> files = new ArrayList<>(main.sideFiles());
    List<String> losses = new ArrayList<>(main.losses());
    List<Memory> memories = new ArrayList<>(main.memories());
    for (Map.Entry<String, Encoded> companion :
        Encoded.companions(request.item(), request.project(), request.options()).entrySet()) {
      String ending = companion.getKey();
      // Verilog tools want a module in a file of its own name.
      String file =
          request
              .sideFileName(ending, exporter.format().extension())
              .replace("_rom" + ending + ".", ending + "_rom.");
      Options options =
          request
              .options()
              .without(LayoutOptions.DEPTH)
              .with(ExportOptions.NAME, Names.spell(request.wantedName()) + ending);
      Export part =
          exporter.prepare(
              new ExportRequest(
                  request.project(),
                  List.of(),
                  Optional.of(companion.getValue().memory()),
                  file,
                  options));
      files.add(new Export.SideFile(file, part.content()));
      files.addAll(part.sideFiles());
      Stream.concat(companion.getValue().losses().stream(), part.losses().stream())
          .filter(loss -> !losses.contains(loss))
          .forEach(losses::add);
      memories.addAll(part.memories());
    }
    return new Export(main.content(), files, losses, memories);
  }
}
