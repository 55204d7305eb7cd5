package pixrom.video;

import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Mention;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Reference;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * A scene with the project that holds what it shows: all that a picture needs. {@link Staging}
 * makes one for a project that has no scene.
 */
public record StagedScene(Project project, Scene scene) {
  /** The monitor's picture of the first video frame. */
  public ScreenImage picture() {
    return capture(0, ColorDepth.FULL).picture();
  }

  /**
   * A video frame, counted from 0, as a monitor receives it from a board with these colour pins.
   */
  public VideoFrame capture(long videoFrame, ColorDepth depth) {
    return new Raster(this, videoFrame, Hardware.of(depth)).capture();
  }

  /** The screen pixels that a thing covers in a video frame. */
  public Rect bounds(Thing thing, long videoFrame) {
    return thing.match(
        sprite ->
            sprite.boundsAt(project.get(Sprite.class, sprite.sprite()), scene.mode(), videoFrame),
        this::bounds,
        PlacedBox::bounds,
        PlacedMap::bounds,
        number -> number.bounds(project));
  }

  private Rect bounds(PlacedScreen placed) {
    TextScreen screen = project.get(TextScreen.class, placed.screen());
    Font font = project.get(Font.class, screen.font());
    return new Rect(
        placed.x(),
        placed.y(),
        screen.columns() * font.width() * screen.scale(),
        screen.rows() * font.height() * screen.scale());
  }

  /**
   * The thing moved to the middle of the picture, or as near as positions reach. Half a pixel is
   * rounded left and up.
   */
  public Thing centred(Thing thing) {
    Rect bounds = bounds(thing, 0);
    return thing.movedTo(
        middle(scene.mode().width() - bounds.width()),
        middle(scene.mode().height() - bounds.height()));
  }

  private static int middle(int spare) {
    return Math.max(-Limits.MAX_POSITION, Math.floorDiv(spare, 2));
  }

  /** Whether anything moves or is animated, so that video frames can differ. */
  public boolean moves() {
    return scene.things().stream()
        .anyMatch(
            thing ->
                thing.match(
                    this::moves, screen -> false, box -> false, this::moves, number -> false));
  }

  private boolean moves(PlacedMap placed) {
    return placed.scroll().moves()
        || project
            .get(Tileset.class, project.get(TileMap.class, placed.map()).tileset())
            .isAnimated();
  }

  private boolean moves(PlacedSprite placed) {
    PlacedSprite.Motion motion = placed.motion();
    return motion.vx() != 0
        || motion.vy() != 0
        || (motion.playing() && project.get(Sprite.class, placed.sprite()).frameCount() > 1);
  }

  public StagedScene withScene(Scene newScene) {
    return new StagedScene(project, newScene);
  }

  /** The same picture, with the first sprite or screen that it shows under another name. */
  public StagedScene withFirstItemNamed(String name) {
    String old =
        scene.uses().stream()
            .map(Reference::name)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "the scene has no sprite or screen to name",
                        "Leave out " + Mention.of("name") + "."));
    Project whole = project.with(scene);
    if (!name.equals(old) && whole.find(name).isPresent()) {
      throw new InputException(
          "something else is already called \"" + name + "\"", "Choose another name.");
    }
    Project renamed = whole.renamed(old, name);
    return new StagedScene(renamed, renamed.get(Scene.class, scene.name()));
  }
}
