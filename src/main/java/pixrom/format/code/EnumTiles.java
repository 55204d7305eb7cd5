package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.format.Losses;
import pixrom.format.code.VhdlAggregate.Dimension;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.memory.CellCoding;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.memory.Usage;
import pixrom.model.Grid;
import pixrom.model.MapCell;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** A tileset as an enumeration of tile names, with the pixels and flags of each, and maps of it. */
final class EnumTiles {
  private static final int LITERALS_A_LINE = 8;

  private final Tileset tiles;
  private final Names scope;
  private final ColorType colors;
  private final List<String> colorLiterals;
  private final String type;
  private final List<String> literals = new ArrayList<>();
  private final List<String> flags;
  private final List<NamedMap> maps = new ArrayList<>();

  /** The names are those of its constant, that one's type, and the constant of its flips. */
  private record NamedMap(TileMap map, CellCoding coding, String name, String type, String flips) {}

  EnumTiles(Tileset tiles, ColorType colors, Names scope) {
    this.tiles = tiles;
    this.scope = scope;
    this.colors = colors;
    colorLiterals = colors.add(tiles.palette());
    if (Usage.of(tiles.asSprite()).clearPixels() > 0) {
      colors.addTransparent();
    }
    type = scope.claim("tiles", "_art", "_picture", "_pictures", "_flag");
    for (int tile = 0; tile < tiles.size(); tile++) {
      literals.add(scope.claim("T_" + tiles.nameOf(tile)));
    }
    flags = tiles.flags().stream().map(flag -> scope.claim("is_" + flag)).toList();
  }

  void add(TileMap map, String name, String arrayType) {
    CellCoding coding = CellCoding.of(map);
    if (coding.hasEmpty() && literals.size() == tiles.size()) {
      literals.add(scope.claim("T_Empty"));
      colors.addTransparent();
    }
    maps.add(new NamedMap(map, coding, name, arrayType, scope.claim(name + "_flips", "_type")));
  }

  List<String> losses() {
    return Losses.ofAnimations(tiles);
  }

  Stream<Memory> memories() {
    PixelCoding indices = PixelCoding.of(tiles.asSprite(), PixelFormat.INDEX, Transparency.BLACK);
    return Stream.concat(
        maps.stream().map(each -> Memory.of(each.map(), Layout.of(each.map(), each.coding()))),
        Stream.of(Memory.of(tiles, Layout.of(tiles, indices))));
  }

  void write(CodeWriter code) {
    code.text("type " + type + " is (").indent();
    code.list(literals.size(), i -> i % LITERALS_A_LINE == 0, i -> code.text(literals.get(i)));
    code.line(");").outdent();
    maps.forEach(map -> write(code.line(), map));
    writeArt(code.line());
    if (!flags.isEmpty()) {
      code.line().line("type " + type + "_flag is array (" + type + ") of boolean;");
    }
    for (int flag = 0; flag < flags.size(); flag++) {
      writeFlag(code, flag);
    }
  }

  private void write(CodeWriter code, NamedMap named) {
    TileMap map = named.map();
    List<Dimension> dimensions = List.of(Dimension.of(map.rows()), Dimension.of(map.columns()));
    IntUnaryOperator cells = at -> map.cells().get(at % map.columns(), at / map.columns());
    code.comment(
        "%s cells wide and %s high; the tile at pixel (x, y) is %s(y / %s, x / %s)"
            .formatted(
                map.columns(), map.rows(), named.name(), tiles.tileHeight(), tiles.tileWidth()));
    code.line(VhdlAggregate.arrayType(named.type(), dimensions, type));
    new VhdlAggregate(code, LITERALS_A_LINE, at -> code.text(literalOf(cells.applyAsInt(at))))
        .constant(named.name(), named.type(), dimensions);
    if (named.coding().flips() != 0) {
      code.comment("In a cell, bit 0 mirrors x and bit 1 mirrors y; bit 2 then swaps x and y.");
      code.line(
          VhdlAggregate.arrayType(
              named.flips() + "_type", dimensions, VhdlAggregate.vector(CellCoding.ORDER.size())));
      new VhdlAggregate(code, 2 * LITERALS_A_LINE, at -> code.text(flipsOf(cells.applyAsInt(at))))
          .constant(named.flips(), named.flips() + "_type", dimensions);
    }
  }

  private String literalOf(int cell) {
    return literals.get(cell == Grid.CLEAR ? tiles.size() : MapCell.tile(cell));
  }

  private static String flipsOf(int cell) {
    StringBuilder bits = new StringBuilder();
    CellCoding.ORDER.forEach(
        flip -> bits.insert(0, cell != Grid.CLEAR && (cell & flip) != 0 ? '1' : '0'));
    return "\"" + bits + "\"";
  }

  private void writeArt(CodeWriter code) {
    int width = tiles.tileWidth();
    int height = tiles.tileHeight();
    List<Dimension> picture = List.of(Dimension.of(height), Dimension.of(width));
    code.comment(
        "The colour at pixel (x, y) is %s_art(its tile)(y mod %s, x mod %s)"
            .formatted(type, height, width));
    code.line(VhdlAggregate.arrayType(type + "_picture", picture, "colors"));
    code.line("type " + type + "_pictures is array (" + type + ") of " + type + "_picture;");
    code.open("constant " + type + "_art : " + type + "_pictures := (");
    code.list(
        literals.size(),
        tile -> true,
        tile -> {
          code.text(literals.get(tile) + " => ");
          if (tile == tiles.size()) {
            code.text("(others => (others => " + ColorType.TRANSPARENT + "))");
          } else {
            new VhdlAggregate(
                    code,
                    2 * LITERALS_A_LINE,
                    at -> code.text(colorOf(tiles.indexAt(tile, at % width, at / width))))
                .write(picture);
          }
        });
    code.line().close(");");
  }

  private String colorOf(int index) {
    return index == Grid.CLEAR ? ColorType.TRANSPARENT : colorLiterals.get(index);
  }

  private void writeFlag(CodeWriter code, int flag) {
    List<String> choices = new ArrayList<>();
    IntStream.range(0, tiles.size())
        .filter(tile -> tiles.tiles().get(tile).has(flag))
        .forEach(tile -> choices.add(literals.get(tile) + " => true"));
    choices.add("others => false");
    code.text("constant " + flags.get(flag) + " : " + type + "_flag := (").indent();
    code.list(choices.size(), i -> i % (LITERALS_A_LINE / 2) == 0, i -> code.text(choices.get(i)));
    code.line(");").outdent();
  }
}
