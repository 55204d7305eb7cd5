package pixrom.board.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.model.InputException;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.model.VideoMode;
import pixrom.video.LineBudget;
import pixrom.video.StagedScene;

/**
 * All that a kit draws, from back to front. A game's kit has every scene of the project, and draws
 * with one module a thing that is the same in several.
 *
 * @param scenes the first is the one that shows at power-up; all are in its mode
 * @param rules present for a game
 */
record Cast(Project project, List<Scene> scenes, List<Part> parts, Optional<Rules> rules) {
  // What takes place between pictures needs this much time.
  private static final int LINES_BEFORE_PICTURE = 3;
  private static final int BLANK_LINES = 5;
  private static final int PIXELS_A_LINE = 32;

  /** The longest side of a map, in pixels, that a 16-bit scroll reaches. */
  private static final int MAX_MAP_PIXELS = 32_768;

  static Cast of(StagedScene stage, Optional<Rules> rules) {
    Scene first = stage.scene();
    List<Scene> scenes = new ArrayList<>(List.of(first));
    if (rules.isPresent()) {
      stage.project().all(Scene.class).stream()
          .filter(other -> !other.name().equals(first.name()))
          .forEach(other -> scenes.add(other.withMode(first.mode())));
    }
    List<Part> parts = new ArrayList<>();
    for (int number = 0; number < scenes.size(); number++) {
      merge(parts, scenes.get(number).things(), number);
    }
    parts.removeIf(part -> rules.isEmpty() && part.thing().role().hidden());
    if (parts.isEmpty()) {
      // Otherwise the drawing would read none of its inputs, and a simulator never runs a Lucid
      // always block that reads nothing.
      parts.add(
          new Part(
              new PlacedBox(0, 0, first.mode().width(), first.mode().height(), first.background()),
              "box",
              Set.of(0)));
    }
    return new Cast(stage.project(), scenes, parts, rules);
  }

  /**
   * Adds a scene's things in their order, reusing each part that is the same and is in its turn.
   */
  private static void merge(List<Part> parts, List<Thing> things, int scene) {
    List<String> names = namesOf(things);
    int next = 0;
    for (int i = 0; i < things.size(); i++) {
      int same = next;
      while (same < parts.size()
          && !(parts.get(same).name().equals(names.get(i))
              && parts.get(same).thing().equals(things.get(i)))) {
        same++;
      }
      Set<Integer> scenes = new HashSet<>(Set.of(scene));
      if (same < parts.size()) {
        scenes.addAll(parts.remove(same).scenes());
        next = same;
      }
      parts.add(next++, new Part(things.get(i), names.get(i), scenes));
    }
  }

  /**
   * Lucid's rules are the strictest, so they serve every language. Given names are served first.
   */
  private static List<String> namesOf(List<Thing> things) {
    Names names = new Names(Language.LUCID).reserve(GamePorts.RESERVED);
    String[] claimed = new String[things.size()];
    IntStream.range(0, things.size())
        .boxed()
        .sorted(Comparator.comparing(i -> things.get(i).role().name().isBlank()))
        .forEachOrdered(i -> claimed[i] = names.claim(things.get(i).title()));
    return List.of(claimed);
  }

  /** A sentence for each name that several things of a scene want, if the rules use it. */
  List<String> doubtfulNames() {
    Map<String, String> doubts = new LinkedHashMap<>();
    for (Scene scene : scenes) {
      List<Thing> things = scene.things();
      List<String> names = namesOf(things);
      Map<String, List<String>> rivals = new LinkedHashMap<>();
      for (int i = 0; i < things.size(); i++) {
        // A name that was given is served first, wherever its thing stands.
        String wanted =
            Part.spell(things.get(i).title()) + " " + things.get(i).role().name().isBlank();
        rivals.computeIfAbsent(wanted, any -> new ArrayList<>()).add(names.get(i));
      }
      rivals.values().stream()
          .filter(alike -> alike.size() > 1 && alike.stream().anyMatch(this::isDriven))
          .forEach(
              alike ->
                  doubts.putIfAbsent(
                      alike.get(0),
                      "In \"%s\", the rules know %s only by their order, from the back. Give each a name, or reordering will mix them up."
                          .formatted(scene.name(), String.join(" and ", alike))));
    }
    return List.copyOf(doubts.values());
  }

  private boolean isDriven(String name) {
    return Arrays.stream(Control.values()).anyMatch(control -> hasPort(name + control.suffix()));
  }

  /** The scene that shows at power-up. */
  StagedScene stage() {
    return new StagedScene(project, scenes.get(0));
  }

  VideoMode mode() {
    return scenes.get(0).mode();
  }

  boolean isGame() {
    return rules.isPresent();
  }

  /** Whether a game's rules have a port of this name. */
  boolean hasPort(String name) {
    return rules.isPresent() && rules.get().has(name);
  }

  boolean isRuled(Part part, Control control) {
    return hasPort(control.portOf(part));
  }

  /** Whether the rules change a map's or a text screen's cells. */
  boolean isWritten(Part part) {
    return isRuled(part, Control.WRITE);
  }

  /** Whether any thing may show one of a sprite's palette swaps. */
  boolean isSwapped(PlacedSprite placed) {
    return !project.get(Sprite.class, placed.sprite()).palette().swaps().isEmpty()
        && parts.stream()
            .anyMatch(
                part ->
                    part.thing() instanceof PlacedSprite other
                        && other.sprite().equals(placed.sprite())
                        && (!other.look().swap().isEmpty() || isRuled(part, Control.SWAP)));
  }

  TileMap map(PlacedMap placed) {
    return project.get(TileMap.class, placed.map());
  }

  Tileset tiles(PlacedMap placed) {
    return project.get(Tileset.class, map(placed).tileset());
  }

  /** Refuses what the fixed modules cannot draw. */
  void check() {
    boolean needsTime = isGame();
    for (Part part : parts) {
      needsTime |=
          part.thing()
              .match(
                  this::checkSprite, screen -> false, box -> false, this::checkMap, number -> true);
    }
    VideoMode.Axis v = mode().v();
    if (needsTime
        && (v.sync() + v.back() < LINES_BEFORE_PICTURE
            || v.total() - v.active() < BLANK_LINES
            || mode().h().total() < PIXELS_A_LINE)) {
      throw new InputException(
          "the mode has too little blanking for maps, arrays, numbers, palette swaps and games",
          "Give it lines of %s pixels or more, and at least %s blank lines, %s of them in the sync pulse and back porch."
              .formatted(PIXELS_A_LINE, BLANK_LINES, LINES_BEFORE_PICTURE));
    }
  }

  private boolean checkSprite(PlacedSprite placed) {
    if (placed.isArray() && LineBudget.perLine(stage(), placed) == 0) {
      throw new InputException(
          "a line is too short to draw even one copy of \"" + placed.title() + "\"",
          "Make it smaller or the copies fewer, or place each copy as a sprite of its own.");
    }
    return placed.isArray() || isSwapped(placed);
  }

  private boolean checkMap(PlacedMap placed) {
    Rect whole = map(placed).bounds(tiles(placed));
    if (Math.max(whole.width(), whole.height()) > MAX_MAP_PIXELS) {
      throw new InputException(
          "the map \"%s\" is %sx%s pixels, and a kit scrolls up to %s"
              .formatted(placed.map(), whole.width(), whole.height(), MAX_MAP_PIXELS),
          "Use fewer cells, or smaller tiles at a larger scale.");
    }
    return true;
  }
}
