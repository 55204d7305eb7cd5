package pixrom.format.code;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.model.CounterOrigin;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.PlacedSprite;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.video.Exercise;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.video.Staging;

/** The scene that a snippet's drawing lines follow, and the options that choose or change it. */
final class SnippetScene {
  static final Option<Optional<String>> SCENE =
      new Option.Text<>(
          "scene",
          "Scene",
          "The scene that the drawing lines follow. Default: the first that shows the sprite.",
          "NAME",
          "The first that shows it",
          Optional::of);
  private static final Option<Optional<VideoMode>> MODE =
      new Option.Text<>(
          "mode",
          "Video mode",
          "The mode of a snippet's drawing lines. Default: the scene's, else the board's, else 640x480.",
          "MODE",
          "The scene's or board's",
          List.of(Option.Suggestion.of("1024x600"), Option.Suggestion.of("640x480")),
          text -> Optional.of(Modes.named(text)));
  static final Option<Optional<Staging.Position>> AT =
      new Option.Text<>(
          "at",
          "Position x,y",
          "Where the sprite's top-left pixel is drawn, such as 511,299. Default: where the preview has it.",
          "X,Y",
          "As on the monitor",
          text -> Optional.of(Staging.Position.parse(text)));

  static final List<Option<?>> OPTIONS = List.of(SCENE, MODE, AT, ExportOptions.SCALE);

  private SnippetScene() {}

  /** A scene that shows one of the request's sprites, else the first of them alone on black. */
  static StagedScene of(ExportRequest request, Feedback feedback) {
    Options options = request.options();
    List<String> sprites = spriteNames(request);
    Optional<String> wanted = options.get(SCENE);
    for (Scene scene : request.project().all(Scene.class)) {
      if (wanted.orElse(scene.name()).equals(scene.name())) {
        List<Thing> things = scene.things();
        for (int i = 0; i < things.size(); i++) {
          if (things.get(i) instanceof PlacedSprite placed && sprites.contains(placed.sprite())) {
            Scene moved = scene.withThings(Lists.replaced(things, i, adjusted(placed, options)));
            return new StagedScene(
                request.project(), options.get(MODE).map(moved::withMode).orElse(moved));
          }
        }
      }
    }
    if (wanted.isPresent()) {
      throw new InputException(
          "no scene called \"" + wanted.get() + "\" shows \"" + sprites.get(0) + "\"",
          "Name one that does, or leave the scene out.");
    }
    return new Staging(
            Optional.of(sprites.get(0)),
            options.get(MODE),
            options.get(AT),
            OptionalInt.of(options.get(ExportOptions.SCALE)))
        .stage(request.project(), Modes.usualFor(request.project()), feedback);
  }

  /** The same for exercise 5.4's design, which has one board, one mode and one way of counting. */
  static StagedScene inExercise(ExportRequest request, Feedback feedback) {
    if (request.project().board().isPresent() && !Exercise.isFollowedBy(request.project())) {
      feedback.warn(
          "The design is for the ZedBoard, but the project is for another board. A board kit is a whole design for any.");
    }
    StagedScene stage =
        of(
            new ExportRequest(
                request.project().withBoard(Exercise.BOARD),
                request.items(),
                request.words(),
                request.fileName(),
                request.options()),
            feedback);
    Scene scene = stage.scene();
    VideoMode mode = Exercise.BOARD.mode();
    if (!scene.mode().equals(mode)) {
      feedback.warn(
          "The design is for %s, but the scene \"%s\" is for %s. Its sprites keep their x and y."
              .formatted(mode.name(), scene.name(), scene.mode().name()));
    }
    return stage.withScene(scene.withMode(mode).withOrigin(CounterOrigin.SYNC));
  }

  private static PlacedSprite adjusted(PlacedSprite placed, Options options) {
    PlacedSprite moved = options.get(AT).map(at -> placed.movedTo(at.x(), at.y())).orElse(placed);
    return options.has(ExportOptions.SCALE)
        ? moved.withLook(moved.look().withScale(options.get(ExportOptions.SCALE)))
        : moved;
  }

  private static List<String> spriteNames(ExportRequest request) {
    return request.items().stream().filter(Sprite.class::isInstance).map(Item::name).toList();
  }
}
