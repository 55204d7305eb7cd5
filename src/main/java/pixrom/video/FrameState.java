package pixrom.video;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * What a scene's things are doing in one video frame. Left alone they do what {@link #of} says; a
 * game's rules can put them in any other state.
 *
 * @param videoFrame counted from 0; it steps animated tiles
 * @param poses for each of the scene's things, those of its copies
 */
public record FrameState(long videoFrame, List<List<Pose>> poses) {
  /** The state that a scene is in when nothing but its own motion drives it. */
  public static FrameState of(StagedScene stage, long videoFrame) {
    Project project = stage.project();
    List<List<Pose>> poses = new ArrayList<>();
    for (Thing thing : stage.scene().things()) {
      poses.add(
          thing.match(
              sprite -> copies(stage, sprite, videoFrame),
              screen -> one(screen, screen.x(), screen.y(), 0),
              box -> one(box, box.x(), box.y(), 0),
              placed -> {
                TileMap map = project.get(TileMap.class, placed.map());
                Rect whole = map.bounds(project.get(Tileset.class, map.tileset()));
                return one(
                    placed,
                    placed.scrollXAt(whole.width(), videoFrame),
                    placed.scrollYAt(whole.height(), videoFrame),
                    0);
              },
              number -> one(number, number.x(), number.y(), number.value())));
    }
    return new FrameState(videoFrame, poses);
  }

  private static List<Pose> one(Thing thing, int x, int y, int frame) {
    return List.of(new Pose(x, y, frame, false, false, !thing.role().hidden()));
  }

  /** A position wraps at 16 bits, as it does in hardware. */
  private static List<Pose> copies(StagedScene stage, PlacedSprite placed, long videoFrame) {
    Rect first = stage.bounds(placed, videoFrame);
    Sprite sprite = stage.project().get(Sprite.class, placed.sprite());
    int frame = placed.frameAt(sprite, videoFrame);
    return IntStream.range(0, placed.copies().count())
        .mapToObj(
            copy ->
                new Pose(
                    (short) (first.x() + placed.copies().offsetX(copy)),
                    (short) (first.y() + placed.copies().offsetY(copy)),
                    frame,
                    placed.look().flipH(),
                    placed.look().flipV(),
                    !placed.role().hidden(),
                    sprite.palette().swapNumber(placed.look().swap())))
        .toList();
  }
}
