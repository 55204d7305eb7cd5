package pixrom.board.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.model.AnimationTag;
import pixrom.model.CounterOrigin;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Inks;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedNumber;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Reference;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.ThingRole;
import pixrom.model.Tileset;
import pixrom.model.VideoMode;
import pixrom.testing.TileArt;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/**
 * Random scenes of maps, arrays, numbers and the rest, in modes so small that many frames run
 * quickly.
 */
final class GameStages {
  private static final List<String> SWAPS = List.of(Palette.NO_SWAP, "red", "blue");

  private final Random random;
  private final List<Item> items = new ArrayList<>();
  private final VideoMode mode;
  private final Inks inks;

  GameStages(long seed, long clockHz) {
    random = new Random(seed * 104_729);
    inks =
        seed % 3 == 2
            ? Inks.PLAIN
            : Inks.own(Stream.generate(this::color).limit(Inks.OWN_COUNT).toList());
    mode =
        Modes.withTimings(
            clockHz,
            new VideoMode.Axis(
                between(32, 48), between(0, 3), between(1, 4), between(0, 9), random.nextBoolean()),
            new VideoMode.Axis(
                between(16, 26),
                between(0, 2),
                between(2, 3),
                between(3, 4),
                random.nextBoolean()));
  }

  /** Some maps over each other, with one of everything else among them. */
  StagedScene stage() {
    List<Thing> things =
        new ArrayList<>(
            List.of(
                map("level"),
                map("hills"),
                array("enemy"),
                sprite("hero"),
                number("score"),
                text("notice"),
                box("wall"),
                box("ghost").withRole(new ThingRole("ghost", "solid", true))));
    Collections.shuffle(things, random);
    Scene scene = new Scene("play", mode, CounterOrigin.SYNC, color(), things);
    return new StagedScene(new Project(items, List.of()).with(scene), scene);
  }

  private PlacedMap map(String name) {
    int width = between(1, 7);
    Tileset tiles =
        TileArt.random(random, width, random.nextBoolean() ? width : between(1, 6), between(1, 9))
            .withName(name + " tiles");
    int count = tiles.size();
    Supplier<Tileset.Step> step = () -> new Tileset.Step(random.nextInt(count), between(1, 3));
    tiles =
        add(
            tiles.withFlags(
                List.of("solid", "Deadly"),
                Stream.generate(
                        () ->
                            new Tileset.Tile(
                                "",
                                between(0, 3),
                                Stream.generate(step)
                                    .limit(between(0, 2) == 0 ? between(1, 3) : 0)
                                    .toList()))
                    .limit(count)
                    .toList()));
    add(TileArt.random(random, tiles, between(1, 11), between(1, 7)).withName(name));
    return new PlacedMap(
        name,
        between(-30, 12),
        between(-20, 6),
        between(35, 70),
        between(24, 50),
        between(1, 3),
        new PlacedMap.Scroll(
            between(-999, 999),
            between(-999, 999),
            between(-300, 300),
            between(-1, 1) * between(1, 40)));
  }

  private PlacedSprite sprite(String name) {
    AnimationTag.Direction direction = AnimationTag.Direction.values()[between(0, 3)];
    add(
        drawing(name, between(2, 7), between(2, 6), 3)
            .withTags(
                List.of(
                    new AnimationTag("walk", 0, 2, direction, true),
                    new AnimationTag("fall", 1, 2, direction, false))));
    return placed(name);
  }

  private PlacedSprite placed(String name) {
    return new PlacedSprite(
        name,
        x(),
        y(),
        new PlacedSprite.Look(
            between(1, 2), random.nextBoolean(), random.nextBoolean(), between(0, 3) > 0),
        new PlacedSprite.Motion(
            between(0, 2), random.nextBoolean(), between(-5, 5), between(-3, 3)));
  }

  /**
   * The stage with palette swaps on its hero and its enemies, and two more things that show the
   * hero. Its blanking has room for two or three of them to take turns at one ROM.
   */
  StagedScene withSwaps(StagedScene stage) {
    Project project = stage.project();
    for (String name : List.of("hero", "enemy")) {
      Sprite sprite = project.get(Sprite.class, name);
      List<Swatch> entries =
          sprite.palette().swatches().stream()
              .map(entry -> entry.withColorIn("red", color()).withColorIn("blue", color()))
              .toList();
      project =
          project.with(
              sprite.withPalette(new Palette("", entries, SWAPS.subList(1, SWAPS.size()))));
    }
    Scene scene = stage.scene().mapSprites(placed -> placed.withSwap(SWAPS.get(between(0, 2))));
    List<Thing> things = new ArrayList<>(scene.things());
    for (String name : List.of("twin", "rival")) {
      things.add(
          between(0, things.size()),
          placed("hero")
              .withSwap(SWAPS.get(between(1, 2)))
              .withRole(ThingRole.NONE.withName(name)));
    }
    VideoMode.Axis h = mode.h();
    int back = between(2, 3) * project.get(Sprite.class, "hero").width() + 6 - h.sync();
    scene =
        scene
            .withThings(things)
            .withMode(
                Modes.withTimings(
                    mode.clockHz(),
                    new VideoMode.Axis(h.active(), h.front(), h.sync(), back, h.positive()),
                    mode.v()));
    return new StagedScene(project.with(scene), scene);
  }

  /** An array alone, with time on a line for three to five of its copies. */
  StagedScene crowd(int copies) {
    PlacedSprite enemy = sprite("enemy").withCopies(new PlacedSprite.Copies(copies, 4, 9, 7));
    Project project = new Project(items, List.of());
    int width = project.get(Sprite.class, "enemy").width() * enemy.look().scale();
    VideoMode.Axis h = mode.h();
    int back = Math.max(0, 3 * copies + 1 + between(3, 5) * (width + 5) - h.total() + h.back());
    Scene scene =
        new Scene(
            "play",
            Modes.withTimings(
                mode.clockHz(),
                new VideoMode.Axis(h.active(), h.front(), h.sync(), back, h.positive()),
                mode.v()),
            CounterOrigin.SYNC,
            color(),
            List.of(enemy));
    return new StagedScene(project.with(scene), scene);
  }

  private PlacedSprite array(String name) {
    return sprite(name)
        .withCopies(
            new PlacedSprite.Copies(between(2, 4), between(1, 4), between(0, 12), between(0, 7)));
  }

  private PlacedNumber number(String name) {
    add(drawing("digits", between(1, 4), between(1, 4), 10));
    return new PlacedNumber(
        new Reference(Item.Kind.SPRITE, "digits"),
        x(),
        y(),
        random.nextInt(1 << between(1, 16)),
        new PlacedNumber.Style(between(1, 5), random.nextBoolean(), between(1, 3), color()),
        ThingRole.NONE.withName(name));
  }

  private PlacedScreen text(String name) {
    Map<Integer, Glyph> glyphs = new HashMap<>();
    IntStream.range(0, Font.ROM_CODES)
        .forEach(code -> glyphs.put(code, Glyph.of("", 3, 2, (x, y) -> random.nextBoolean())));
    add(Font.of("font", 3, 2, glyphs));
    add(
        new TextScreen(
            name,
            "font",
            between(1, 2),
            Grid.of(between(1, 4), between(1, 3), (x, y) -> between(0, inks.maxWord())),
            inks));
    return new PlacedScreen(name, x(), y()).withTransparent(random.nextBoolean());
  }

  private PlacedBox box(String name) {
    return new PlacedBox(
        x(), y(), between(1, 12), between(1, 9), color(), new ThingRole(name, "solid", false));
  }

  private Sprite drawing(String name, int width, int height, int frames) {
    Supplier<Grid> cel =
        () -> Grid.of(width, height, (x, y) -> between(0, 2) == 0 ? Grid.CLEAR : random.nextInt(5));
    return Sprite.animated(
        name,
        Palette.ofColors(Stream.generate(this::color).limit(5).toList()),
        Stream.generate(cel).limit(frames).toList(),
        random.ints(frames, 1, 3).boxed().toList());
  }

  private <T extends Item> T add(T item) {
    items.add(item);
    return item;
  }

  int x() {
    return between(-6, mode.width() - 3);
  }

  int y() {
    return between(-5, mode.height() - 2);
  }

  Rgb444 color() {
    return new Rgb444(random.nextInt(4096));
  }

  int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }
}
