package pixrom.board.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pixrom.model.CounterOrigin;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.video.Staging;
import pixrom.workspace.InputFiles;

/** Scenes to make kits of. The random ones are in tiny modes, so that many frames run quickly. */
final class Stages {
  private static final List<String> NAMES =
      List.of(
          "signal",
          "2 birds",
          "größe",
          "Bird",
          "bird",
          "bird_x",
          "a\nb -- c",
          "box",
          "stage",
          "block",
          "head",
          "vga_top",
          "*/ synthesis translate_off",
          "nul",
          "pixel",
          "draw",
          "\"$[x]\\");

  private final Random random;
  private final List<String> names = new ArrayList<>(NAMES);
  private final List<Item> items = new ArrayList<>();

  private Stages(long seed) {
    random = new Random(seed * 7919);
    Collections.shuffle(names, random);
  }

  static StagedScene sample(String name) {
    Project project = InputFiles.project(Path.of("samples", name + ".pixrom"), Feedback.NONE);
    return Staging.DEFAULT.stage(project, Modes.VGA, Feedback.NONE);
  }

  /** A 40x24 mode. */
  static VideoMode tiny(long clockHz) {
    return Modes.withTimings(
        clockHz, new VideoMode.Axis(40, 2, 4, 3, false), new VideoMode.Axis(24, 2, 2, 1, true));
  }

  static StagedScene of(VideoMode mode, List<Item> items, Thing... things) {
    Scene scene =
        new Scene("scene", mode, CounterOrigin.PICTURE, new Rgb444(0x135), List.of(things));
    return new StagedScene(new Project(items, List.of()), scene);
  }

  /** A still sprite of noise in some colours. */
  static Sprite noise(int width, int height, int colors) {
    Random random = new Random(width);
    List<Rgb444> palette = random.ints(colors, 0, 4096).mapToObj(Rgb444::new).toList();
    return Sprite.of(
        "noise",
        Palette.ofColors(palette),
        Grid.of(width, height, (x, y) -> random.nextInt(colors)));
  }

  /** Sprites, rectangles and text of every kind, hanging over every edge. */
  static StagedScene random(long seed, long clockHz, int things) {
    return new Stages(seed).stage(clockHz, things);
  }

  private StagedScene stage(long clockHz, int count) {
    VideoMode mode = Modes.withTimings(clockHz, axis(between(30, 48)), axis(between(16, 28)));
    List<Sprite> sprites = Stream.generate(this::sprite).limit(4).toList();
    List<Thing> things = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int x = between(-12, mode.width() - 4);
      int y = between(-10, mode.height() - 4);
      if (i == 0 || i == 7) {
        things.add(new PlacedScreen(screen().name(), x - 8, y - 4));
      } else if (i % 4 == 2) {
        things.add(new PlacedBox(x, y, between(1, 24), between(1, 16), color()));
      } else {
        things.add(placed(sprites.get(random.nextInt(sprites.size())), x, y));
      }
    }
    Scene scene = new Scene(name(), mode, CounterOrigin.PICTURE, color(), things);
    return new StagedScene(new Project(items, List.of()), scene);
  }

  private VideoMode.Axis axis(int active) {
    return new VideoMode.Axis(
        active, between(0, 3), between(1, 4), between(0, 3), random.nextBoolean());
  }

  private PlacedSprite placed(Sprite sprite, int x, int y) {
    int scale = random.nextBoolean() ? 1 : between(2, 7);
    return new PlacedSprite(
        sprite.name(),
        x,
        y,
        new PlacedSprite.Look(scale, random.nextBoolean(), random.nextBoolean(), between(0, 3) > 0),
        new PlacedSprite.Motion(
            between(0, 3), between(0, 3) > 0, between(-9, 9), between(-1, 1) * between(1, 7)));
  }

  private Sprite sprite() {
    int width = between(1, 13);
    int height = between(1, 9);
    int colors = between(1, 9);
    int frames = between(1, 4);
    Supplier<Grid> cel =
        () ->
            Grid.of(
                width, height, (x, y) -> between(0, 4) == 0 ? Grid.CLEAR : random.nextInt(colors));
    return add(
        Sprite.animated(
            name(),
            Palette.ofColors(Stream.generate(this::color).limit(colors).toList()),
            Stream.generate(cel).limit(frames).toList(),
            random.ints(frames, 1, 4).boxed().toList()));
  }

  private TextScreen screen() {
    int width = between(1, 9);
    int height = between(1, 9);
    Map<Integer, Glyph> glyphs = new HashMap<>();
    for (int code = 0; code < Font.ROM_CODES; code += between(1, 2)) {
      glyphs.put(code, Glyph.of("", width, height, (x, y) -> random.nextBoolean()));
    }
    Font font = add(Font.of(name(), width, height, glyphs));
    Grid words = Grid.of(between(1, 9), between(1, 6), (x, y) -> between(0, TextCell.MAX_WORD));
    return add(new TextScreen(name(), font.name(), between(1, 3), words));
  }

  private <T extends Item> T add(T item) {
    items.add(item);
    return item;
  }

  private String name() {
    return names.remove(names.size() - 1);
  }

  private Rgb444 color() {
    return new Rgb444(random.nextInt(4096));
  }

  private int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }
}
