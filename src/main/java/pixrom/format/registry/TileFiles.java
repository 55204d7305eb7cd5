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
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Options;
import pixrom.format.Source;
import pixrom.format.TileNumbers;
import pixrom.format.memory.Encoded;
import pixrom.format.memory.LayoutOptions;
import pixrom.hdl.Names;
import pixrom.memory.Contents;
import pixrom.memory.Memory;
import pixrom.model.Feedback;
import pixrom.model.Item;
import pixrom.model.Rounding;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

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
      String file = romLast(request.sideFileName(ending, exporter.format().extension()), ending);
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

  /** Verilog tools want a module in a file of its own name. */
  private static String romLast(String file, String ending) {
    return file.replace("_rom" + ending + ".", ending + "_rom.");
  }

  /**
   * The words of a map that we wrote, with the tiles and flags beside it. Other words stay as they
   * are.
   */
  static Imported withTilesBeside(FileWords words, Source source, Feedback feedback) {
    if (!(words.memory().layout().orElseThrow().contents() instanceof Contents.OfMap)) {
      return words;
    }
    TileMap map = (TileMap) decoded(words);
    Optional<Tileset> tiles = beside(source, Encoded.TILES, map.tileset(), feedback);
    Optional<Tileset> flags = beside(source, Encoded.FLAGS, map.tileset(), feedback);
    return new TileNumbers(
        map,
        words,
        tiles.map(
            set ->
                flags
                    .filter(other -> other.size() == set.size())
                    .map(other -> set.withFlags(other.flags(), other.tiles()))
                    .orElse(set)));
  }

  private static Item decoded(FileWords words) {
    return words.memory().layout().orElseThrow().decode(words.image(), Rounding.NEAREST);
  }

  private static Optional<Tileset> beside(
      Source source, String ending, String tileset, Feedback feedback) {
    String name = romLast(source.stem() + ending + "." + source.extension(), ending);
    return source.neighbours().named(name).stream()
        .flatMap(file -> Input.read(name, file, "", feedback).contents().stream())
        .flatMap(
            content ->
                content instanceof FileWords words && words.memory().layout().isPresent()
                    ? Stream.of(decoded(words))
                    : Stream.empty())
        .flatMap(
            item ->
                item instanceof Tileset tiles && tiles.name().equals(tileset)
                    ? Stream.of(tiles)
                    : Stream.empty())
        .findFirst();
  }
}
