package pixrom.board.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.board.Demand;
import pixrom.board.MemorySize;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.memory.Usage;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.video.StagedScene;

/**
 * The ROMs that a scene needs. Things that show the same item share a file, but each reads a copy
 * of its own, since they may overlap and a block RAM gives one word a clock.
 */
final class Storage {
  /** What a sprite is drawn from. The last word has a mask bit above its colour if it is needed. */
  record SpriteRoms(Rom pixels, Optional<Rom> palette) {
    List<Rom> all() {
      return Stream.concat(Stream.of(pixels), palette.stream()).toList();
    }
  }

  private record Key(String sprite, boolean masked) {}

  private static final int COLOR_BITS = Type.COLOR.bits();

  /** Windows refuses these as the stems of files. */
  private static final String[] DEVICES =
      Stream.concat(
              Stream.of("con", "prn", "aux", "nul"),
              IntStream.rangeClosed(0, 9).boxed().flatMap(n -> Stream.of("com" + n, "lpt" + n)))
          .toArray(String[]::new);

  private final Project project;
  private final boolean indexed;

  /** Lucid's rules are the strictest, and the other languages use these names only for files. */
  private final Names names = new Names(Language.LUCID).reserve(DEVICES);

  private final Map<String, Boolean> hasClearPixels = new HashMap<>();
  private final Map<Key, SpriteRoms> sprites = new HashMap<>();
  private final Map<String, Rom> text = new HashMap<>();
  private final List<Rom> copies = new ArrayList<>();
  private final List<Sprite> shownSprites = new ArrayList<>();
  private final List<MemorySize> besideSprites = new ArrayList<>();

  /**
   * @param indexed whether sprites are indices into palettes, or else 12-bit colours
   */
  Storage(StagedScene stage, boolean indexed) {
    this.project = stage.project();

    this.indexed = indexed;
    for (Thing thing : stage.scene().things()) {
      thing.handle(
          this::addSprite,
          this::addScreen,
          box -> {},
          map -> {
            throw new InputException(
                "a kit cannot draw the map \"" + map.map() + "\"", "Take it out of the scene.");
          });
    }
  }

  private void addSprite(PlacedSprite placed) {
    copies.addAll(roms(placed).all());
    shownSprites.add(project.get(Sprite.class, placed.sprite()));
  }

  private void addScreen(PlacedScreen placed) {
    TextScreen screen = project.get(TextScreen.class, placed.screen());
    for (Rom rom : List.of(cells(screen), font(screen))) {
      copies.add(rom);
      besideSprites.add(rom.size());
    }
  }

  /**
   * Plans a scene's ROMs, and warns if they do not fit.
   *
   * @param pixels how to store sprites. Without it they are 12-bit, unless only indices fit.
   */
  static Storage plan(
      StagedScene stage, Board board, Optional<PixelFormat> pixels, Feedback feedback) {
    if (pixels.isPresent() && !Kit.PIXEL_FORMATS.contains(pixels.get())) {
      throw new InputException(
          "a kit cannot store pixels as " + pixels.get().word(), "Choose rgb444 or index.");
    }
    PixelFormat chosen = pixels.orElseGet(() -> Kit.usualPixels(stage, board));
    Storage storage = new Storage(stage, chosen == PixelFormat.INDEX);
    if (storage.indexed && pixels.isEmpty()) {
      feedback.warn(
          "The kit stores its sprites in indexed colour, which looks the same: 12-bit colour would take %s."
              .formatted(Kit.demand(stage, PixelFormat.RGB444).on(board).blocksText()));
    }
    storage.demand().warning("The scene", board).ifPresent(feedback::warn);
    return storage;
  }

  Demand demand() {
    boolean masked = sprites.keySet().stream().anyMatch(Key::masked);
    return new Demand(
        copies.stream().map(Rom::size).toList(),
        shownSprites,
        COLOR_BITS + (masked ? 1 : 0),
        besideSprites,
        true);
  }

  /** Each ROM once, in the order of first use. */
  List<Rom> roms() {
    return copies.stream().distinct().toList();
  }

  SpriteRoms roms(PlacedSprite placed) {
    Sprite sprite = project.get(Sprite.class, placed.sprite());
    boolean masked =
        placed.look().transparent()
            && hasClearPixels.computeIfAbsent(
                sprite.name(), name -> Usage.of(sprite).clearPixels() > 0);
    return sprites.computeIfAbsent(new Key(sprite.name(), masked), key -> store(sprite, masked));
  }

  private SpriteRoms store(Sprite sprite, boolean masked) {
    String name = names.claim(sprite.name(), "_palette");
    String row = sprite.frameCount() > 1 ? "(frame * " + sprite.height() + " + y)" : "y";
    String address = " at " + row + " * " + sprite.width() + " + x";
    String color = (masked ? "1 if opaque, then red" : "Red") + ", green and blue";
    if (!indexed) {
      Transparency clear = masked ? Transparency.MASK : Transparency.BLACK;
      Layout layout = Layout.of(sprite, PixelCoding.of(sprite, PixelFormat.RGB444, clear));
      return new SpriteRoms(Rom.of(name, sprite, layout, color + address, ""), Optional.empty());
    }
    PixelCoding coding = PixelCoding.of(sprite, PixelFormat.INDEX, Transparency.BLACK);
    Rom palette = palette(name + "_palette", coding.table(), masked, color + " at each index");
    Layout layout = Layout.of(sprite, coding);
    return new SpriteRoms(
        Rom.of(name, sprite, layout, "An index" + address, palette.name()), Optional.of(palette));
  }

  private static Rom palette(String name, Palette table, boolean masked, String description) {
    int opaque = masked ? 1 << COLOR_BITS : 0;
    long[] words =
        table.swatches().stream()
            .mapToLong(entry -> entry.transparent() ? 0 : opaque | entry.color().value())
            .toArray();
    Memory memory = Memory.of(name, MemoryImage.of(COLOR_BITS + (masked ? 1 : 0), words));
    return new Rom(name, MemorySize.of(memory.words()), description, "", () -> memory);
  }

  Rom cells(TextScreen screen) {
    String description = "00, foreground, background and code at row * " + screen.columns();
    return textRom(screen, Layout.of(screen), description + " + column");
  }

  Rom font(TextScreen screen) {
    Font font = project.get(Font.class, screen.font());
    String description = "A glyph's line, left pixel highest, at code * " + font.height();
    return textRom(font, Layout.of(font), description + " + line");
  }

  private Rom textRom(Item item, Layout layout, String description) {
    return text.computeIfAbsent(
        item.name(), name -> Rom.of(names.claim(name), item, layout, description, ""));
  }
}
