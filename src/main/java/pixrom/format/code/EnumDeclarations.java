package pixrom.format.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pixrom.format.ExportRequest;
import pixrom.format.TagConstants;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.hdl.ToolLimits;
import pixrom.memory.Memory;
import pixrom.memory.Usage;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Sprite;
import pixrom.model.Tileset;

/**
 * What {@code vhdl-enum} declares: one colour type, and an array of it for each sprite and tile.
 */
final class EnumDeclarations {
  static final String ARRAY_TYPE = "T_2D";

  private final VhdlPackage unit;
  private final ColorType colors;
  private final List<EnumSprite> sprites = new ArrayList<>();

  private final Map<String, EnumTiles> tilesets = new LinkedHashMap<>();
  private final List<TagConstants> tags;
  private final List<Memory> memories;
  private final Names scope;
  private final boolean single;

  /** For sprites, palettes, tilesets and maps. A map brings its tileset. */
  EnumDeclarations(ExportRequest request, VhdlPackage unit, Names scope) {
    this.unit = unit;
    this.scope = scope;
    single = request.items().size() == 1;
    colors = new ColorType(scope);
    Runnable unheld =
        () -> {
          throw new IllegalArgumentException("vhdl-enum does not hold this kind");
        };
    for (Item item : request.items()) {
      item.<Runnable>match(
              sprite -> () -> add(sprite),
              font -> unheld,
              screen -> unheld,
              scene -> unheld,
              palette -> () -> add(palette),
              tiles -> () -> declared(tiles),
              map ->
                  () ->
                      declared(request.project().get(Tileset.class, map.tileset()))
                          .add(map, unit.constantFor(map), typeFor(map)))
          .run();
    }
    tags =
        sprites.stream().map(each -> new TagConstants(each.sprite(), each.name(), scope)).toList();
    memories =
        Stream.concat(
                sprites.stream().map(EnumSprite::memory),
                tilesets.values().stream().flatMap(EnumTiles::memories))
            .toList();
  }

  /** A scope in which the starter design's names, and those that are declared here, are taken. */
  static Names scope() {
    return StarterDesign.scope()
        .reserve(
            "colors",
            "to_rgb",
            ARRAY_TYPE,
            ARRAY_TYPE + VhdlAggregate.FRAMES,
            ColorType.TRANSPARENT,
            DrawingLines.COUNT_OF);
  }

  private String typeFor(Item item) {
    return single
        ? ARRAY_TYPE
        : scope.claim(ARRAY_TYPE + "_" + unit.constantFor(item), VhdlAggregate.FRAMES);
  }

  private void add(Sprite sprite) {
    boolean transparent = Usage.of(sprite).clearPixels() > 0;
    sprites.add(
        new EnumSprite(
            sprite,
            unit.constantFor(sprite),
            typeFor(sprite),
            colors.add(sprite.palette()),
            transparent));
    if (transparent) {
      colors.addTransparent();
    }
  }

  private void add(Palette palette) {
    if (colors.add(palette).contains(ColorType.TRANSPARENT)) {
      colors.addTransparent();
    }
  }

  private EnumTiles declared(Tileset tiles) {
    return tilesets.computeIfAbsent(tiles.name(), name -> new EnumTiles(tiles, colors, scope));
  }

  List<String> losses() {
    List<String> losses = new ArrayList<>();
    tilesets.values().forEach(tiles -> losses.addAll(tiles.losses()));
    List<Memory> arrays = memories();
    for (Memory array : arrays) {
      String subject = arrays.size() > 1 ? array.name() + ": " : "";
      ToolLimits.ofArray((long) array.words().depth() * array.words().wordBits())
          .forEach(loss -> losses.add(subject + loss));
    }
    return losses;
  }

  /** What synthesis makes of the arrays. */
  List<Memory> memories() {
    return memories;
  }

  List<EnumSprite> sprites() {
    return List.copyOf(sprites);
  }

  void writeSnippet(CodeWriter code) {
    code.comment("Written by pixrom. Paste this before the architecture's \"begin\".");
    writeDeclarations(code);
  }

  void writeDeclarations(CodeWriter code) {
    write(code, colors::writeFunction);
  }

  void writePackage(CodeWriter code) {
    code.comment("Written by pixrom. Use it with: use work." + unit.fullName() + ".all;");
    unit.write(code, inside -> write(inside, ColorType::writeSignature));
    unit.writeBody(code.line(), colors::writeFunction);
  }

  private void write(CodeWriter code, Consumer<CodeWriter> toRgb) {
    colors.writeType(code);
    sprites.forEach(sprite -> sprite.write(code.line()));
    tags.forEach(each -> each.writeVhdl(code));
    tilesets.values().forEach(tiles -> tiles.write(code.line()));
    code.line()
        .comment("A colour's 12 bits: red in 11 downto 8, green in 7 downto 4, blue in 3 downto 0");
    toRgb.accept(code);
  }
}
