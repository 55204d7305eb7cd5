package pixrom.video;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pixrom.model.Font;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedNumber;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;

/** Makes the logic that draws each thing of a scene in one state. */
final class Drawers {
  private record Colored(String sprite, int swap) {}

  private final StagedScene stage;
  private final Project project;
  private final Hardware hardware;
  private final Map<Colored, SpriteRom> roms = new HashMap<>();

  private Drawers(StagedScene stage, Hardware hardware) {
    this.stage = stage;
    this.project = stage.project();
    this.hardware = hardware;
  }

  /** A drawer for each thing that is visible, from back to front. */
  static List<Drawer> of(StagedScene stage, FrameState state, Hardware hardware) {
    Drawers maker = new Drawers(stage, hardware);
    List<Thing> things = stage.scene().things();
    List<Drawer> drawers = new ArrayList<>();
    for (int i = 0; i < things.size(); i++) {
      List<Pose> poses = state.poses().get(i).stream().filter(Pose::visible).toList();
      if (!poses.isEmpty()) {
        drawers.add(maker.drawer(things.get(i), poses, state.videoFrame()));
      }
    }
    return drawers;
  }

  private Drawer drawer(Thing thing, List<Pose> poses, long videoFrame) {
    Pose pose = poses.get(0);
    return thing.match(
        sprite -> sprite(sprite, poses),
        placed -> {
          TextScreen screen = project.get(TextScreen.class, placed.screen());
          return new ScreenDrawer(
              screen,
              project.get(Font.class, screen.font()),
              boundsAt(placed, pose),
              placed.transparent(),
              hardware);
        },
        box -> new BoxDrawer(boundsAt(box, pose), hardware.depth().shown(box.color())),
        map ->
            new MapDrawer(
                map.withScroll(new PlacedMap.Scroll(pose.x(), pose.y(), 0, 0)),
                project,
                videoFrame,
                hardware),
        number -> number(number, pose));
  }

  private Rect boundsAt(Thing thing, Pose pose) {
    Rect size = stage.bounds(thing, 0);
    return new Rect(pose.x(), pose.y(), size.width(), size.height());
  }

  private Drawer sprite(PlacedSprite placed, List<Pose> poses) {
    List<SpriteDrawer> copies =
        poses.stream()
            .map(
                pose ->
                    copy(
                        rom(placed, pose),
                        pose,
                        placed.look().scale(),
                        placed.look().transparent()))
            .toList();
    return placed.isArray()
        ? new CopiesDrawer(copies, LineBudget.perLine(stage, placed))
        : copies.get(0);
  }

  private SpriteRom rom(PlacedSprite placed, Pose pose) {
    return roms.computeIfAbsent(
        new Colored(placed.sprite(), pose.swap()),
        key -> {
          Sprite sprite = project.get(Sprite.class, key.sprite());
          return new SpriteRom(sprite.in(sprite.palette().swapName(key.swap())), hardware);
        });
  }

  private Drawer number(PlacedNumber number, Pose pose) {
    SpriteRom rom = new SpriteRom(number.digitSprite(project), hardware);
    int scale = number.style().scale();
    List<SpriteDrawer> digits = new ArrayList<>();
    for (int place = 0; place < number.style().places(); place++) {
      int x = pose.x() + place * rom.sprite().width() * scale;
      number
          .digitAt(pose.frame(), place)
          .ifPresent(
              digit ->
                  digits.add(
                      copy(rom, new Pose(x, pose.y(), digit, false, false, true), scale, true)));
    }
    return new CopiesDrawer(digits, digits.size());
  }

  private static SpriteDrawer copy(SpriteRom rom, Pose pose, int scale, boolean transparent) {
    return new SpriteDrawer(
        rom,
        pose.frame(),
        new PlacedSprite.Look(scale, pose.flipH(), pose.flipV(), transparent),
        new Rect(pose.x(), pose.y(), rom.sprite().width() * scale, rom.sprite().height() * scale));
  }
}
