package pixrom.board.kit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import pixrom.format.Content;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.model.AnimationTag;
import pixrom.model.Grid;
import pixrom.model.MapCell;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.video.LineBudget;

/** Names for a game's sizes, scenes, tiles and flags, so that its rules follow its art. */
final class GameConstants {
  static final String NAME = "constants";

  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:constant|localparam|const) (\\w+)");

  private record Constant(String section, int value) {}

  private final Cast cast;
  private final Map<String, Constant> constants = new LinkedHashMap<>();
  private String section = "The picture.";

  GameConstants(Cast cast) {
    this.cast = cast;
    add("screen width", cast.mode().width());
    add("screen height", cast.mode().height());
    section = "The scenes.";
    for (int number = 0; number < cast.scenes().size(); number++) {
      add("scene " + cast.scenes().get(number).name(), number);
    }
    section = "What a map's cell may hold: no tile, or a tile plus any of the flips.";
    add("no tile", Grid.CLEAR);
    add("cell flip h", MapCell.FLIP_H);
    add("cell flip v", MapCell.FLIP_V);
    add("cell flip d", MapCell.FLIP_D);
    cast.parts().stream()
        .sorted(Comparator.comparing(part -> part.scenes().iterator().next()))
        .forEachOrdered(this::add);
    cast.project().all(Tileset.class).forEach(this::add);
  }

  private void add(Part part) {
    String name = part.name();
    Thing thing = part.thing();
    section =
        "\"" + thing.title() + "\". Sizes are in the picture's pixels, but a map's are in its own.";
    add(name + " start x", thing.x());
    add(name + " start y", thing.y());
    thing.handle(
        sprite -> addSprite(name, sprite),
        screen -> {
          TextScreen text = cast.project().get(TextScreen.class, screen.screen());
          addSize(name, cast.stage().bounds(screen, 0));
          add(name + " columns", text.columns());
          add(name + " rows", text.rows());
        },
        box -> addSize(name, box.bounds()),
        map -> addMap(name, map),
        number -> addSize(name, number.bounds(cast.project())));
  }

  private void addSprite(String name, PlacedSprite placed) {
    Sprite sprite = cast.project().get(Sprite.class, placed.sprite());
    addSize(name, cast.stage().bounds(placed.withCopies(PlacedSprite.Copies.ONE), 0));
    add(name + " scale", placed.look().scale());
    add(name + " frames", sprite.frameCount());
    add(name + " copies", placed.copies().count());
    add(name + " per line", placed.isArray() ? LineBudget.perLine(cast.stage(), placed) : 1);
    add(name + " swaps", sprite.palette().swaps().size() + 1);
    Names swaps = new Names(Language.LUCID);
    for (String swap : sprite.palette().swaps()) {
      add(swaps.claimConstant(name + " swap " + swap), sprite.palette().swapNumber(swap));
    }
    for (int number = 0; number < sprite.tags().size(); number++) {
      AnimationTag tag = sprite.tags().get(number);
      add(name + " animation " + tag.name(), number + 1);
      add(name + " " + tag.name() + " first", tag.first());
      add(name + " " + tag.name() + " last", tag.last());
    }
  }

  private void addMap(String name, PlacedMap placed) {
    TileMap map = cast.map(placed);
    addSize(name, map.bounds(cast.tiles(placed)));
    add(name + " scale", placed.scale());
    add(name + " columns", map.columns());
    add(name + " rows", map.rows());
  }

  private void addSize(String name, Rect bounds) {
    add(name + " width", bounds.width());
    add(name + " height", bounds.height());
  }

  private void add(Tileset tiles) {
    section = "The tileset \"" + tiles.name() + "\": its tiles, and the bit of each flag.";
    add(tiles.name() + " tile width", tiles.tileWidth());
    add(tiles.name() + " tile height", tiles.tileHeight());
    for (int tile = 0; tile < tiles.size(); tile++) {
      add(tiles.name() + " " + tiles.nameOf(tile), tile);
    }
    for (int flag = 0; flag < tiles.flags().size(); flag++) {
      add(tiles.name() + " flag " + tiles.flags().get(flag), flag);
    }
  }

  /** Of two things with one name, in different scenes, the first is described. */
  private void add(String words, int value) {
    constants.putIfAbsent(
        Names.spell(words).toUpperCase(Locale.ROOT), new Constant(section, value));
  }

  boolean has(String name) {
    return constants.containsKey(name);
  }

  /** Whether the rules give a name a value of their own. */
  boolean isTheRulesOwn(String name) {
    return cast.rules().filter(rules -> rules.defines(name)).isPresent();
  }

  /** The names in a file that was written from constants. */
  static List<String> namesIn(String code) {
    return DECLARATION.matcher(code).results().map(each -> each.group(1)).toList();
  }

  Content source(Dialect dialect) {
    return Content.of(
        Syntax.of(dialect.language()),
        code ->
            dialect.write(
                code.comment(
                    "The game's art in numbers. pixrom writes this file anew with each kit."),
                this));
  }

  /** Writes each constant, with a comment before each section. */
  void write(CodeWriter code, BiFunction<String, Integer, String> declaration) {
    String last = "";
    for (Map.Entry<String, Constant> entry : constants.entrySet()) {
      if (!entry.getValue().section().equals(last)) {
        last = entry.getValue().section();
        code.line().comment(last);
      }
      code.line(declaration.apply(entry.getKey(), entry.getValue().value()));
    }
  }
}
