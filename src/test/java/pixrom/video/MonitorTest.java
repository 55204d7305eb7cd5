package pixrom.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.CounterOrigin;
import pixrom.model.PlacedBox;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.model.VideoMode.Axis;

/** The monitor on signals that it has not been told about. */
class MonitorTest {
  private static final Thing DOT = new PlacedBox(100, 50, 1, 1, Rgb444.WHITE);

  private final List<VideoFrame> frames = new ArrayList<>();
  private final Monitor monitor = new Monitor(OptionalDouble.empty(), List.of(), frames::add);

  static List<VideoMode> modes() {
    return Modes.ALL;
  }

  @ParameterizedTest
  @MethodSource("modes")
  void recognisesABlackScreenFromItsCountsAlone(VideoMode mode) {
    for (int ticksPerPixel : new int[] {1, 2, 4, 39_722}) {
      frames.clear();
      Monitor fresh = new Monitor(OptionalDouble.empty(), List.of(), frames::add);

      play(
          Stages.of(mode, Rgb444.BLACK, Project.EMPTY),
          3,
          (ticks, pins) -> fresh.run(ticks * ticksPerPixel, pins));

      assertThat(frames.get(0).mode()).contains(mode);
      assertThat(frames.get(0).ticksPerPixel()).isEqualTo(ticksPerPixel);
    }
  }

  /** Two frames and a bit of syncs alone, with lines and pulses of these lengths. */
  private VideoFrame syncs(double megahertz, int line, int hsync, int lines, int vsync) {
    Monitor timed =
        new Monitor(
            megahertz == 0 ? OptionalDouble.empty() : OptionalDouble.of(megahertz * 1e6),
            List.of(),
            frames::add);
    for (int y = 0; y < 2 * lines + 10; y++) {
      boolean idle = y % lines >= vsync;
      timed.run(hsync, Pins.of(false, idle, 0));
      timed.run(line - hsync, Pins.of(true, idle, 0));
    }
    return frames.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "48, 1525, 183, 800",
    "0, 1525, 183, 800",
    "24, 762, 92, 800",
    "50, 1589, 191, 800",
    "25, 801, 96, 801",
    "25, 794, 96, 794",
    "50, 1602, 192, 801",
    "50, 1598, 192, 799",
    "48, 1602, 192, 801"
  })
  void aLineIsCountedWhereAPixelIsWholeClocksAndTimedOtherwise(
      double megahertz, int line, int hsync, int width) {
    VideoFrame frame = syncs(megahertz, line, hsync, 525, 2);

    assertThat(frame.mode()).contains(Modes.VGA);
    assertThat(frame.width()).isEqualTo(width);
  }

  @ParameterizedTest
  @CsvSource({"934, 6", "932, 3"})
  void knowsBothTimingsOfAWideScreen(int lines, int vsync) {
    VideoMode mode = syncs(106.5, 1904, 152, lines, vsync).mode().orElseThrow();

    assertThat(mode.name()).isEqualTo("1440x900@60");
    assertThat(mode.v().total()).isEqualTo(lines);
  }

  @Test
  void locksWhateverThePolarity() {
    play(dotIn(Modes.VGA), 2, (ticks, pins) -> monitor.run(ticks, pins ^ Pins.HSYNC ^ Pins.VSYNC));

    assertThat(frames.get(0).timing())
        .extracting(SyncTiming::hsyncPositive, SyncTiming::vsyncPositive)
        .containsOnly(true);
    assertThat(frames.get(0).picture()).isEqualTo(dotIn(Modes.VGA).picture());
  }

  @ParameterizedTest
  @CsvSource({
    "17, 96, 10, 1",
    "17, 96, 11, 4",
    "16, 95, 9, 4",
    "48, 96, 10, 2",
    "17, 96, 10, 40000",
    "66, 96, 10, 4",
    "240, 96, 10, 1",
    "16, 96, 509, 2",
    "16, 48, 10, 2"
  })
  void measuresFaultyTimingAndStillShowsThePicture(
      int front, int sync, int frontLines, int ticksPerPixel) {
    VideoMode faulty =
        Modes.withTimings(
            25_000_000,
            new Axis(640, front, sync, 144 - sync, false),
            new Axis(480, frontLines, 2, 33, false));

    play(dotIn(faulty), 2, (ticks, pins) -> monitor.run(ticks * ticksPerPixel, pins));

    VideoFrame frame = frames.get(0);
    assertThat(frame.mode()).contains(Modes.VGA);
    assertThat(frame.width()).isEqualTo(784 + front);
    assertThat(frame.height()).isEqualTo(515 + frontLines);
    assertThat(frame.timing().hsyncTicks()).isEqualTo((long) sync * ticksPerPixel);
    assertThat(frame.picture()).isEqualTo(dotIn(Modes.VGA).picture());
  }

  @Test
  void followsAPixelThatIsNoWholeNumberOfTicks() {
    long[] clock = {0};

    play(
        dotIn(Modes.VGA),
        2,
        (ticks, pins) -> {
          long before = Math.round(clock[0] * 100 / 25.175);
          clock[0] += ticks;
          monitor.run(Math.round(clock[0] * 100 / 25.175) - before, pins);
        });

    assertThat(frames.get(0).width()).isEqualTo(800);
    assertThat(frames.get(0).picture()).isEqualTo(dotIn(Modes.VGA).picture());
  }

  @Test
  void takesWhatIsLitForThePictureOfAnUnknownMode() {
    VideoMode tiny =
        Modes.withTimings(1_000_000, new Axis(32, 3, 4, 6, true), new Axis(20, 1, 2, 3, false));
    StagedScene stage =
        Stages.of(tiny, Rgb444.WHITE, Project.EMPTY, new PlacedBox(5, 5, 1, 1, Rgb444.BLACK));

    play(stage, 2, (ticks, pins) -> monitor.run(3 * ticks, pins));

    assertThat(frames.get(0).mode()).isEmpty();
    assertThat(frames.get(0).picture()).isEqualTo(stage.picture());
  }

  @Test
  void isNotFooledByAReset() {
    monitor.run(1, Pins.UNDEFINED_SYNC | Pins.UNDEFINED_COLOR);
    monitor.run(1, Pins.HSYNC | Pins.VSYNC);
    monitor.run(500, 0);

    play(dotIn(Modes.VGA), 4, monitor);

    assertThat(frames)
        .hasSize(3)
        .allSatisfy(
            frame -> {
              assertThat(frame.height()).isEqualTo(525);
              assertThat(
                      Stages.ticksWhere(frame.trace(), pins -> (pins & Pins.UNDEFINED_COLOR) != 0))
                  .isZero();
            });
  }

  @Test
  void keepsUndefinedColourApartFromBlack() {
    play(
        dotIn(Modes.VGA),
        2,
        (ticks, pins) ->
            monitor.run(
                ticks, (pins & Pins.RGB) == 0 ? pins : pins & ~Pins.RGB | Pins.UNDEFINED_COLOR));

    assertThat(frames.get(0).pinsAt(144 + 100, 35 + 50) & Pins.UNDEFINED_COLOR).isNotZero();
    assertThat(frames.get(0).pinsAt(144 + 101, 35 + 50) & Pins.UNDEFINED_COLOR).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {Pins.HSYNC, Pins.VSYNC})
  void makesNoFrameWithADeadSync(int dead) {
    play(dotIn(Modes.VGA), 4, (ticks, pins) -> monitor.run(ticks, pins | dead));

    assertThat(frames).isEmpty();
    assertThat(dead == Pins.HSYNC ? monitor.hsyncEdges() : monitor.vsyncEdges()).isZero();
    assertThat(dead == Pins.HSYNC ? monitor.vsyncEdges() : monitor.hsyncEdges()).isPositive();
  }

  @Test
  void aCounterThatNeverWrapsMakesAFrameOfModestSize() {
    for (int line = 0; line < 3 * 525; line++) {
      int vsync = line % 525 < 2 ? Pins.VSYNC : 0;
      monitor.run(96, vsync | Pins.HSYNC);
      monitor.run((1L << 32) - 96, vsync);
    }

    assertThat(frames.get(0).timing().lineTicks()).isEqualTo(1L << 32);
    assertThat(frames.get(0).width()).isLessThanOrEqualTo(4096);
  }

  @Test
  void makesWholePicturesOfNoise() {
    Random random = new Random(9);
    for (int run = 0; run < 20_000; run++) {
      int vsync = run / (5 + run / 400) % 7 == 0 ? Pins.VSYNC : 0;
      monitor.run(random.nextInt(9), random.nextInt(1 << 28) & ~Pins.VSYNC | vsync);
    }

    assertThat(frames)
        .isNotEmpty()
        .allSatisfy(
            frame -> {
              assertThat(frame.fullPicture(CounterOrigin.PICTURE).bounds())
                  .isEqualTo(new Rect(0, 0, frame.width(), frame.height()));
              assertThat(frame.picture().width()).isEqualTo(frame.pictureArea().width());
            });
  }

  private static StagedScene dotIn(VideoMode mode) {
    return Stages.of(mode, Rgb444.BLACK, Project.EMPTY, DOT);
  }

  private static void play(StagedScene stage, int frames, PinSink sink) {
    for (int frame = 0; frame < frames; frame++) {
      new Raster(stage, frame, Hardware.IDEAL).drive(sink);
    }
  }
}
