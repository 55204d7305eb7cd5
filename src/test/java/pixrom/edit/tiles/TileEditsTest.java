package pixrom.edit.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pixrom.edit.EditState;
import pixrom.edit.PaletteEdits;
import pixrom.edit.Point;
import pixrom.edit.Turn;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.testing.TileArt;

class TileEditsTest {
  private static int[] picture(EditState state, long videoFrame) {
    return TileArt.picture(state.project(), "level", videoFrame);
  }

  /** Tiles of so few pixels and colours that many are equal, and one of them animated. */
  private static EditState crowded(Random random) {
    Tileset tiles = TileArt.random(random, 2, 2, 12);
    tiles = tiles.withSheet(tiles.sheet().map(index -> index == Grid.CLEAR ? index : 0));
    tiles =
        tiles.withTile(
            3,
            Tileset.Tile.PLAIN.withAnimation(
                List.of(new Tileset.Step(7, 1), new Tileset.Step(9, 1))));
    return EditState.of(Project.of(TileArt.random(random, tiles, 4, 3), tiles));
  }

  @Property(seed = "16", tries = 60)
  void reorderingMergingAndTidyingKeepThePicture(@ForAll long seed) {
    Random random = new Random(seed);
    EditState start = crowded(random);
    List<UnaryOperator<EditState>> edits =
        List.of(
            state -> TileEdits.move(state, random.nextInt(12), random.nextInt(12)),
            state -> TileEdits.arrange(state, 1 + random.nextInt(9)),
            state -> TileEdits.duplicate(state, 2),
            TileEdits::mergeEqual,
            TileEdits::removeUnused,
            state -> PaletteEdits.move(state, 0, 5));
    EditState state = start;
    for (UnaryOperator<EditState> edit : edits) {
      state = edit.apply(state);
      assertThat(picture(state, 0)).isEqualTo(picture(start, 0));
      assertThat(picture(state, 1)).isEqualTo(picture(start, 1));
    }
    assertThat(TileEdits.tiles(state).size()).isLessThan(12);
  }

  @Property(seed = "16", tries = 40)
  void turningCellsTurnsTheirPicture(@ForAll long seed, @ForAll Turn turn) {
    Random random = new Random(seed);
    Tileset tiles = TileArt.random(random, 3, 3, 4);
    TileMap map = TileArt.random(random, tiles, 4, 2);
    TileMap turned = map.withCells(turn.applyToTiles(map.cells(), tiles));
    assertThat(pixels(turned, tiles)).isEqualTo(turn.apply(pixels(map, tiles)));
  }

  private static Grid pixels(TileMap map, Tileset tiles) {
    return pixels(map, tiles, 0);
  }

  private static Grid pixels(TileMap map, Tileset tiles, long videoFrame) {
    return Grid.of(
        map.bounds(tiles).width(),
        map.bounds(tiles).height(),
        (x, y) -> map.indexAt(tiles, x, y, videoFrame));
  }

  @Property(seed = "16", tries = 40)
  void aCutSpriteShowsTheSameInEveryFrame(@ForAll long seed) {
    Random random = new Random(seed);
    Tileset tiles = TileArt.random(random, 4, 3, 3);
    TileMap map = TileArt.random(random, tiles, 5, 4);
    Grid still = pixels(map, tiles);
    List<Grid> frames =
        List.of(still, still.edit().set(random.nextInt(20), random.nextInt(12), 6).snapshot());
    Tiling cut =
        TileCut.of(
            TileCut.Raw.of(Sprite.animated("s", tiles.palette(), frames, List.of(2, 3))), 4, 3);
    assertThat(pixels(cut.map(), cut.tiles(), 1)).isEqualTo(frames.get(0));
    assertThat(pixels(cut.map(), cut.tiles(), 2)).isEqualTo(frames.get(1));
    assertThat(cut.tiles().size()).isLessThanOrEqualTo(5);
  }

  @Test
  void theCheapestSizeIsTheOneThatALevelWasMadeWith() {
    Random random = new Random(1);
    Tileset tiles = TileArt.random(random, 16, 16, 5);
    TileMap map = new TileMap("level", "tiles", Grid.of(40, 15, (x, y) -> random.nextInt(5)));
    Tileset found =
        TileSizes.cheapest(TileCut.Raw.of(Sprite.of("s", tiles.palette(), pixels(map, tiles))))
            .orElseThrow()
            .tiles();
    assertThat(List.of(found.tileWidth(), found.tileHeight(), found.size()))
        .containsExactly(16, 16, 5);
  }

  @Test
  void removingAFlagKeepsTheOthers() {
    EditState state = TileEdits.removeFlag(EditState.of(Project.of(TileArt.tiles())), 0);
    assertThat(TileEdits.tiles(state).flags()).containsExactly("hurts");
    assertThat(TileEdits.tiles(state).tiles())
        .extracting(Tileset.Tile::flags)
        .containsExactly(0, 1, 0);
  }

  @Test
  void onlyPartOfTheLargestMapIsDrawnOnAtATime() {
    Tileset tiles = TileArt.random(new Random(1), 16, 16, 1);
    Rect area =
        MapPicture.areaAround(TileMap.blank("m", "tiles", 1024, 1024), tiles, new Point(1020, 500));
    assertThat(area.contains(1020, 500)).isTrue();
    assertThat(area.right()).isEqualTo(1024);
    assertThat(area.width() * area.height()).isBetween(4000, 8192);
  }
}
