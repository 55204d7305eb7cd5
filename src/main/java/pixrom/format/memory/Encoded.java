package pixrom.format.memory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Losses;
import pixrom.format.Options;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.Padding;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.SwapTable;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * The words that an export holds, and what making them lost.
 *
 * @param swaps present if the words are indices into a sprite's palette that has swaps
 */
public record Encoded(Memory memory, List<String> losses, Optional<SwapTable> swaps) {
  public static final String TILES = "_tiles";
  public static final String FLAGS = "_flags";

  public Encoded {
    losses = List.copyOf(losses);
  }

  private Encoded(Memory memory, List<String> losses) {
    this(memory, losses, Optional.empty());
  }

  /** The request's own words, else its item's. */
  public static Encoded of(ExportRequest request) {
    if (request.words().isEmpty()) {
      return of(request.item(), request.options());
    }
    return new Encoded(
        request.words().get().padded(request.get(LayoutOptions.DEPTH).orElse(Padding.NONE)),
        List.of());
  }

  public static Encoded of(Item item, Options options) {
    Layout layout = LayoutOptions.layout(item, options);
    // A switch, as linking a function for each kind would add 2 ms to every export.
    return switch (item.kind()) {
      case SPRITE -> of((Sprite) item, layout);
      case FONT ->
          new Encoded(
              Memory.of(ExportOptions.chosenGlyphs((Font) item, options), layout),
              Losses.ofHighCodes((Font) item, options));
      case SCREEN, MAP -> new Encoded(Memory.of(item, layout), List.of());
      case SCENE -> throw new IllegalArgumentException("a scene is not one memory");
      case PALETTE -> new Encoded(Memory.of(item, layout), losses((Palette) item, options));
      case TILESET ->
          new Encoded(
              Memory.of(item, layout),
              losses((Tileset) item, layout.contents().pixelCoding().orElseThrow()));
    };
  }

  private static Encoded of(Sprite sprite, Layout layout) {
    PixelCoding coding = ((Contents.OfSprite) layout.contents()).coding();
    return new Encoded(
        Memory.of(sprite, layout),
        coding.losses(sprite),
        coding.isIndexed() && !sprite.palette().swaps().isEmpty()
            ? Optional.of(new SwapTable(sprite.palette(), coding))
            : Optional.empty());
  }

  /**
   * The other memories that a design needs with an item, by the ending of their names: a map's
   * tiles, and the flags of those.
   */
  public static Map<String, Encoded> companions(Item item, Project project, Options options) {
    Map<String, Encoded> companions = new LinkedHashMap<>();
    if (item instanceof Sprite) {
      return companions;
    }
    // A depth or a stride in numbers is meant for the item itself.
    Options shared = options.only(LayoutOptions.forTiles());
    Optional<Tileset> drawnWith =
        project
            .find(TileMap.class, item.name())
            .map(map -> project.get(Tileset.class, map.tileset()));
    drawnWith.ifPresent(tiles -> companions.put(TILES, of(tiles, shared)));
    drawnWith
        .or(() -> project.find(Tileset.class, item.name()))
        .filter(tiles -> !tiles.flags().isEmpty())
        .ifPresent(
            tiles ->
                companions.put(
                    FLAGS, new Encoded(Memory.of(tiles, Layout.flagsOf(tiles)), List.of())));
    return companions;
  }

  private static List<String> losses(Tileset tiles, PixelCoding coding) {
    List<String> losses = new ArrayList<>(coding.losses(tiles.asSprite()));
    losses.addAll(Losses.ofAnimations(tiles));
    return losses;
  }

  private static List<String> losses(Palette palette, Options options) {
    List<String> losses =
        new ArrayList<>(
            PixelCoding.colorLosses(
                options.get(ExportOptions.PIXELS),
                palette.swatches().stream().map(Swatch::color).collect(Collectors.toSet())));
    losses.addAll(Losses.ofTransparentEntry(palette));
    return losses;
  }

  /** For a comment on the lookup table, how it holds any swaps. */
  public List<String> swapNotes() {
    return swaps.isEmpty() ? List.of() : List.of("A colour is at " + swaps.get().describe() + ".");
  }

  /** The 12-bit colour of each index, in each swap, if the words are indices. */
  public Optional<Memory> lookUpTable() {
    Optional<PixelCoding> coding = memory.coding();
    if (coding.isEmpty() || !coding.get().isIndexed()) {
      return Optional.empty();
    }
    Palette table = coding.get().table().withName(memory.name() + " palette");
    if (swaps.isPresent()) {
      long[] colors = swaps.get().words(entry -> entry.color().value());
      return Optional.of(
          Memory.of(table.name(), MemoryImage.of(PixelFormat.RGB444.bits(), colors)));
    }
    return Optional.of(Memory.of(table, Layout.of(table, PixelFormat.RGB444)));
  }
}
