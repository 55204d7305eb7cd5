package pixrom.video;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Parameter;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.model.VideoMode;

/**
 * The rule that gives any project a picture: its first scene or, without one, its first sprite,
 * map, text screen or font, in the middle of a black screen. A map fills the screen and repeats,
 * and the {@link Exercise} has its own place for a small sprite.
 *
 * @param item the name of what to show instead
 * @param mode replaces the scene's mode
 * @param at where to put something that is not a scene
 * @param scale how much to enlarge something that is not a scene
 * @param scroll the pixel of a map that is at the top left, where the map is not in a scene
 */
public record Staging(
    Optional<String> item,
    Optional<VideoMode> mode,
    Optional<Position> at,
    OptionalInt scale,
    Optional<Position> scroll) {
  /** How many glyphs wide and high a font's chart is. */
  public static final int CHART_SIDE = 16;

  /** The rule with nothing overridden. */
  public static final Staging DEFAULT =
      new Staging(Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty());

  /** A rule that does not scroll. */
  public Staging(
      Optional<String> item, Optional<VideoMode> mode, Optional<Position> at, OptionalInt scale) {
    this(item, mode, at, scale, Optional.empty());
  }

  /** A pixel of the picture, counted from its top-left corner. */
  public record Position(int x, int y) {
    private static final Pattern TEXT = Pattern.compile("([-+]?\\d{1,9})\\s*,\\s*([-+]?\\d{1,9})");

    /** Reads a position as it is typed: {@code 511,299}. */
    public static Position parse(String text) {
      Matcher numbers = TEXT.matcher(text.strip());
      if (!numbers.matches()) {
        throw new InputException(
            "\"" + text + "\" is not a position", "Give two whole numbers, as in 511,299.");
      }
      return new Position(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
    }
  }

  /** The rule for showing the item of this name. */
  public static Staging of(String item) {
    return new Staging(Optional.of(item), Optional.empty(), Optional.empty(), OptionalInt.empty());
  }

  /**
   * Applies the rule. The result's project may have gained a screen, to show a font on.
   *
   * @param usualMode the mode where neither this rule nor a scene gives one
   */
  public StagedScene stage(Project project, VideoMode usualMode, Feedback feedback) {
    VideoMode chosen = mode.orElse(usualMode);
    Item shown = choose(project);
    if (scroll.isPresent() && project.find(TileMap.class, shown.name()).isEmpty()) {
      feedback.warn(
          Parameter.SCROLL
              + " was not used, because \""
              + shown.name()
              + "\" is not a map. Name one with "
              + Parameter.ITEM
              + ".");
    }
    return shown.match(
        sprite ->
            place(
                emptyStage(project, sprite, chosen),
                new PlacedSprite(sprite.name(), 0, 0)
                    .withLook(PlacedSprite.Look.PLAIN.withScale(scale.orElse(1))),
                feedback),
        font ->
            placeScreen(emptyStage(project, font, chosen), chart(project, font, chosen), feedback),
        screen -> placeScreen(emptyStage(project, screen, chosen), enlarged(screen), feedback),
        scene -> stageScene(project, scene, feedback),
        palette -> {
          throw new IllegalStateException("a palette is never chosen");
        },
        tiles -> placeChart(emptyStage(project, tiles, chosen), tiles, feedback),
        map -> place(emptyStage(project, map, chosen), filling(map, chosen), feedback));
  }

  /**
   * The mode to show the item in first: its scene's or the usual one, unless that would crop a
   * picture that has no scene.
   */
  public VideoMode firstMode(Project project, VideoMode usualMode, List<VideoMode> offered) {
    StagedScene staged = stage(project, usualMode, Feedback.NONE);
    return choose(project) instanceof Scene scene
        ? scene.mode()
        : Modes.holding(staged.bounds(staged.scene().things().get(0), 0), usualMode, offered);
  }

  private PlacedMap filling(TileMap map, VideoMode chosen) {
    Position corner = scroll.orElse(new Position(0, 0));
    return PlacedMap.filling(map.name(), chosen)
        .withScale(scale.orElse(1))
        .withScroll(new PlacedMap.Scroll(corner.x(), corner.y(), 0, 0));
  }

  /** Shows each tile once. */
  private StagedScene placeChart(StagedScene empty, Tileset tiles, Feedback feedback) {
    TileMap chart = TileMap.chartOf(empty.project().freeName(tiles.name() + " chart"), tiles);
    Rect whole = chart.bounds(tiles);
    int times = scale.orElse(1);
    return place(
        new StagedScene(empty.project().with(chart), empty.scene()),
        new PlacedMap(
            chart.name(),
            0,
            0,
            Math.min(Limits.MAX_POSITION, whole.width() * times),
            Math.min(Limits.MAX_POSITION, whole.height() * times),
            times,
            PlacedMap.Scroll.STILL),
        feedback);
  }

  private StagedScene stageScene(Project project, Scene scene, Feedback feedback) {
    if (at.isPresent() || scale.isPresent()) {
      feedback.warn(
          Parameter.AT
              + " and "
              + Parameter.SCALE
              + " were not used, because the scene \""
              + scene.name()
              + "\" places its own things. Name a sprite with "
              + Parameter.ITEM
              + " to place it yourself.");
    }
    StagedScene staged = new StagedScene(project, mode.map(scene::withMode).orElse(scene));
    if (!staged.scene().equals(scene)) {
      warnOfUnseen(staged, feedback);
    }
    LineBudget.warnings(staged).forEach(feedback::warn);
    return staged;
  }

  /** A black picture to show an item on. */
  private StagedScene emptyStage(Project project, Item shown, VideoMode chosen) {
    scale.ifPresent(times -> Limits.checkRange("the scale", times, 1, Limits.MAX_SCALE));
    return new StagedScene(
        project,
        new Scene(
            project.freeName(shown.name() + " scene"),
            chosen,
            Modes.usualOrigin(chosen),
            Rgb444.BLACK,
            List.of()));
  }

  private StagedScene placeScreen(StagedScene empty, TextScreen screen, Feedback feedback) {
    return place(
        new StagedScene(empty.project().with(screen), empty.scene()),
        new PlacedScreen(screen.name(), 0, 0),
        feedback);
  }

  /** Where an item stands in the order of the rule. */
  private static int rank(Item item) {
    return switch (item.kind()) {
      case SCENE -> 0;
      case SPRITE -> 1;
      case MAP -> 2;
      case SCREEN -> 3;
      case FONT -> 4;
      case TILESET -> 5;
      case PALETTE -> Integer.MAX_VALUE;
    };
  }

  /**
   * What a design in some mode is held to. That is {@link #stage}, except for a sprite or screen
   * that stands in a scene and is given no place or scale here: it is expected alone, as that scene
   * has it. Of several scenes, the first of the design's size counts, or else the first.
   */
  public StagedScene expect(Project project, VideoMode designMode) {
    String name = choose(project).name();
    VideoMode wanted = mode.orElse(designMode);
    List<Scene> holding =
        project.all(Scene.class).stream()
            .map(
                scene ->
                    scene.withThings(
                        scene.things().stream().filter(thing -> thing.shows(name)).toList()))
            .filter(scene -> !scene.things().isEmpty())
            .toList();
    if (holding.isEmpty() || at.isPresent() || scale.isPresent() || scroll.isPresent()) {
      return stage(project, designMode, Feedback.NONE);
    }
    Scene scene =
        holding.stream()
            .filter(
                each ->
                    each.mode().width() == wanted.width()
                        && each.mode().height() == wanted.height())
            .findFirst()
            .orElse(holding.get(0));
    return new StagedScene(project, mode.map(scene::withMode).orElse(scene));
  }

  private Item choose(Project project) {
    List<Item> showable =
        project.items().stream()
            .filter(each -> each.kind().isShowable())
            .sorted(Comparator.comparingInt(Staging::rank))
            .toList();
    if (showable.isEmpty()) {
      throw new InputException(
          "there is nothing to put on a monitor",
          "Give a file that holds a scene, sprite, screen or font.");
    }
    String name = item.orElse(showable.get(0).name());
    return showable.stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "no scene, sprite, screen or font is called \"" + name + "\"",
                    showable.stream()
                        .map(each -> "\"" + each.name() + "\"")
                        .collect(Collectors.joining(", ", "Choose one of ", "."))));
  }

  private StagedScene place(StagedScene empty, Thing thing, Feedback feedback) {
    Thing placed =
        at.or(() -> asInExercise(empty, thing))
            .map(position -> thing.movedTo(position.x(), position.y()))
            .orElseGet(() -> empty.centred(thing));
    if (at.isEmpty() && Math.min(placed.x(), placed.y()) == -Limits.MAX_POSITION) {
      feedback.warn(
          "It is too large to centre, so it is placed at " + placed.x() + "," + placed.y() + ".");
    }
    StagedScene staged = empty.withScene(empty.scene().withThings(List.of(placed)));
    warnOfUnseen(staged, feedback);
    return staged;
  }

  private static Optional<Position> asInExercise(StagedScene empty, Thing thing) {
    boolean applies =
        Exercise.isFollowedBy(empty.project())
            && empty.scene().mode().equals(Exercise.BOARD.mode())
            && thing instanceof PlacedSprite
            && Exercise.suits(empty.bounds(thing, 0));
    return applies ? Optional.of(Exercise.CORNER) : Optional.empty();
  }

  /** A mode or a position that hides a whole thing is more likely a slip than a wish. */
  private static void warnOfUnseen(StagedScene staged, Feedback feedback) {
    VideoMode shown = staged.scene().mode();
    Rect picture = new Rect(0, 0, shown.width(), shown.height());
    long unseen =
        staged.scene().things().stream()
            .filter(thing -> staged.bounds(thing, 0).intersection(picture).isEmpty())
            .count();
    if (unseen > 0) {
      feedback.warn(
          "The %sx%s picture leaves out %s that would be placed beyond its edges."
              .formatted(shown.width(), shown.height(), Units.count(unseen, "thing")));
    }
  }

  private TextScreen enlarged(TextScreen screen) {
    return new TextScreen(
        screen.name(),
        screen.font(),
        screen.scale() * scale.orElse(1),
        screen.words(),
        screen.inks());
  }

  /** A screen of a font's 256 codes in rows of 16, white on black, as large as fits. */
  private TextScreen chart(Project project, Font font, VideoMode chosen) {
    int fitting =
        Math.min(chosen.width() / font.width(), chosen.height() / font.height()) / CHART_SIDE;
    return new TextScreen(
        project.freeName(font.name() + " chart"),
        font.name(),
        scale.orElse(Math.max(1, Math.min(Limits.MAX_SCALE, fitting))),
        Grid.of(
            CHART_SIDE,
            CHART_SIDE,
            (column, row) -> new TextCell(row * CHART_SIDE + column, 7, 0).word()));
  }
}
