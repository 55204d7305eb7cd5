package pixrom.video;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pixrom.model.CounterOrigin;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Layer;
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

/** Small random modes and scenes, with empty porches and things over every edge among them. */
final class RandomScenes {
  private RandomScenes() {}

  static VideoMode mode(Random random) {
    return Modes.withTimings(1_000_000, axis(random), axis(random));
  }

  private static VideoMode.Axis axis(Random random) {
    int active = 2 + random.nextInt(40);
    int front = random.nextInt(3) * random.nextInt(30);
    int back = random.nextInt(3) * random.nextInt(30);
    return new VideoMode.Axis(
        active, front, 1 + random.nextInt(active + front + back - 1), back, random.nextBoolean());
  }

  static CounterOrigin origin(Random random) {
    return random.nextBoolean() ? CounterOrigin.SYNC : CounterOrigin.PICTURE;
  }

  static StagedScene stage(Random random) {
    Glyph glyph = Glyph.of("", 3, 5, (x, y) -> random.nextBoolean());
    Grid words =
        Grid.of(
            4,
            3,
            (x, y) -> new TextCell(random.nextInt(2), random.nextInt(8), random.nextInt(8)).word());
    Project project =
        Project.of(
            sprite(random),
            Font.of("font", 3, 5, Map.of(1, glyph)),
            new TextScreen("text", "font", 1 + random.nextInt(3), words));
    List<Thing> things = Stream.generate(() -> thing(random)).limit(random.nextInt(6)).toList();
    Rgb444 background = random.nextBoolean() ? Rgb444.BLACK : color(random);
    return new StagedScene(
        project, new Scene("scene", mode(random), origin(random), background, things));
  }

  private static Sprite sprite(Random random) {
    int width = 1 + random.nextInt(20);
    int height = 1 + random.nextInt(8);
    Supplier<Grid> cel =
        () ->
            Grid.of(width, height, (x, y) -> random.nextBoolean() ? Grid.CLEAR : random.nextInt(4));
    Supplier<Layer> layer =
        () -> new Layer("layer", random.nextInt(4) > 0, false, List.of(cel.get(), cel.get()));
    return new Sprite(
        "sprite",
        Palette.ofColors(Stream.generate(() -> color(random)).limit(4).toList()),
        Stream.generate(layer).limit(3).toList(),
        List.of(2, 3));
  }

  private static Thing thing(Random random) {
    int x = random.nextInt(-15, 35);
    int y = random.nextInt(-15, 35);
    return switch (random.nextInt(4)) {
      case 0 -> new PlacedBox(x, y, 1 + random.nextInt(30), 1 + random.nextInt(30), color(random));
      case 1 -> new PlacedScreen("text", x, y);
      default ->
          new PlacedSprite(
              "sprite",
              x,
              y,
              new PlacedSprite.Look(
                  1 + random.nextInt(3),
                  random.nextBoolean(),
                  random.nextBoolean(),
                  random.nextBoolean()),
              new PlacedSprite.Motion(
                  random.nextInt(2),
                  random.nextBoolean(),
                  random.nextInt(-2, 3),
                  random.nextInt(-2, 3)));
    };
  }

  private static Rgb444 color(Random random) {
    return new Rgb444(random.nextInt(0x1000));
  }
}
