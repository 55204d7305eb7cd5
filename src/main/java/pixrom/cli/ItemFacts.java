package pixrom.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.board.Demand;
import pixrom.board.MemorySize;
import pixrom.board.kit.Kit;
import pixrom.format.FileWords;
import pixrom.memory.CellCoding;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.memory.Usage;
import pixrom.model.AnimationTag;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.video.StagedScene;
import pixrom.video.Units;

/**
 * What {@code pixrom info} finds out about one item or memory.
 *
 * @param summary its size and contents, in words
 * @param details the same, by JSON key
 */
record ItemFacts(
    String name, String kind, String summary, Map<String, Object> details, Demand demand) {
  /** Words whose meaning nothing settles. */
  static ItemFacts of(FileWords words) {
    Memory memory = words.memory();
    return new ItemFacts(
        memory.name(),
        "memory",
        words
            .size()
            .map(
                size ->
                    (words.hints().sizeFrom().equals("a comment")
                            ? "its comments mention "
                            : "it seems to be ")
                        + size.width()
                        + "x"
                        + size.height())
            .orElse("words of unknown meaning; --size WxH reads them as a picture"),
        words.size().map(size -> sized(size.width(), size.height())).orElse(Map.of()),
        Demand.of(MemorySize.of(memory.words())));
  }

  /** An item of a project, with its sprites costed in one pixel format. */
  static ItemFacts of(Item item, Project project, PixelFormat pixels) {
    return item.match(
        sprite -> ofSprite(sprite, pixels),
        ItemFacts::ofFont,
        ItemFacts::ofScreen,
        scene -> ofScene(new StagedScene(project, scene), pixels),
        ItemFacts::ofPalette,
        tiles -> ofTileset(tiles, pixels),
        map -> ofMap(map, project.get(Tileset.class, map.tileset())));
  }

  private static ItemFacts ofTileset(Tileset tiles, PixelFormat pixels) {
    List<String> colors = opaqueColors(tiles.palette());
    Map<String, Object> details = sized(tiles.tileWidth(), tiles.tileHeight());
    details.put("tiles", tiles.size());
    details.put("colors", colors);
    details.put("flags", tiles.flags());
    details.put(
        "animatedTiles",
        tiles.tiles().stream().filter(tile -> !tile.animation().isEmpty()).count());
    String summary =
        "%s of %sx%s, %s, %s, as %s"
            .formatted(
                Units.count(tiles.size(), "tile"),
                tiles.tileWidth(),
                tiles.tileHeight(),
                Units.count(colors.size(), "colour"),
                Units.count(tiles.flags().size(), "flag"),
                pixels.word());
    Layout layout = Layout.of(tiles, PixelCoding.of(tiles.asSprite(), pixels, Transparency.BLACK));
    return about(tiles, summary, details, Demand.of(MemorySize.of(layout)));
  }

  private static ItemFacts ofMap(TileMap map, Tileset tiles) {
    Map<String, Object> details = sized(map.columns(), map.rows());
    details.put("tileset", tiles.name());
    details.put("tiles", tiles.size());
    details.put("tileWidth", tiles.tileWidth());
    details.put("tileHeight", tiles.tileHeight());
    String summary =
        "%sx%s cells of the tileset \"%s\"".formatted(map.columns(), map.rows(), tiles.name());
    return about(
        map, summary, details, Demand.of(MemorySize.of(Layout.of(map, CellCoding.of(map)))));
  }

  private static List<String> opaqueColors(Palette palette) {
    return palette.swatches().stream()
        .filter(each -> !each.transparent())
        .map(each -> each.color().hex())
        .toList();
  }

  private static ItemFacts ofSprite(Sprite sprite, PixelFormat pixels) {
    List<String> colors = opaqueColors(sprite.palette());
    long clear = Usage.of(sprite).clearPixels();
    Map<String, Object> details = sized(sprite.width(), sprite.height());
    details.put("frames", sprite.frameCount());
    details.put("durations", sprite.durations());
    if (!sprite.tags().isEmpty()) {
      details.put("tags", sprite.tags().stream().map(AnimationTag::name).toList());
    }
    if (!sprite.palette().swaps().isEmpty()) {
      details.put("swaps", sprite.palette().swaps());
    }
    details.put("layers", sprite.layers().size());
    details.put("colors", colors);
    details.put("transparentPixels", clear);
    String summary =
        String.join(
            ", ",
            sprite.width() + "x" + sprite.height(),
            Units.count(sprite.frameCount(), "frame"),
            Units.count(colors.size(), "colour"),
            Units.count(clear, "transparent pixel"),
            "as " + pixels.word());
    int pixelBits = PixelCoding.of(sprite, pixels, Transparency.BLACK).bits();
    return about(sprite, summary, details, Demand.of(List.of(sprite), pixelBits));
  }

  private static ItemFacts ofFont(Font font) {
    Map<String, Object> details = sized(font.width(), font.height());
    details.put("glyphs", font.glyphs().size());
    String summary =
        Units.count(font.glyphs().size(), "glyph") + " of " + font.width() + "x" + font.height();
    return about(font, summary, details, Demand.of(MemorySize.of(Layout.of(font))));
  }

  private static ItemFacts ofScreen(TextScreen screen) {
    Map<String, Object> details = sized(screen.columns(), screen.rows());
    details.put("font", screen.font());
    details.put("scale", screen.scale());
    String summary =
        "%sx%s cells in the font \"%s\"".formatted(screen.columns(), screen.rows(), screen.font());
    return about(screen, summary, details, Demand.of(MemorySize.of(Layout.of(screen))));
  }

  private static ItemFacts ofScene(StagedScene stage, PixelFormat pixels) {
    Scene scene = stage.scene();
    Map<String, Object> details = sized(scene.mode().width(), scene.mode().height());
    details.put("mode", scene.mode().name());
    details.put("things", scene.things().size());
    String summary =
        Units.count(scene.things().size(), "thing") + " at " + scene.mode().name() + ", as a kit";
    return about(scene, summary, details, Kit.demand(stage, pixels));
  }

  private static ItemFacts ofPalette(Palette palette) {
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("colors", palette.swatches().stream().map(each -> each.color().hex()).toList());
    palette.transparentIndex().ifPresent(index -> details.put("transparentIndex", index));
    MemorySize size = new MemorySize(palette.size(), PixelFormat.RGB444.bits());
    return about(palette, Units.count(palette.size(), "colour"), details, Demand.of(size));
  }

  private static ItemFacts about(
      Item item, String summary, Map<String, Object> details, Demand demand) {
    return new ItemFacts(item.name(), item.kind().word(), summary, details, demand);
  }

  private static Map<String, Object> sized(int width, int height) {
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("width", width);
    details.put("height", height);
    return details;
  }

  /** These facts, costed by the words that a memory file really holds if it holds this item. */
  ItemFacts storedIn(Memory memory) {
    return memory.name().equals(name)
        ? new ItemFacts(name, kind, summary, details, Demand.of(MemorySize.of(memory.words())))
        : this;
  }

  /** The one memory that holds it. A scene has any number. */
  Optional<MemorySize> memory() {
    return kind.equals(Item.Kind.SCENE.word())
        ? Optional.empty()
        : Optional.of(demand.memories().get(0));
  }
}
