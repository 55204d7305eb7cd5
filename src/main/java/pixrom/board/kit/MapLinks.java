package pixrom.board.kit;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import pixrom.memory.CellCoding;
import pixrom.model.Grid;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.MapCell;
import pixrom.model.PlacedMap;
import pixrom.model.Rect;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * Adds maps to {@code vga_scene}'s chain, with their animated tiles and the points that rules ask
 * about.
 */
final class MapLinks {
  private final SceneWiring wiring;
  private final WiringUnit unit;
  private final Cast cast;
  private final DrawingChain chain;
  private final Storage storage;
  private final SceneMemories memories;
  private final List<GamePorts.Probe> probes;

  MapLinks(
      SceneWiring wiring,
      DrawingChain chain,
      Storage storage,
      SceneMemories memories,
      List<GamePorts.Probe> probes) {
    this.wiring = wiring;
    this.unit = wiring.unit();
    this.cast = wiring.cast();
    this.chain = chain;
    this.storage = storage;
    this.memories = memories;
    this.probes = probes;
  }

  Drawn map(SceneWiring.Actor actor, PlacedMap placed) {
    Part part = actor.part();
    String name = actor.name();
    TileMap map = cast.map(placed);
    CellCoding coding = storage.coding(part, placed);
    Rom cells = storage.cells(part, placed);
    Actual scrollX = wiring.moved(actor, Control.SCROLL_X, Control.SCROLL_X.comment());
    Actual scrollY = wiring.moved(actor, Control.SCROLL_Y, "");
    unit.remark("The map \"" + map.name() + "\".");
    Actual.Net cellAddr = wiring.signal(name + "_cell_addr", Type.vector(cells.addressBits()));
    boolean borrowed = probes.stream().anyMatch(probe -> probe.map().thing().shows(map.name()));
    Actual.Net cell =
        memories.readCells(
            part,
            cells,
            new Rect(0, 0, map.columns(), map.rows()),
            borrowed,
            wiring.name(name + "_cells"),
            cellAddr,
            wiring.name(name + "_cell"));
    SceneMemories.Pixels pixels = memories.pixels(actor, storage.roms(placed));
    Actual.Net tile = wiring.signal(name + "_tile", Type.NUMBER);
    Actual shown = animated(actor, placed, tile);
    Actual.Net covers = wiring.spare(name + "_covers", Type.BIT);
    if (cast.isWritten(part)) {
      unit.leaveSpare(cell);
    }
    DrawingChain.Link link =
        chain.add(
            KitCatalogue.DRAW_MAP,
            name,
            draw ->
                pixels.connect(
                    window(shaped(draw, placed, coding, cell), placed)
                        .generic("CELL_ADDR_BITS", cells.addressBits())
                        .in("scroll_x", scrollX)
                        .in("scroll_y", scrollY)
                        .out("cell_addr", cellAddr)
                        .in("flip_h", flip(cell, coding, MapCell.FLIP_H))
                        .in("flip_v", flip(cell, coding, MapCell.FLIP_V))
                        .in(
                            "flip_d",
                            cast.tiles(placed).isSquare()
                                ? flip(cell, coding, MapCell.FLIP_D)
                                : Actual.bit(false))
                        .out("tile", tile)
                        .in("shown_tile", shown)
                        .out("covers", covers)));
    for (GamePorts.Probe probe : probes) {
      if (probe.map().equals(part)) {
        memories.lend(part, cells, addr -> lookUp(probe, placed, cell, addr));
      }
    }
    return new Drawn(link, () -> covers);
  }

  private static Actual flip(Actual.Net cell, CellCoding coding, int flip) {
    OptionalInt bit = coding.bitOf(flip);
    return bit.isPresent() ? new Actual.Bit(cell, bit.getAsInt()) : Actual.bit(false);
  }

  /** How many numbers in a cell stand for tiles. */
  private int tileCount(PlacedMap placed, CellCoding coding) {
    return Math.min(cast.tiles(placed).size(), coding.empty() + (coding.hasEmpty() ? 0 : 1));
  }

  private Instance shaped(Instance module, PlacedMap placed, CellCoding coding, Actual.Net cell) {
    return module
        .generic("COLUMNS", cast.map(placed).columns())
        .generic("ROWS", cast.map(placed).rows())
        .generic("TILE_WIDTH", cast.tiles(placed).tileWidth())
        .generic("TILE_HEIGHT", cast.tiles(placed).tileHeight())
        .generic("TILES", tileCount(placed, coding))
        .generic("TILE_BITS", coding.tileBits())
        .in("cell_tile", cell.bits(coding.tileBits() - 1, 0));
  }

  private Instance window(Instance draw, PlacedMap placed) {
    Rect seen =
        placed.bounds().intersection(new Rect(0, 0, cast.mode().width(), cast.mode().height()));
    seen = seen.isEmpty() ? Rect.EMPTY : seen;
    return draw.generic("SCALE", placed.scale())
        .generic("LEFT_EDGE", seen.x())
        .generic("TOP_EDGE", seen.y())
        .generic("WIDTH", seen.width())
        .generic("HEIGHT", seen.height())
        .generic("CUT_LEFT", Math.max(0, -placed.x()))
        .generic("CUT_TOP", Math.max(0, -placed.y()));
  }

  /** The tile to draw for a cell's. Only animations that the map can show are built. */
  private Actual animated(SceneWiring.Actor actor, PlacedMap placed, Actual.Net tile) {
    Tileset tiles = cast.tiles(placed);
    BitSet used = new BitSet();
    cast.map(placed).cells().values().stream()
        .filter(cell -> cell != Grid.CLEAR)
        .forEach(cell -> used.set(MapCell.tile(cell)));
    Actual shown = tile;
    for (int number = 0; number < tiles.size(); number++) {
      List<Tileset.Step> steps = tiles.tiles().get(number).animation();
      if (steps.isEmpty() || !(used.get(number) || cast.isWritten(actor.part()))) {
        continue;
      }
      // The module wants two frames at least.
      steps = steps.size() == 1 ? Lists.appended(steps, steps.get(0)) : steps;
      Actual.Net next = wiring.signal(actor.name() + "_" + tiles.nameOf(number), Type.NUMBER);
      unit.add(KitCatalogue.ANIMATE_TILE, wiring.name(next.name() + "_animate"))
          .generic("NUMBER", number)
          .generic("FRAMES", steps.size())
          .generic("TILES", Actual.table(steps.stream().map(Tileset.Step::tile).toList()))
          .generic("DURATIONS", Actual.table(steps.stream().map(Tileset.Step::duration).toList()))
          .in(Nets.CLK, wiring.timing(Nets.FRAME_DONE))
          .in("tile", tile)
          .in("otherwise", shown)
          .out("shown_tile", next);
      shown = next;
    }
    return shown;
  }

  private Actual.Net lookUp(
      GamePorts.Probe probe, PlacedMap placed, Actual.Net cell, Actual.Net otherAddr) {
    String port = probe.port();
    Tileset tiles = cast.tiles(placed);
    CellCoding coding = storage.coding(probe.map(), placed);
    Actual.Net addr = wiring.signal(port + "_addr", otherAddr.type());
    Actual.Net tile = wiring.spare(port + "_found", Type.NUMBER);
    Actual.Net flags = wiring.spare(port + "_found_flags", Type.vector(Limits.MAX_FLAGS));
    Actual zero = Actual.coordinate(0);
    shaped(unit.add(KitCatalogue.MAP_LOOKUP, wiring.name(port + "_lookup")), placed, coding, cell)
        .generic(
            "TILE_FLAGS",
            Actual.table(
                tiles.tiles().stream()
                    .limit(tileCount(placed, coding))
                    .map(Tileset.Tile::flags)
                    .toList()))
        .generic("ADDR_BITS", addr.type().bits())
        .generic("SLOT", probes.indexOf(probe))
        .in(Nets.CLK, Nets.TICK, Nets.X, Nets.Y)
        .in("point_x", wiring.command(port + Control.X.suffix(), Type.COORDINATE, zero))
        .in("point_y", wiring.command(port + Control.Y.suffix(), Type.COORDINATE, zero))
        .in("other_addr", otherAddr)
        .out("addr", addr)
        .out("tile", tile)
        .out("flags", flags);
    wiring.report(port + "_tile", Type.NUMBER, List.of(), tile);
    for (int flag = 0; flag < tiles.flags().size(); flag++) {
      wiring.report(
          port + "_" + Part.spell(tiles.flags().get(flag)),
          Type.BIT,
          List.of(),
          new Actual.Bit(flags, flag));
    }
    return addr;
  }
}
