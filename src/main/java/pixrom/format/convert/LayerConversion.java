package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.edit.tiles.TileCut;
import pixrom.format.Bitmap;
import pixrom.format.Size;
import pixrom.format.TileLayers;
import pixrom.format.TileLayers.Piece;
import pixrom.format.TileLayers.Stratum;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Lists;
import pixrom.model.Parameter;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedMap.Scroll;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.video.Modes;

/** Makes a tileset, maps and perhaps a scene of another editor's layers. */
final class LayerConversion {
  private final TileLayers source;
  private final TileStacks stacks;
  private final Feedback feedback;

  /** Layers that become one map. */
  private record Group(String name, List<Stratum> layers, List<Optional<TileStacks.Cell>> cells) {}

  LayerConversion(TileLayers source, Feedback feedback) {
    this.source = source;
    this.feedback = feedback;
    stacks = new TileStacks(source);
  }

  /**
   * The visible layers are one map, unless they are wanted apart. A hidden one is a map of its own.
   */
  Project project(String name, ImportSettings settings) {
    boolean apart = settings.target() == Target.MAPS;
    List<Stratum> visible = source.layers().stream().filter(Stratum::visible).toList();
    List<Group> groups = new ArrayList<>();
    if (settings.target() != Target.TILESET) {
      if (!apart && !visible.isEmpty()) {
        groups.add(new Group(name, visible, stacks.flatten(visible)));
      }
      source.layers().stream()
          .filter(layer -> apart || !layer.visible())
          .forEach(
              layer ->
                  groups.add(
                      new Group(
                          layer.name().isBlank() ? "layer" : layer.name(),
                          List.of(layer),
                          stacks.flatten(List.of(layer)))));
    }
    if (!apart && !groups.isEmpty() && visible.size() > 1) {
      feedback.warn(
          "Its "
              + visible.size()
              + " visible layers were merged into one map. "
              + Parameter.AS.with("maps")
              + " keeps them apart.");
    }
    stacks.report(feedback);
    List<Integer> order = order(groups);
    Map<Integer, Integer> numbers = new HashMap<>();
    order.forEach(piece -> numbers.put(piece, numbers.size()));
    Tileset tiles =
        tileset(groups.isEmpty() ? name : name + " tiles", order, numbers, settings.coloring());
    Project project = Project.of(tiles);
    List<Thing> things = new ArrayList<>();
    for (Group group : groups) {
      TileMap map =
          new TileMap(project.freeName(group.name()), tiles.name(), cells(group, numbers));
      project = project.withItems(Lists.inserted(project.items(), project.items().size() - 1, map));
      if (apart && group.layers().get(0).visible()) {
        things.add(placed(map, group.layers().get(0), visible));
      }
    }
    return things.size() < 2
        ? project
        : project.with(
            new Scene(
                project.freeName(name + " scene"),
                Modes.VGA,
                Modes.usualOrigin(Modes.VGA),
                Rgb444.BLACK,
                things));
  }

  /** Layers with a parallax scroll at their own speeds, to show it. */
  private static PlacedMap placed(TileMap map, Stratum layer, List<Stratum> all) {
    boolean parallax = all.stream().anyMatch(each -> each.parallaxX() != 1);
    double speed =
        parallax
            ? Math.max(-1, Math.min(1, layer.parallaxX() * Scroll.STEPS / Scroll.MAX_SPEED))
                * Scroll.MAX_SPEED
            : 0;
    return PlacedMap.filling(map.name(), Modes.VGA)
        .withScroll(new Scroll(0, 0, (int) Math.round(speed), 0));
  }

  /**
   * The pieces that become tiles: all that can, so that they keep their numbers, or else those in
   * use.
   */
  private List<Integer> order(List<Group> groups) {
    BitSet used = new BitSet();
    groups.forEach(
        group -> group.cells().forEach(cell -> cell.ifPresent(known -> used.set(known.piece()))));
    Arrays.stream(used.stream().toArray())
        .forEach(
            piece ->
                stacks
                    .pieces
                    .get(piece)
                    .facts()
                    .animation()
                    .forEach(step -> used.set(step.tile())));
    List<Integer> all =
        IntStream.range(0, stacks.pieces.size()).filter(stacks::isTile).boxed().toList();
    int most = Tileset.mostTiles(source.grid().width(), source.grid().height());
    if (all.isEmpty()) {
      throw new InputException("it has no tiles", "Draw some first.");
    } else if (all.size() <= most) {
      return all;
    } else if (used.cardinality() > most) {
      throw stacks.tooMany();
    }
    List<Integer> kept = used.isEmpty() ? all.subList(0, most) : used.stream().boxed().toList();
    feedback.warn(
        "A tileset holds "
            + Counts.of(most, "such tile")
            + ", so "
            + Counts.of(all.size() - kept.size(), "unused one")
            + " were left out, and the rest renumbered.");
    return kept;
  }

  private Grid cells(Group group, Map<Integer, Integer> numbers) {
    int columns = source.cells().width();
    return Grid.of(
        columns,
        source.cells().height(),
        (x, y) ->
            group
                .cells()
                .get(y * columns + x)
                .map(cell -> numbers.getOrDefault(cell.piece(), 0) | cell.flips())
                .orElse(Grid.CLEAR));
  }

  /** The tiles are coloured together, as the frames of one picture. */
  private Tileset tileset(
      String name, List<Integer> order, Map<Integer, Integer> numbers, Coloring coloring) {
    Size size = source.grid();
    List<Piece> pieces = order.stream().map(stacks.pieces::get).toList();
    Bitmap picture =
        new Bitmap(
            name,
            size.width(),
            size.height(),
            List.of(Bitmap.Plane.of(pieces.stream().map(Piece::argb).toList())),
            Collections.nCopies(pieces.size(), 1),
            source.palette(),
            false);
    if (!coloring.transparent().isEmpty()) {
      picture = ColorKey.apply(picture, coloring.transparent(), coloring.rounding(), feedback);
    }
    TileCut.Raw pixels = TileConversion.colored(picture, coloring, feedback);
    List<Tileset.Tile> facts =
        pieces.stream().map(piece -> renumbered(piece.facts(), numbers)).toList();
    Tileset plain = TileCut.sheet(pixels, size.width(), size.height());
    return (source.sheetColumns() > 0
            ? plain.withTiles(plain.tiles(), source.sheetColumns(), plain::indexAt)
            : plain)
        .withFlags(source.flags(), facts);
  }

  private static Tileset.Tile renumbered(Tileset.Tile tile, Map<Integer, Integer> numbers) {
    return tile.withAnimation(
        tile.animation().stream()
            .filter(step -> numbers.containsKey(step.tile()))
            .map(step -> new Tileset.Step(numbers.getOrDefault(step.tile(), 0), step.duration()))
            .toList());
  }
}
