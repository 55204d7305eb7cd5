package pixrom.board.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.board.Demand;
import pixrom.board.MemorySize;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.CellCoding;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.SwapTable;
import pixrom.memory.Transparency;
import pixrom.memory.Usage;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.MapCell;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedNumber;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Reference;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * The memories that a kit needs. Things that show the same item share a file, but each reads a copy
 * of its own, since they may overlap and a block RAM gives one word a clock. Things that are never
 * in the same scene share a copy, and so do those that show a sprite in its palette swaps, by
 * {@link RowTurns}.
 */
final class Storage {
  /** What a sprite is drawn from. The last word has a mask bit above its colour if it is needed. */
  record SpriteRoms(Rom pixels, Optional<Rom> palette) {
    List<Rom> all() {
      return Stream.concat(Stream.of(pixels), palette.stream()).toList();
    }
  }

  /**
   * One instance of a ROM, which the parts that read it take turns at, scene by scene.
   *
   * @param writer the name of the thing whose cells the rules change; otherwise empty
   * @param cached whether they take turns line by line instead
   */
  record Copy(int number, Rom rom, String writer, boolean cached, List<Part> readers) {}

  private record Key(Reference source, boolean masked) {}

  private record Cells(String map, CellCoding coding) {}

  private record Use(Part part, Rom rom) {}

  private static final int COLOR_BITS = Type.COLOR.bits();

  /** Windows refuses these as the stems of files. */
  private static final String[] DEVICES =
      Stream.concat(
              Stream.of("con", "prn", "aux", "nul"),
              IntStream.rangeClosed(0, 9).boxed().flatMap(n -> Stream.of("com" + n, "lpt" + n)))
          .toArray(String[]::new);

  /** The bits that describe one copy of an array. */
  private static final int ENTRY_BITS = 43;

  private final Cast cast;
  private final Project project;
  private final boolean indexed;

  /** Lucid's rules are the strictest, and the other languages use these names only for files. */
  private final Names names = new Names(Language.LUCID).reserve(DEVICES);

  private final Map<Reference, Boolean> hasClearPixels = new HashMap<>();
  private final Map<Key, SpriteRoms> sprites = new HashMap<>();
  private final Map<String, SpriteRoms> swapped = new HashMap<>();
  private final Map<String, Rom> text = new HashMap<>();
  private final Map<Cells, Rom> maps = new HashMap<>();
  private final List<Copy> copies = new ArrayList<>();
  private final Map<Use, Copy> copyOfUse = new HashMap<>();
  private final List<MemorySize> rams = new ArrayList<>();
  private final List<Sprite> shownSprites = new ArrayList<>();
  private final List<MemorySize> besideSprites = new ArrayList<>();

  /**
   * @param indexed whether sprites and tiles are indices into palettes, or else 12-bit colours
   */
  Storage(Cast cast, boolean indexed) {
    this.cast = cast;
    this.project = cast.project();
    this.indexed = indexed;
    for (Part part : cast.parts()) {
      part.thing()
          .handle(
              sprite -> addSprite(part, sprite),
              screen -> addScreen(part, project.get(TextScreen.class, screen.screen())),
              box -> {},
              map -> {
                addCells(part, cells(part, map));
                addArt(part, roms(map), cast.tiles(map).asSprite());
              },
              number -> addArt(part, roms(number), number.digitSprite(project)));
    }
  }

  private void addSprite(Part part, PlacedSprite placed) {
    Sprite sprite = project.get(Sprite.class, placed.sprite());
    if (cast.isSwapped(placed)) {
      addSwapped(part, roms(placed), sprite.width());
    } else {
      addArt(part, roms(placed), sprite);
    }
    if (placed.isArray()) {
      int copyBits = MemoryImage.bitsFor(placed.copies().count());
      MemorySize line =
          new MemorySize(1L << MemoryImage.bitsFor(cast.mode().width()), COLOR_BITS + 1 + copyBits);
      rams.addAll(List.of(new MemorySize(1L << copyBits, ENTRY_BITS), line, line));
    }
  }

  /** Its pixels are indices whatever the kit's are, so no other way to store them is offered. */
  private void addSwapped(Part part, SpriteRoms roms, int width) {
    Rom pixels = roms.pixels();
    RowTurns turns = new RowTurns(cast);
    boolean isNew =
        turns.suit(part, width, pixels.size().wordBits())
            ? take(part, pixels, "", true, copy -> copy.readers().size() < turns.count(width))
            : share(part, pixels, "");
    if (isNew) {
      besideSprites.add(pixels.size());
    }
    Rom palette = roms.palette().orElseThrow();
    if (share(part, palette, "")) {
      besideSprites.add(palette.size());
    }
  }

  private void addArt(Part part, SpriteRoms roms, Sprite picture) {
    if (share(part, roms.pixels(), "")) {
      shownSprites.add(picture);
    }
    roms.palette().ifPresent(palette -> share(part, palette, ""));
  }

  private void addScreen(Part part, TextScreen screen) {
    addCells(part, cells(screen));
    if (share(part, font(screen), "")) {
      besideSprites.add(font(screen).size());
    }
  }

  private void addCells(Part part, Rom rom) {
    boolean written = cast.isWritten(part);
    if (share(part, rom, written ? part.name() : "")) {
      besideSprites.add(rom.size());
      if (written) {
        rams.add(new MemorySize(1L << rom.addressBits(), rom.size().wordBits() + 1));
      }
    }
  }

  /**
   * Gives a part a copy of a ROM that is idle in its scenes, and says whether that took a new one.
   */
  private boolean share(Part part, Rom rom, String writer) {
    return take(
        part,
        rom,
        writer,
        false,
        copy ->
            copy.readers().stream()
                .allMatch(reader -> Collections.disjoint(reader.scenes(), part.scenes())));
  }

  private boolean take(Part part, Rom rom, String writer, boolean cached, Predicate<Copy> hasRoom) {
    Optional<Copy> idle =
        copies.stream()
            .filter(
                copy ->
                    copy.rom().equals(rom)
                        && copy.writer().equals(writer)
                        && copy.cached() == cached)
            .filter(hasRoom)
            .findFirst();
    Copy copy =
        idle.orElseGet(() -> new Copy(copies.size(), rom, writer, cached, new ArrayList<>()));
    if (idle.isEmpty()) {
      copies.add(copy);
    }
    copy.readers().add(part);
    copyOfUse.put(new Use(part, rom), copy);
    return idle.isEmpty();
  }

  /** The copy of a ROM that a part reads. */
  Copy copy(Part part, Rom rom) {
    return Objects.requireNonNull(copyOfUse.get(new Use(part, rom)));
  }

  /** How sprites are stored unless the user says: as 12-bit, unless only indices fit. */
  static PixelFormat usualPixels(Cast cast, Board board) {
    boolean onlyIndicesFit =
        !new Storage(cast, false).demand().on(board).fits()
            && new Storage(cast, true).demand().on(board).fits();
    return onlyIndicesFit ? PixelFormat.INDEX : PixelFormat.RGB444;
  }

  /**
   * Plans a kit's memories, and warns if they do not fit.
   *
   * @param pixels how to store sprites. Without it they are 12-bit, unless only indices fit.
   */
  static Storage plan(Cast cast, Board board, Optional<PixelFormat> pixels, Feedback feedback) {
    if (pixels.isPresent() && !Kit.PIXEL_FORMATS.contains(pixels.get())) {
      throw new InputException(
          "a kit cannot store pixels as " + pixels.get().word(), "Choose rgb444 or index.");
    }
    PixelFormat chosen = pixels.orElseGet(() -> usualPixels(cast, board));
    Storage storage = new Storage(cast, chosen == PixelFormat.INDEX);
    if (storage.indexed && pixels.isEmpty()) {
      feedback.warn(
          "The kit stores its sprites in indexed colour, which looks the same: 12-bit colour would take %s."
              .formatted(new Storage(cast, false).demand().on(board).blocksText()));
    }
    storage
        .demand()
        .warning(cast.isGame() ? "The game" : "The scene", board)
        .ifPresent(feedback::warn);
    return storage;
  }

  Demand demand() {
    boolean masked = sprites.keySet().stream().anyMatch(Key::masked);
    return new Demand(
        Stream.concat(copies.stream().map(copy -> copy.rom().size()), rams.stream()).toList(),
        shownSprites,
        COLOR_BITS + (masked ? 1 : 0),
        Stream.concat(besideSprites.stream(), rams.stream()).toList(),
        true);
  }

  /** Each ROM once, in the order of first use. */
  List<Rom> roms() {
    return copies.stream().map(Copy::rom).distinct().toList();
  }

  SpriteRoms roms(PlacedSprite placed) {
    Sprite sprite = project.get(Sprite.class, placed.sprite());
    return cast.isSwapped(placed)
        ? swapped.computeIfAbsent(sprite.name(), any -> storeWithSwaps(sprite))
        : roms(new Reference(Item.Kind.SPRITE, sprite.name()), sprite, placed.look().transparent());
  }

  private SpriteRoms storeWithSwaps(Sprite sprite) {
    String name = names.claim(sprite.name(), "_palette");
    PixelCoding coding = PixelCoding.of(sprite, PixelFormat.INDEX, Transparency.BLACK);
    SwapTable table = new SwapTable(sprite.palette(), coding);
    boolean masked = coding.key().isPresent();
    Rom palette =
        palette(
            name + "_palette",
            table.words(entry -> word(entry, masked)),
            masked,
            " at " + table.describe());
    return new SpriteRoms(
        Rom.of(
            name,
            sprite,
            Layout.of(sprite, coding),
            "An index at " + rowOf(sprite) + " + x",
            palette.name()),
        Optional.of(palette));
  }

  private static String rowOf(Sprite sprite) {
    return (sprite.frameCount() > 1 ? "(frame * " + sprite.height() + " + y)" : "y")
        + " * "
        + sprite.width();
  }

  /** Its digits go by the kind of a font, whatever they are made from, so as to meet no sprite. */
  SpriteRoms roms(PlacedNumber number) {
    Sprite digits = number.digitSprite(project);
    return roms(new Reference(Item.Kind.FONT, digits.name()), digits, true);
  }

  private SpriteRoms roms(Reference source, Sprite sprite, boolean transparent) {
    return sprites.computeIfAbsent(
        new Key(source, transparent && hasClearPixels(source, () -> sprite)),
        key ->
            store(
                sprite, sprite, key.masked(), rowOf(sprite), coding -> Layout.of(sprite, coding)));
  }

  SpriteRoms roms(PlacedMap placed) {
    Tileset tiles = cast.tiles(placed);
    Reference source = new Reference(Item.Kind.TILESET, tiles.name());
    String row = "(tile * " + tiles.tileHeight() + " + y) * " + tiles.tileWidth();
    return sprites.computeIfAbsent(
        new Key(source, hasClearPixels(source, tiles::asSprite)),
        key ->
            store(tiles, tiles.asSprite(), key.masked(), row, coding -> Layout.of(tiles, coding)));
  }

  private boolean hasClearPixels(Reference source, Supplier<Sprite> picture) {
    return hasClearPixels.computeIfAbsent(source, any -> Usage.of(picture.get()).clearPixels() > 0);
  }

  /**
   * @param picture has the item's colours
   * @param row the address of a row's first pixel, in words for the README
   */
  private SpriteRoms store(
      Item item, Sprite picture, boolean masked, String row, Function<PixelCoding, Layout> layout) {
    String name = names.claim(item.name(), "_palette");
    String address = " at " + row + " + x";
    if (!indexed) {
      Transparency clear = masked ? Transparency.MASK : Transparency.BLACK;
      Layout direct = layout.apply(PixelCoding.of(picture, PixelFormat.RGB444, clear));
      return new SpriteRoms(
          Rom.of(name, item, direct, describeColor(masked) + address, ""), Optional.empty());
    }
    PixelCoding coding = PixelCoding.of(picture, PixelFormat.INDEX, Transparency.BLACK);
    long[] words =
        coding.table().swatches().stream().mapToLong(entry -> word(entry, masked)).toArray();
    Rom palette = palette(name + "_palette", words, masked, " at each index");
    return new SpriteRoms(
        Rom.of(name, item, layout.apply(coding), "An index" + address, palette.name()),
        Optional.of(palette));
  }

  /**
   * A map that is written to has room for any tile and every flip, where {@code cell_writer} puts
   * them.
   */
  CellCoding coding(Part part, PlacedMap placed) {
    return cast.isWritten(part)
        ? new CellCoding(CellCoding.full(cast.tiles(placed)).tileBits(), true, MapCell.FLIPS)
        : CellCoding.of(cast.map(placed));
  }

  Rom cells(Part part, PlacedMap placed) {
    TileMap map = cast.map(placed);
    CellCoding coding = coding(part, placed);
    String description =
        "%s%s-bit tile%s at row * %s + column"
            .formatted(
                coding.flips() == 0 ? "A " : "Flips, then a ",
                coding.tileBits(),
                coding.hasEmpty() ? " (all ones for none)" : "",
                map.columns());
    return maps.computeIfAbsent(
        new Cells(map.name(), coding),
        key -> Rom.of(names.claim(map.name()), map, Layout.of(map, coding), description, ""));
  }

  private static String describeColor(boolean masked) {
    return (masked ? "1 if opaque, then red" : "Red") + ", green and blue";
  }

  private static long word(Swatch entry, boolean masked) {
    return entry.transparent() ? 0 : (masked ? 1 << COLOR_BITS : 0) | entry.color().value();
  }

  private static Rom palette(String name, long[] words, boolean masked, String where) {
    Memory memory = Memory.of(name, MemoryImage.of(COLOR_BITS + (masked ? 1 : 0), words));
    return new Rom(
        name, MemorySize.of(memory.words()), describeColor(masked) + where, "", () -> memory);
  }

  Rom cells(TextScreen screen) {
    String description =
        (screen.inks().isOwn() ? "The two colours' fourth bits" : "00")
            + ", foreground, background and code at row * "
            + screen.columns();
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
