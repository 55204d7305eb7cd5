package pixrom.format.read.tiles;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.TileLayers;
import pixrom.format.TileLayers.Piece;
import pixrom.model.Feedback;
import pixrom.model.Rect;
import pixrom.model.Tileset;

/** Reads Tiled's maps and tilesets, as XML or JSON. */
public final class TiledImporter implements Importer {
  private static final Pattern XML = Pattern.compile("(?i)<(?:map|tileset)\\s[^>]*tilewidth");
  private static final Pattern JSON = Pattern.compile("\"(?:tilewidth|tiledversion|tilelayer)\"");
  private static final Set<String> EXTENSIONS = Set.of("tmx", "tsx", "tmj", "tsj");

  @Override
  public String name() {
    return "tiled";
  }

  @Override
  public String title() {
    return "Tiled map or tileset";
  }

  @Override
  public boolean recognizes(Source source) {
    boolean named = EXTENSIONS.contains(source.extension());
    return source.head().startsWith("<")
        ? named || XML.matcher(source.head()).find()
        : source.head().startsWith("{") && (named || JSON.matcher(source.text()).find());
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    TiledNode root = TiledNode.parse(source);
    return List.of(
        root.kind().equals("map")
            ? new TiledMap(root, source, feedback).read()
            : tileset(root, source, feedback));
  }

  private static TileLayers tileset(TiledNode root, Source source, Feedback feedback) {
    TiledPictures pictures = new TiledPictures(feedback);
    TiledSets sets = new TiledSets(pictures);
    sets.add(1, root, source);
    sets.report(feedback);
    if (sets.pieces.isEmpty()) {
      throw root.error("the tileset has no tiles");
    }
    // Pictures of several sizes stand on the bottom left corner of the largest.
    int width = sets.pieces.stream().mapToInt(Piece::width).max().orElseThrow();
    int height = sets.pieces.stream().mapToInt(Piece::height).max().orElseThrow();
    Tileset.checkSize(width, height, sets.pieces.size());
    List<Piece> tiles =
        sets.pieces.stream()
            .map(
                piece ->
                    pictures
                        .cut(piece, new Rect(0, piece.height() - height, width, height))
                        .withFacts(piece.facts()))
            .toList();
    return new TileLayers(
        source.stem(),
        new Size(width, height),
        new Size(1, 1),
        tiles,
        sets.columns(),
        sets.flags,
        List.of(),
        List.of(),
        Optional.empty());
  }
}
