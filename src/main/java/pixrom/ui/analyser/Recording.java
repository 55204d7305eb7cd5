package pixrom.ui.analyser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import pixrom.model.CounterOrigin;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.sim.live.SignalTrace;
import pixrom.video.Beam;
import pixrom.video.Modes;
import pixrom.video.PinTrace;
import pixrom.video.Pins;
import pixrom.video.Region;
import pixrom.video.SyncTiming;
import pixrom.video.Units;
import pixrom.video.VideoFrame;

/**
 * Pins made ready for a {@link LogicAnalyser}: split into lanes, and with the means to measure
 * them. Making one reads every run, so do it off the UI thread.
 */
public final class Recording {
  private final PinTrace pins;
  private final OptionalDouble ticksPerSecond;
  private final Optional<VideoFrame> frame;
  private final CounterOrigin origin;
  private final List<Lane> lanes = new ArrayList<>();

  /** How a lane's values are drawn. */
  enum Style {
    /** High or low; a value is 0, 1 or {@link #UNDEFINED}. */
    LEVEL,
    /** A value is a {@link Region}'s ordinal. */
    REGION,
    /** A value is 24-bit RGB or {@link #UNDEFINED}. */
    COLOR,
    /** A value is a number that the lane's own {@code words} turn into text. */
    BUS
  }

  static final int UNDEFINED = -1;

  /**
   * One row of the analyser. Its runs hold its own values, so each run is an interval to measure.
   */
  record Lane(String name, Style style, PinTrace values, IntFunction<String> words) {
    Lane(String name, Style style, PinTrace values) {
      this(name, style, values, String::valueOf);
    }

    /** One of its values, as the start of a sentence. */
    String describe(int value) {
      if (value == UNDEFINED) {
        return name + " is undefined";
      }
      return switch (style) {
        case LEVEL -> name + (value == 1 ? " is high" : " is low");
        case REGION -> "the " + name + "'s " + Region.values()[value].words();
        case COLOR -> name + " is " + hex(value);
        case BUS -> name + " is " + words.apply(value);
      };
    }
  }

  /** A colour as three digits if it is a 12-bit one, else as six. */
  public static String hex(int rgb) {
    Rgb444 narrow = new Rgb444(Rounding.TRUNCATE.reduce(rgb));
    return Rgb444.widen(narrow.value()) == rgb
        ? narrow.hex()
        : String.format(Locale.ROOT, "%06X", rgb);
  }

  private Recording(
      PinTrace pins,
      OptionalDouble ticksPerSecond,
      Optional<VideoFrame> frame,
      CounterOrigin origin) {
    this.pins = pins;
    this.ticksPerSecond = ticksPerSecond;
    this.frame = frame;
    this.origin = origin;
    lanes.add(new Lane("hsync", Style.LEVEL, map(pins, state -> sync(state, Pins.HSYNC))));
    lanes.add(new Lane("vsync", Style.LEVEL, map(pins, state -> sync(state, Pins.VSYNC))));
    frame
        .map(this::regions)
        .ifPresent(
            regions -> {
              lanes.add(new Lane("visible", Style.LEVEL, map(regions, both -> both == 0 ? 1 : 0)));
              lanes.add(
                  new Lane(
                      "line", Style.REGION, map(regions, both -> both % Region.values().length)));
              lanes.add(
                  new Lane(
                      "frame", Style.REGION, map(regions, both -> both / Region.values().length)));
            });
    lanes.add(
        new Lane(
            "RGB",
            Style.COLOR,
            map(
                pins,
                state -> (state & Pins.UNDEFINED_COLOR) != 0 ? UNDEFINED : state & Pins.RGB)));
  }

  /** A frame that a monitor received, with counts as counters of this origin would have them. */
  public static Recording of(VideoFrame frame, CounterOrigin origin) {
    return new Recording(
        frame.trace(), frame.timing().ticksPerSecond(), Optional.of(frame), origin);
  }

  /** Pins in which a monitor found no frame. A tick is taken for a clock. */
  public static Recording of(PinTrace pins, OptionalDouble ticksPerSecond) {
    return new Recording(pins, ticksPerSecond, Optional.empty(), CounterOrigin.SYNC);
  }

  /** Adds a lane for each of a design's own signals, and returns this. */
  public Recording with(List<SignalTrace> signals) {
    for (SignalTrace signal : signals) {
      lanes.add(
          new Lane(
              signal.name(),
              signal.isLevel() ? Style.LEVEL : Style.BUS,
              signal.runs(),
              signal::write));
    }
    return this;
  }

  /** How many letters the longest name of a lane has. */
  int longestName() {
    return lanes.stream().mapToInt(lane -> lane.name().length()).max().orElse(0);
  }

  private static int sync(int state, int pin) {
    return (state & Pins.UNDEFINED_SYNC) != 0 ? UNDEFINED : Integer.signum(state & pin);
  }

  private static PinTrace map(PinTrace trace, IntUnaryOperator value) {
    PinTrace lane = new PinTrace(trace.start());
    for (int run = 0; run < trace.size(); run++) {
      lane.run(trace.end(run) - trace.start(run), value.applyAsInt(trace.pins(run)));
    }
    return lane;
  }

  /** The part of the frame and the part of the line at each tick, as two digits of one value. */
  private PinTrace regions(VideoFrame shown) {
    Rect area = shown.pictureArea();
    SyncTiming timing = shown.timing();
    int hsync = (int) Math.round(timing.hsyncTicks() / shown.ticksPerPixel());
    int vsync = (int) Math.round(timing.vsyncLines());
    PinTrace regions = new PinTrace(shown.tickAt(0, 0));
    for (int y = 0; y < shown.height(); y++) {
      int down = regionAt(y, vsync, area.y(), area.bottom()).ordinal() * Region.values().length;
      for (int end :
          new int[] {hsync, area.x(), Math.min(area.right(), shown.width()), shown.width()}) {
        long tick =
            end == shown.width() && y + 1 < shown.height()
                ? shown.tickAt(0, y + 1)
                : shown.tickAt(end, y);
        regions.run(
            tick - regions.end(),
            down + regionAt(end - 1, hsync, area.x(), area.right()).ordinal());
      }
    }
    return regions;
  }

  private static Region regionAt(int count, int syncEnd, int pictureStart, int pictureEnd) {
    if (count < pictureStart) {
      return count < syncEnd ? Region.SYNC : Region.BACK_PORCH;
    }
    return count < pictureEnd ? Region.PICTURE : Region.FRONT_PORCH;
  }

  List<Lane> lanes() {
    return lanes;
  }

  long start() {
    return pins.start();
  }

  long end() {
    return pins.end();
  }

  double ticksPerClock() {
    return frame.map(VideoFrame::ticksPerPixel).orElse(1.0);
  }

  /** The length of a line. Without a frame, that of 640x480 is as good a guess as any. */
  double lineTicks() {
    return frame.map(shown -> shown.timing().lineTicks()).orElse((long) Modes.VGA.h().total());
  }

  /** A tick at which a line begins, and so a clock too. */
  long firstLine() {
    return frame.map(shown -> shown.tickAt(0, 0)).orElse(start());
  }

  Optional<Beam> countsAt(long tick) {
    return frame.map(shown -> shown.countsAt(tick, origin));
  }

  Optional<Long> tickOf(Beam counts) {
    return frame.map(shown -> shown.tickOf(counts, origin));
  }

  /** A time in lines, if it is whole lines, or else in clocks. */
  String counts(long ticks) {
    double lines = ticks / lineTicks();
    boolean inLines = frame.isPresent() && lines > 1 && lines == Math.rint(lines);
    String count = Units.decimal(inLines ? lines : ticks / ticksPerClock(), 2);
    return count + (inLines ? " line" : " clock") + (count.equals("1") ? "" : "s");
  }

  /** A time in counts and, if the clock's rate is known, in microseconds. */
  String measure(long ticks) {
    return counts(ticks)
        + (ticksPerSecond.isPresent()
            ? " = " + Units.microseconds(ticks / ticksPerSecond.getAsDouble())
            : "");
  }

  /** What the monitor measured, in a line. */
  String summary() {
    return frame
        .map(VideoFrame::timing)
        .map(
            timing ->
                "Line " + measure(timing.lineTicks()) + ", frame " + measure(timing.frameTicks()))
        .orElse("No frame in " + measure(end() - start()));
  }
}
