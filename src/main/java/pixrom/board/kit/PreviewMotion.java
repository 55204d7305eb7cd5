package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import pixrom.model.Limits;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.Thing;

/** Drives, in {@code vga_top}, whatever no rules do, so that it moves as in the preview. */
final class PreviewMotion {
  private final Cast cast;
  private final WiringUnit unit;
  private final SceneWiring wiring;
  private final GameWiring game;
  private boolean moves;

  PreviewMotion(WiringUnit unit, SceneWiring wiring, GameWiring game) {
    this.game = game;
    this.cast = wiring.cast();
    this.unit = unit;
    this.wiring = wiring;
  }

  /** Whether anything so far needs {@code frame_done}. */
  boolean moves() {
    return moves;
  }

  void add(SceneWiring.Actor actor) {
    actor.ports().values().forEach(unit::signal);
    Thing thing = actor.part().thing();
    String what =
        thing.match(
            sprite -> "Where \"%s\" is.",
            screen -> "",
            box -> "",
            map -> "How \"%s\" is scrolled.",
            number -> "What \"%s\" shows.");
    unit.remark(
        what.formatted(thing.title())
            + (cast.isGame()
                ? " The rules leave these alone."
                : " Your game's logic can drive these instead, when frame_done is high."));
    actor
        .ports()
        .forEach(
            (control, port) ->
                thing.handle(
                    sprite -> addSprite(actor, sprite, control, port),
                    screen -> {},
                    box -> {},
                    map -> addScroll(map, control == Control.SCROLL_X, port),
                    number -> unit.assign(port, new Actual.Literal(Type.NUMBER, number.value()))));
  }

  private void addSprite(
      SceneWiring.Actor actor, PlacedSprite placed, Control control, Actual.Net port) {
    String name = actor.name();
    Sprite sprite = cast.project().get(Sprite.class, placed.sprite());
    Rect start = cast.stage().bounds(placed, 0);
    int first = placed.frameAt(sprite, 0);
    if (control == Control.X) {
      move(
          port,
          name + "_move_x",
          start.x(),
          placed.motion().vx(),
          cast.mode().width() - start.width());
    } else if (control == Control.Y) {
      move(
          port,
          name + "_move_y",
          start.y(),
          placed.motion().vy(),
          cast.mode().height() - start.height());
    } else if (control == Control.SWAP) {
      unit.assign(
          port, new Actual.Literal(Type.FRAME, sprite.palette().swapNumber(placed.look().swap())));
    } else if (cast.isRuled(actor.part(), Control.ANIMATION)) {
      playing(
              eachFrame(KitCatalogue.ANIMATE_TAGS, name + "_animate"),
              sprite,
              first,
              placed.motion().playing())
          .in("animation", game.held(Control.ANIMATION.portOf(actor.part())))
          .out("frame", port);
    } else if (placed.motion().playing()) {
      eachFrame(KitCatalogue.ANIMATE, name + "_animate")
          .generic("FRAMES", sprite.frameCount())
          .generic("FIRST", first)
          .generic("DURATIONS", Actual.table(sprite.durations()))
          .out("frame", port);
    } else {
      unit.assign(port, new Actual.Literal(Type.FRAME, first));
    }
  }

  /** Gives a module the steps of the preview's animation, and then those of each tag. */
  private static Instance playing(Instance module, Sprite sprite, int first, boolean plays) {
    List<Integer> frames = new ArrayList<>();
    List<Integer> followers = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    BiConsumer<List<Integer>, Boolean> add =
        (pass, loops) -> {
          int start = frames.size();
          starts.add(start);
          frames.addAll(pass);
          IntStream.range(start + 1, frames.size()).forEach(followers::add);
          followers.add(loops ? start : frames.size() - 1);
        };
    add.accept(
        IntStream.range(0, plays ? sprite.frameCount() : 1)
            .mapToObj(step -> (first + step) % sprite.frameCount())
            .toList(),
        true);
    sprite.tags().forEach(tag -> add.accept(tag.frames(), tag.loops()));
    return module
        .generic("ANIMATIONS", starts.size())
        .generic("STEPS", frames.size())
        .generic("STARTS", Actual.table(starts))
        .generic("FRAMES", Actual.table(frames))
        .generic("DURATIONS", Actual.table(frames.stream().map(sprite.durations()::get).toList()))
        .generic("FOLLOWERS", Actual.table(followers));
  }

  private void move(Actual.Net position, String label, int start, int speed, int limit) {
    if (speed == 0) {
      unit.assign(position, Actual.coordinate(start));
      return;
    }
    // A huge sprite's wall lies beyond what 16 bits hold; any wall left of every start acts alike.
    int wall = Math.max(limit, -Limits.MAX_POSITION);
    eachFrame(KitCatalogue.BOUNCE, label)
        .generic("START", Actual.coordinate(start))
        .generic("SPEED", Actual.coordinate(speed))
        .generic("LIMIT", Actual.coordinate(wall))
        .out("position", position);
  }

  private void addScroll(PlacedMap placed, boolean across, Actual.Net port) {
    Rect whole = cast.map(placed).bounds(cast.tiles(placed));
    int size = across ? whole.width() : whole.height();
    int start = across ? placed.scrollXAt(size, 0) : placed.scrollYAt(size, 0);
    int speed =
        Math.floorMod(
            across ? placed.scroll().vx() : placed.scroll().vy(), size * PlacedMap.Scroll.STEPS);
    if (speed == 0) {
      unit.assign(port, Actual.coordinate(start));
      return;
    }
    eachFrame(KitCatalogue.DRIFT, wiring.name(port.name() + "_drift"))
        .generic("SIZE", size)
        .generic("START", start)
        .generic("SPEED", speed)
        .out("position", port);
  }

  private Instance eachFrame(KitModule module, String label) {
    moves = true;
    return unit.add(module, label).in(Nets.CLK, Nets.FRAME_DONE);
  }
}
