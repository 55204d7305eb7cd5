package pixrom.sim.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.model.Feedback;
import pixrom.model.Lists;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Thing;
import pixrom.video.ColorDepth;
import pixrom.video.Pins;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;

/** Compares one frame with the scene that it should show, and looks for why it does not. */
final class Comparison {
  private static final int MAX_SUSPECTED_THINGS = 4;
  private static final int DIFFERENT = 0xFF00FF;

  private final Screen screen;
  private final StagedScene stage;
  private final long videoFrame;
  private final ScreenImage right;
  private final int background;
  private Rect wrongArea = Rect.EMPTY;
  private long wrongPixels;
  private String firstWrong = "";

  Comparison(Screen screen, StagedScene stage, long videoFrame) {
    this.screen = screen;
    this.stage = stage;
    this.videoFrame = videoFrame;
    this.right = draw(stage.scene().things());
    this.background = Rgb444.widen(stage.scene().background().value());
    for (int y = 0; y < right.height(); y++) {
      for (int x = 0; x < right.width(); x++) {
        if (!screen.shows(x, y, right.rgb(x, y))) {
          countWrong(x, y);
        }
      }
    }
  }

  private void countWrong(int x, int y) {
    if (wrongPixels++ == 0) {
      firstWrong =
          "("
              + x
              + ", "
              + y
              + ") is "
              + Phrases.colour(screen.pinsAt(x, y) & Pins.RGB)
              + ", not "
              + Phrases.colour(right.rgb(x, y));
    }
    wrongArea = wrongArea.union(new Rect(x, y, 1, 1));
  }

  private ScreenImage draw(List<Thing> things) {
    return stage
        .withScene(stage.scene().withThings(things))
        .capture(videoFrame, ColorDepth.FULL)
        .picture();
  }

  long videoFrame() {
    return videoFrame;
  }

  boolean matches() {
    return wrongPixels == 0;
  }

  /** The expected picture, dimmed, with magenta wherever the design's differs. */
  ScreenImage difference() {
    return ScreenImage.of(
        right.width(),
        right.height(),
        (x, y) ->
            screen.shows(x, y, right.rgb(x, y)) ? right.rgb(x, y) >> 2 & 0x3F3F3F : DIFFERENT);
  }

  /** The faults that account for a difference: a shift, a known mistake, both, or neither. */
  List<Finding> explain(Feedback feedback) {
    Optional<Shift> whole = new Alignment(screen, right::rgb, background).find();
    if (whole.isPresent()) {
      return List.of(shifted("the picture", whole.get()));
    }
    for (Suspect suspect : suspects()) {
      feedback.progress(1);
      Optional<Shift> shift = new Alignment(screen, suspect.picture(), background).find();
      if (shift.isPresent()) {
        Finding differs = differs(suspect.explanation()).because(suspect.key());
        return shift.get().equals(Shift.NONE)
            ? List.of(differs)
            : List.of(differs, shifted("the picture", shift.get()));
      }
    }
    return List.of(
        suspectedThings()
            .flatMap(thing -> moved(thing).stream())
            .findFirst()
            .orElseGet(
                () ->
                    differs(
                        screen.showsAll((x, y) -> background, right.bounds(), Shift.NONE)
                            ? "only the background is drawn, so the test for being inside a sprite is probably never true, or its memory is empty"
                            : "no shift, mirroring, stride or swap of channels explains it. The difference picture shows where they are")));
  }

  private List<Suspect> suspects() {
    return Stream.concat(Suspect.ofChannels(right), suspectedThings().flatMap(this::suspects))
        .toList();
  }

  private Stream<Suspect> suspects(Thing thing) {
    return thing.match(
        sprite ->
            sprite.isArray()
                ? Stream.empty()
                : new SpriteSuspects(right, sprite, stage.bounds(sprite, videoFrame), background)
                    .all(),
        text -> Stream.empty(),
        box -> Stream.empty(),
        map -> Stream.empty(),
        number -> Stream.empty());
  }

  private Stream<Thing> suspectedThings() {
    return stage.scene().things().stream()
        .filter(
            thing ->
                !screen.showsAll(
                    right::rgb,
                    stage.bounds(thing, videoFrame).intersection(right.bounds()),
                    Shift.NONE))
        .sorted(
            Comparator.comparing(
                thing -> thing.match(sprite -> 0, text -> 1, box -> 1, map -> 1, number -> 1)))
        .limit(MAX_SUSPECTED_THINGS);
  }

  /** A thing that has moved alone leaves wrong pixels from where it was to where it is. */
  private Optional<Finding> moved(Thing thing) {
    List<Thing> things = stage.scene().things();
    int index = things.indexOf(thing);
    Rect ink = differing(right, draw(Lists.removed(things, index)));
    for (int dx : new int[] {wrongArea.x() - ink.x(), wrongArea.right() - ink.right(), 0}) {
      for (int dy : new int[] {wrongArea.y() - ink.y(), wrongArea.bottom() - ink.bottom(), 0}) {
        ScreenImage tried =
            draw(Lists.replaced(things, index, thing.movedTo(thing.x() + dx, thing.y() + dy)));
        if (screen.showsAll(tried::rgb, right.bounds(), Shift.NONE)) {
          String place = "the thing at (" + thing.x() + ", " + thing.y() + ")";
          String name =
              thing.match(
                  sprite -> "\"" + sprite.sprite() + "\"",
                  text -> place,
                  box -> place,
                  map -> place,
                  number -> place);
          return Optional.of(shifted(name, new Shift(dx, dy)));
        }
      }
    }
    return Optional.empty();
  }

  private static Rect differing(ScreenImage a, ScreenImage b) {
    Rect area = Rect.EMPTY;
    for (int y = 0; y < a.height(); y++) {
      for (int x = 0; x < a.width(); x++) {
        area = a.rgb(x, y) == b.rgb(x, y) ? area : area.union(new Rect(x, y, 1, 1));
      }
    }
    return area;
  }

  private static Finding shifted(String what, Shift shift) {
    String cause;
    if (shift.dy() == 0 && shift.dx() > 0 && shift.dx() <= 4) {
      cause =
          "the colour probably trails the syncs by a ROM's or a register's latency. Delay the syncs as much, or address the ROM earlier";
    } else if (Math.abs(shift.dx()) <= 1 && Math.abs(shift.dy()) <= 1) {
      cause =
          "a constant or a comparison is probably one off, as when H_START and V_START each subtract 1";
    } else {
      cause =
          "its position is wrong, or the counters are taken for x and y without subtracting the sync and back porch";
    }
    return Finding.of(
            Code.PICTURE_SHIFTED,
            "%s is %s of where it should be: %s",
            what,
            shift.describe(),
            cause)
        .with(shift);
  }

  private Finding differs(String cause) {
    return Finding.of(
        Code.PICTURE_DIFFERS,
        "the picture differs in %s, within %dx%d at (%d, %d); %s: %s",
        Phrases.count(wrongPixels, "pixel"),
        wrongArea.width(),
        wrongArea.height(),
        wrongArea.x(),
        wrongArea.y(),
        firstWrong,
        cause);
  }
}
