package pixrom.board.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.video.FrameState;
import pixrom.video.LineBudget;
import pixrom.video.Pose;
import pixrom.video.StagedScene;

/**
 * Works out collisions from the art alone, pixel by pixel, with none of the raster's or a kit's
 * code.
 */
record Referee(StagedScene stage, FrameState state) {
  private static final int NONE = -1;

  /** The copy of one thing at the first pixel that it shares with any other of a name or group. */
  OptionalInt meeting(String name, String others) {
    List<Thing> things = stage.scene().things();
    int one = things.stream().map(Thing::title).toList().indexOf(name);
    int[] rest =
        IntStream.range(0, things.size())
            .filter(i -> i != one)
            .filter(
                i ->
                    things.get(i).title().equals(others)
                        || things.get(i).role().group().equals(others))
            .toArray();
    int width = stage.scene().mode().width();
    return IntStream.range(0, one < 0 ? 0 : width * stage.scene().mode().height())
        .filter(
            at ->
                Arrays.stream(rest)
                    .anyMatch(other -> copyAt(other, at % width, at / width) != NONE))
        .map(at -> copyAt(one, at % width, at / width))
        .filter(copy -> copy != NONE)
        .findFirst();
  }

  /**
   * The later and the earlier of two copies of an array that share a pixel: on the highest line
   * that has any, where the lowest such later copy first covers another.
   */
  Optional<List<Integer>> overlap(String name) {
    int index = stage.scene().things().stream().map(Thing::title).toList().indexOf(name);
    List<Pose> poses = index < 0 ? List.of() : state.poses().get(index);
    for (int y = 0; y < stage.scene().mode().height(); y++) {
      for (int copy = 1; copy < poses.size(); copy++) {
        PlacedSprite placed = (PlacedSprite) stage.scene().things().get(index);
        for (int x = 0; x < stage.scene().mode().width(); x++) {
          int under = frontCopy(placed, poses.subList(0, copy), x, y);
          if (under != NONE && frontCopy(placed, poses.subList(0, copy + 1), x, y) == copy) {
            return Optional.of(List.of(copy, under));
          }
        }
      }
    }
    return Optional.empty();
  }

  private int copyAt(int index, int x, int y) {
    Thing thing = stage.scene().things().get(index);
    List<Pose> poses = state.poses().get(index);
    if (thing instanceof PlacedSprite placed) {
      return frontCopy(placed, poses, x, y);
    }
    Pose pose = poses.get(0);
    Rect size = stage.bounds(thing, 0);
    boolean window = thing instanceof PlacedMap;
    int across = x - (window ? size.x() : pose.x());
    int down = y - (window ? size.y() : pose.y());
    boolean covered =
        pose.visible()
            && new Rect(0, 0, size.width(), size.height()).contains(across, down)
            && thing.match(
                sprite -> true,
                text -> isInked(text, across, down),
                box -> true,
                map -> isTiled(map, pose, across, down),
                number -> true);
    return covered ? 0 : NONE;
  }

  private int frontCopy(PlacedSprite placed, List<Pose> poses, int x, int y) {
    Sprite sprite = stage.project().get(Sprite.class, placed.sprite());
    int scale = placed.look().scale();
    int room = placed.isArray() ? LineBudget.perLine(stage, placed) : 1;
    int front = NONE;
    for (int copy = 0; copy < poses.size(); copy++) {
      Pose pose = poses.get(copy);
      int column = Math.floorDiv(x - pose.x(), scale);
      int row = Math.floorDiv(y - pose.y(), scale);
      if (pose.visible()
          && row >= 0
          && row < sprite.height()
          && room-- > 0
          && column >= 0
          && column < sprite.width()) {
        int index =
            sprite.indexAt(
                pose.frame(),
                pose.flipH() ? sprite.width() - 1 - column : column,
                pose.flipV() ? sprite.height() - 1 - row : row);
        front = index != Grid.CLEAR || !placed.look().transparent() ? copy : front;
      }
    }
    return front;
  }

  private boolean isInked(PlacedScreen placed, int across, int down) {
    TextScreen screen = stage.project().get(TextScreen.class, placed.screen());
    Font font = stage.project().get(Font.class, screen.font());
    int x = across / screen.scale();
    int y = down / screen.scale();
    Glyph glyph =
        Objects.requireNonNull(
            font.glyphs().get(screen.cell(x / font.width(), y / font.height()).code()));
    return !placed.transparent() || glyph.lit(x % font.width(), y % font.height());
  }

  private boolean isTiled(PlacedMap placed, Pose scroll, int across, int down) {
    TileMap map = stage.project().get(TileMap.class, placed.map());
    Tileset tiles = stage.project().get(Tileset.class, map.tileset());
    Rect whole = map.bounds(tiles);
    return Grid.CLEAR
        != map.indexAt(
            tiles,
            Math.floorMod(across / placed.scale() + scroll.x(), whole.width()),
            Math.floorMod(down / placed.scale() + scroll.y(), whole.height()),
            state.videoFrame());
  }
}
