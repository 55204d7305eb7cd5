package pixrom.board.kit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Thing;

/**
 * Builds {@code vga_scene}, the drawing module: a chain from the background to the front thing, in
 * which each link draws over the colour of the one before.
 */
final class SceneUnit {
  static final String NAME = "vga_scene";

  private final Cast cast;
  private final WiringUnit unit;
  private final SceneWiring wiring;
  private final DrawingChain chain;
  private final ThingLinks things;
  private final MapLinks maps;
  private final Collisions collisions;
  private final List<SceneWiring.Actor> actors = new ArrayList<>();

  SceneUnit(Cast cast, GamePorts ports, Storage storage, Dialect dialect) {
    this.cast = cast;
    unit =
        new WiringUnit(
            NAME,
            "Draws \""
                + cast.scenes().stream().map(Scene::name).collect(Collectors.joining("\", \""))
                + "\", from back to front.",
            cast.isGame()
                ? "pixrom writes this file anew with each kit."
                : "Each sprite's position is a port: drive it from your game's logic.");
    unit.input(Nets.CLK, "");
    unit.input(Nets.TICK, "high once a pixel");
    unit.input(Nets.X, "the beam; the picture starts at (0, 0)");
    unit.input(Nets.Y, "");
    wiring = new SceneWiring(cast, dialect.language(), unit);
    chain = new DrawingChain(unit, background(), wiring::stem);
    SceneMemories memories = new SceneMemories(wiring, storage, dialect);
    things = new ThingLinks(wiring, chain, storage, memories);
    maps = new MapLinks(wiring, chain, storage, memories, ports.probes());
    collisions = new Collisions(wiring, ports.meetings());
    cast.parts().forEach(this::add);
    memories.finish();
    things.finish();
    collisions.finish();
    chain.finish();
  }

  WiringUnit unit() {
    return unit;
  }

  SceneWiring wiring() {
    return wiring;
  }

  /** Pixels from a beam position to its colour. */
  int latency() {
    return chain.latency();
  }

  /** The parts that have ports for the preview's motion. */
  List<SceneWiring.Actor> actors() {
    return actors.stream().filter(actor -> !actor.ports().isEmpty()).toList();
  }

  private Actual background() {
    List<Scene> scenes = cast.scenes();
    Rgb444 first = scenes.get(0).background();
    List<WiringUnit.Case> others =
        IntStream.range(1, cast.hasPort(GamePorts.SCENE) ? scenes.size() : 1)
            .filter(number -> !scenes.get(number).background().equals(first))
            .mapToObj(
                number -> wiring.whileScene(number, Actual.color(scenes.get(number).background())))
            .toList();
    if (others.isEmpty()) {
      return Actual.color(first);
    }
    Actual.Net background = wiring.signal("background", Type.COLOR);
    unit.select(background, others, Actual.color(first));
    return background;
  }

  private void add(Part part) {
    Thing thing = part.thing();
    chain.prepareFor(
        thing.match(
            sprite -> sprite.isArray() ? KitCatalogue.DRAW_SPRITES : KitCatalogue.DRAW_SPRITE,
            screen -> KitCatalogue.DRAW_TEXT,
            box -> KitCatalogue.DRAW_BOX,
            map -> KitCatalogue.DRAW_MAP,
            number -> KitCatalogue.DRAW_VALUE));
    SceneWiring.Actor actor =
        new SceneWiring.Actor(wiring.stem(thing.title()), part, new EnumMap<>(Control.class));
    actors.add(actor);
    // An array must go on wiping its buffers.
    chain.tickWith(part.isArray() ? Nets.TICK : wiring.tickDuring(part.scenes()));
    Drawn drawn =
        thing.match(
            sprite -> things.sprite(actor, sprite),
            screen -> things.text(actor, screen),
            box -> things.box(actor, box),
            map -> maps.map(actor, map),
            number -> things.number(actor, number));
    // Each copy of an array is hidden or not by itself.
    Actual visible =
        part.isArray()
            ? Actual.bit(true)
            : wiring.command(part, Control.VISIBLE, Actual.bit(!thing.role().hidden()));
    Actual shown = wiring.both(wiring.onShow(part.scenes()), visible, actor.name() + "_shown");
    if (!shown.equals(Actual.bit(true))) {
      chain.onlyWhere(
          drawn.link(),
          wiring.testable(shown, actor.name() + "_shown"),
          wiring.name(actor.name() + "_if_shown"));
    }
    collisions.add(actor, drawn, shown);
  }
}
