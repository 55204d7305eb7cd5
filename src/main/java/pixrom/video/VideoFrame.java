package pixrom.video;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import pixrom.model.CounterOrigin;
import pixrom.model.Rect;
import pixrom.model.VideoMode;

/**
 * One frame as a {@link Monitor} received it.
 *
 * <p>Its coordinates count pixels from the start of hsync and lines from the start of vsync, and so
 * cover the blanking too.
 */
public final class VideoFrame {
  /** The widest that a line of no known mode is sampled. */
  private static final int MAX_WIDTH = 4096;

  private static final double MAX_CLOCK_ERROR = 0.05;

  private final Scan scan;
  private final Optional<Lock> lock;
  private final double ticksPerPixel;
  private final int width;
  private final int height;
  private final long[] lineStarts;
  private final int[] pins;
  private final boolean briefColour;

  VideoFrame(Scan scan, List<VideoMode> presets) {
    this.scan = scan;
    SyncTiming timing = scan.timing();
    long grain = scan.grain();
    lock = Lock.find(timing, grain, presets);
    ticksPerPixel =
        lock.map(Lock::ticksPerPixel)
            .orElse(Math.max(grain, (double) timing.lineTicks() / MAX_WIDTH));
    width = (int) Math.round(timing.lineTicks() / ticksPerPixel);
    height = timing.lines();
    double middle =
        mode()
            .map(VideoMode::h)
            .map(h -> h.sync() + h.back() + h.active() / 2.0)
            .orElse(width / 2.0);
    lineStarts = scan.lineStarts(middle * ticksPerPixel);
    pins = new int[width * height];
    sample(0.5);
    OptionalDouble phase = scan.phaseOfColour(ticksPerPixel);
    briefColour = phase.isPresent() && litArea().isEmpty();
    if (briefColour) {
      sample(phase.orElseThrow());
    }
  }

  private void sample(double phase) {
    for (int y = 0; y < lineStarts.length; y++) {
      scan.sample(lineStarts[y], ticksPerPixel, phase, pins, y * width, width);
    }
  }

  /**
   * Whether the colour is off again in the middle of every pixel. The pixels are then read where it
   * is on, as a monitor does that adjusts its phase.
   */
  public boolean hasBriefColour() {
    return briefColour;
  }

  /** What the syncs did, in ticks. */
  public SyncTiming timing() {
    return scan.timing();
  }

  /**
   * The frame's pins, with a line or so from before it. Ticks count from the start of the signal.
   */
  public PinTrace trace() {
    return scan.trace();
  }

  /** The tick at which this frame's vsync pulse began. */
  public long startTick() {
    return scan.start();
  }

  /** The preset that the signal was taken for, though its timing may be somewhat off. */
  public Optional<VideoMode> mode() {
    return lock.map(Lock::mode);
  }

  /** How long a pixel lasts. With no mode it is a guess: the step in which the pins change. */
  public double ticksPerPixel() {
    return ticksPerPixel;
  }

  /** The pixel clock, if the ticks' rate is known. */
  public OptionalDouble pixelHz() {
    return timing().rateOf(ticksPerPixel);
  }

  /**
   * Whether the lines come so much too fast or slowly for the mode that a monitor would give up.
   */
  public boolean isOutOfRange() {
    return mode()
        .filter(
            mode ->
                Math.abs(timing().lineHz().orElse(mode.lineHz()) / mode.lineHz() - 1)
                    > MAX_CLOCK_ERROR)
        .isPresent();
  }

  /** The measured pixels in a line, blanking included. */
  public int width() {
    return width;
  }

  /** The measured lines in the frame, blanking included. */
  public int height() {
    return height;
  }

  /** The {@link Pins} in the middle of a pixel. */
  public int pinsAt(int x, int y) {
    return pins[y * width + x];
  }

  /** The tick at which a pixel begins. */
  public long tickAt(int x, int y) {
    return lineStarts[Math.min(y, lineStarts.length - 1)] + Math.round(x * ticksPerPixel);
  }

  /**
   * Where the picture is: after the mode's back porches, so that black borders are kept. With no
   * mode it is what is lit, which is all that a real monitor's auto-adjust has to go by.
   */
  public Rect pictureArea() {
    if (lock.isEmpty()) {
      Rect lit = litArea();
      return lit.isEmpty() ? new Rect(0, 0, width, height) : lit;
    }
    VideoMode mode = lock.get().mode();
    return new Rect(
        CounterOrigin.SYNC.pictureStart(mode.h()),
        CounterOrigin.SYNC.pictureStart(mode.v()),
        mode.width(),
        mode.height());
  }

  /** The smallest rectangle that holds every pixel that is not black. */
  public Rect litArea() {
    Rect lit = Rect.EMPTY;
    for (int y = 0; y < height; y++) {
      int left = 0;
      int right = width;
      while (left < right && (pinsAt(left, y) & Pins.RGB) == 0) {
        left++;
      }
      while (left < right && (pinsAt(right - 1, y) & Pins.RGB) == 0) {
        right--;
      }
      lit = left < right ? lit.union(new Rect(left, y, right - left, 1)) : lit;
    }
    return lit;
  }

  /** What the colour pins carried in the picture area. */
  public ScreenImage picture() {
    return picture(pictureArea());
  }

  /** What the colour pins carried in any area. Outside the frame it is black. */
  public ScreenImage picture(Rect area) {
    return ScreenImage.of(
        area.width(), area.height(), (x, y) -> colorAt(area.x() + x, area.y() + y));
  }

  private int colorAt(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height ? pinsAt(x, y) & Pins.RGB : 0;
  }

  /**
   * The picture on the glass. A monitor takes each line's back porch for black, so colour left on
   * there is subtracted from the line.
   */
  public ScreenImage clampedPicture() {
    Rect area = pictureArea();
    int porch = area.x() - mode().map(mode -> mode.h().back() / 2).orElse(0) - 1;
    return ScreenImage.of(
        area.width(),
        area.height(),
        (x, y) -> minus(colorAt(area.x() + x, area.y() + y), colorAt(porch, area.y() + y)));
  }

  private static int minus(int color, int black) {
    int left = 0;
    for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
      int channel = 0xFF << shift;
      left |= Math.max(0, (color & channel) - (black & channel));
    }
    return left;
  }

  /**
   * The whole frame, with pixel (hcount, vcount) where counters with this origin have it. Blanking
   * that is black, as it should be, is shaded by {@link Shade}.
   */
  public ScreenImage fullPicture(CounterOrigin origin) {
    Rect area = pictureArea();
    int first = firstPixel(origin);
    return ScreenImage.of(
        width, height, (x, y) -> shaded((first + y * width + x) % pins.length, area));
  }

  /** The tick at which counters with this origin reach these counts. */
  public long tickOf(Beam counts, CounterOrigin origin) {
    int index = (firstPixel(origin) + counts.vcount() * width + counts.hcount()) % pins.length;
    return tickAt(index % width, index / width);
  }

  /** What counters with this origin hold at a tick of the frame. */
  public Beam countsAt(long tick, CounterOrigin origin) {
    int found = Arrays.binarySearch(lineStarts, tick);
    int y = found >= 0 ? found : Math.max(0, -found - 2);
    int x = (int) Math.floor((tick - lineStarts[y]) / ticksPerPixel);
    int index = Math.floorMod(y * width + x - firstPixel(origin), pins.length);
    return new Beam(0, index % width, index / width);
  }

  /** How many pixels into the frame it is that both counters are zero. */
  private int firstPixel(CounterOrigin origin) {
    Rect area = pictureArea();
    return origin == CounterOrigin.SYNC ? 0 : area.y() * width + area.x();
  }

  private int shaded(int index, Rect area) {
    int state = pins[index];
    if ((state & Pins.RGB) != 0 || area.contains(index % width, index / width)) {
      return state & Pins.RGB;
    }
    return Shade.of(
            ((state & Pins.HSYNC) != 0) == timing().hsyncPositive(),
            ((state & Pins.VSYNC) != 0) == timing().vsyncPositive())
        .rgb();
  }
}
