package pixrom.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pixrom.board.BlockRam;
import pixrom.board.Board;
import pixrom.board.Demand;
import pixrom.board.MemorySize;
import pixrom.board.kit.Storage;
import pixrom.format.Words;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.memory.Usage;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.video.StagedScene;
import pixrom.video.Units;

/**
 * What {@code pixrom info} says of one item or memory.
 *
 * @param summary its size and contents, in words
 * @param keys the same, for JSON
 */
record ItemFacts(
    String name, String kind, String summary, Map<String, Object> keys, Demand demand) {

  static ItemFacts of(Words words) {
    Map<String, Object> keys = new LinkedHashMap<>();
    words.size().ifPresent(size -> keys.putAll(size(size.width(), size.height())));
    String summary =
        words
            .size()
            .map(size -> "its comments mention " + size.width() + "x" + size.height())
            .orElse("words of unknown meaning; --size WxH reads them as a picture");
    return new ItemFacts(words.memory().name(), "memory", summary, keys, Demand.NONE)
        .storedAs(words.memory());
  }

  static ItemFacts of(Item item, Project project, PixelFormat pixels) {
    Map<String, Object> keys = new LinkedHashMap<>();
    String summary;
    Demand demand;
    if (item instanceof Sprite sprite) {
      summary = describe(sprite, keys) + ", as " + pixels.word();
      demand = Demand.of(sprite, PixelCoding.of(sprite, pixels, Transparency.BLACK).bits());
    } else if (item instanceof Font font) {
      keys.putAll(size(font.width(), font.height()));
      keys.put("glyphs", font.glyphs().size());
      summary = count(font.glyphs().size(), "glyph") + " of " + font.width() + "x" + font.height();
      demand = Demand.of(MemorySize.of(Layout.of(font)));
    } else if (item instanceof TextScreen screen) {
      keys.putAll(size(screen.columns(), screen.rows()));
      keys.put("font", screen.font());
      keys.put("scale", screen.scale());
      summary =
          "%sx%s cells in the font %s"
              .formatted(screen.columns(), screen.rows(), quoted(screen.font()));
      demand = Demand.of(MemorySize.of(Layout.of(screen)));
    } else if (item instanceof Scene scene) {
      keys.putAll(size(scene.mode().width(), scene.mode().height()));
      keys.put("mode", scene.mode().name());
      keys.put("things", scene.things().size());
      summary = count(scene.things().size(), "thing") + " at " + scene.mode().name() + ", as a kit";
      demand = new Storage(new StagedScene(project, scene), pixels == PixelFormat.INDEX).demand();
    } else {
      Palette palette = (Palette) item;
      keys.put("colors", palette.swatches().stream().map(each -> each.color().hex()).toList());
      palette.transparentIndex().ifPresent(index -> keys.put("transparentIndex", index));
      summary = count(palette.size(), "colour");
      demand = Demand.of(new MemorySize(palette.size(), PixelFormat.RGB444.bits()));
    }
    return new ItemFacts(item.name(), item.kind().word(), summary, keys, demand);
  }

  private static String describe(Sprite sprite, Map<String, Object> keys) {
    List<String> colors =
        sprite.palette().swatches().stream()
            .filter(each -> !each.transparent())
            .map(each -> each.color().hex())
            .toList();
    long clear = Usage.of(sprite).clearPixels();
    keys.putAll(size(sprite.width(), sprite.height()));
    keys.put("frames", sprite.frameCount());
    keys.put("durations", sprite.durations());
    keys.put("layers", sprite.layers().size());
    keys.put("colors", colors);
    keys.put("transparentPixels", clear);
    return String.join(
        ", ",
        sprite.width() + "x" + sprite.height(),
        count(sprite.frameCount(), "frame"),
        count(colors.size(), "colour"),
        count(clear, "transparent pixel"));
  }

  private static Map<String, Object> size(int width, int height) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("width", width);
    keys.put("height", height);
    return keys;
  }

  private static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** A name may hold anything, and must not move the terminal's cursor. */
  private static String quoted(String name) {
    return '"' + name.replaceAll("\\p{Cc}", " ") + '"';
  }

  boolean isStoredIn(Memory memory) {
    return memory.name().equals(name);
  }

  /** These facts, costed by the words that a memory file really holds. */
  ItemFacts storedAs(Memory memory) {
    MemorySize size = new MemorySize(memory.words().depth(), memory.words().wordBits());
    return new ItemFacts(name, kind, summary, keys, Demand.of(size));
  }

  Map<String, Object> toJson(Optional<Board> board) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", name);
    json.put("kind", kind);
    json.putAll(keys);
    onlyMemory()
        .ifPresent(
            memory -> {
              json.put("words", memory.words());
              json.put("wordBits", memory.wordBits());
            });
    json.put("bits", demand.bits());
    board
        .map(demand::on)
        .ifPresent(
            cost -> {
              json.put("blocks", cost.blocks());
              json.put("fits", cost.fits());
            });
    return json;
  }

  List<String> lines(Optional<Board> board) {
    String shape =
        onlyMemory()
            .map(
                each ->
                    count(each.words(), "word") + " of " + count(each.wordBits(), "bit") + " = ")
            .orElse("");
    String cost = board.map(known -> demand.on(known).summary()).orElseGet(this::costAnywhere);
    return List.of("", kind + " " + quoted(name) + ": " + summary, "  " + shape + cost);
  }

  private String costAnywhere() {
    return Arrays.stream(BlockRam.values())
        .map(ram -> Units.decimal(demand.blocks(ram), 1) + " " + ram)
        .collect(Collectors.joining(", ", count(demand.bits(), "bit") + "; in blocks: ", ""));
  }

  private Optional<MemorySize> onlyMemory() {
    List<MemorySize> memories = demand.memories();
    return kind.equals(Item.Kind.SCENE.word()) ? Optional.empty() : memories.stream().findFirst();
  }

  Optional<String> warning(Board board) {
    return demand.warning("The " + kind + " " + quoted(name), board);
  }
}
