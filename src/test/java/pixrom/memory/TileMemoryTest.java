package pixrom.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Rounding;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.testing.TileArt;

class TileMemoryTest {
  private static long[] words(MemoryImage image) {
    return IntStream.range(0, image.depth()).mapToLong(image::word).toArray();
  }

  @Test
  void aCellHasOnlyTheBitsThatTheMapUses() {
    TileMap map = TileArt.level();
    MemoryImage image = Layout.of(map, CellCoding.of(map)).encode(map);
    assertThat(image.wordBits()).isEqualTo(4);
    assertThat(words(image)).containsExactly(0, 0b0100, 0b0011, 1, 2, 0b1100);
    assertThat(CellCoding.of(map.withCells(Grid.of(4, 1, (x, y) -> x))).bits()).isEqualTo(2);
  }

  @Test
  void tilesFollowEachOtherAndEachHasAWordOfFlags() {
    Tileset tiles = TileArt.tiles();
    PixelCoding coding = PixelCoding.of(tiles.asSprite(), PixelFormat.INDEX, Transparency.BLACK);
    assertThat(words(Layout.of(tiles, coding).encode(tiles)))
        .containsExactly(0, 1, 2, 0, 1, 1, 1, 1, 2, 3, 2, 2);
    assertThat(words(Layout.flagsOf(tiles).encode(tiles))).containsExactly(1, 3, 0);
  }

  @Property(seed = "16", tries = 40)
  void aHeaderBringsAMapAndItsTilesBack(@ForAll long seed) {
    Random random = new Random(seed);
    int side = 1 + random.nextInt(5);
    Tileset tiles =
        TileArt.random(random, side, random.nextBoolean() ? side : 3, 1 + random.nextInt(20));
    TileMap map = TileArt.random(random, tiles, 1 + random.nextInt(9), 1 + random.nextInt(9));
    Project back =
        Project.of(
            readBack(map, Layout.of(map, CellCoding.of(map))),
            readBack(
                tiles,
                Layout.of(
                    tiles,
                    PixelCoding.of(tiles.asSprite(), PixelFormat.RGB444, Transparency.KEY))));
    assertThat(TileArt.picture(back, "level", 0))
        .isEqualTo(TileArt.picture(Project.of(map, tiles), "level", 0));
  }

  private static Item readBack(Item item, Layout layout) {
    Memory memory = Memory.of(item, layout);
    return MemoryHeader.parse(MemoryHeader.lines(memory, ""))
        .orElseThrow()
        .layout()
        .orElseThrow()
        .decode(memory.words(), Rounding.NEAREST);
  }
}
