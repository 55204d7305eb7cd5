package pixrom.sim.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import pixrom.model.Feedback;
import pixrom.model.Limits;
import pixrom.model.Rect;
import pixrom.model.VideoMode;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.WireSink;
import pixrom.video.Modes;
import pixrom.video.Monitor;
import pixrom.video.PinTrace;
import pixrom.video.Pins;
import pixrom.video.VideoFrame;

/** Plugs a cable into a {@link Monitor}, and collects frames until it has enough or gives up. */
public final class Capture implements WireSink {
  /** The most pixels, blanking included, that the frames of one check may hold. */
  private static final long MAX_PIXELS = 1L << 26;

  private static final int KEPT_RUNS = 1 << 16;

  /** Fewer changes than these can come from a reset, and do not show that a sync is running. */
  private static final int STRAY_EDGES = 4;

  private static final int MAX_EDGES_A_FRAME = 2 * 2200;
  private static final int MAX_CLOCKS_AN_EDGE = 20_000;

  /** How long to wait for the syncs to start. */
  public enum Patience {
    /** A few lines: enough to tell whether the inputs let the design run. */
    GLANCE(30_000),
    /** Longer than the usual power-on delays. */
    FULL(2_500_000),
    /** For a fast simulator: longer than a delay of a tenth of a second at 100 MHz. */
    LONG(12_000_000),
    /** For a file, which ends by itself. */
    ENDLESS(Long.MAX_VALUE);

    private final long ticks;

    Patience(long ticks) {
      this.ticks = ticks;
    }
  }

  /**
   * What to watch for.
   *
   * @param customModes modes for the monitor to know beside the standard ones
   */
  public record Plan(
      Cable cable, OptionalDouble ticksPerSecond, List<VideoMode> customModes, Wanted wanted) {
    public int frames() {
      return wanted.frames();
    }
  }

  /**
   * Which frames to keep.
   *
   * @param skip how many to let pass first
   * @param blank how many more to let pass while they show nothing, as a design starts up
   * @param anyColor whether a frame of any one colour shows nothing, and not only a black one
   */
  public record Wanted(int skip, int blank, boolean anyColor, int frames) {
    /** For a run that is watched as it goes. */
    public static final Wanted NONE = new Wanted(Integer.MAX_VALUE, 0, false, 1);
  }

  private final Plan plan;
  private final Patience patience;
  private final Feedback feedback;
  private final Monitor monitor;
  private final int undriven;
  private final List<VideoFrame> frames = new ArrayList<>();
  private final PinTrace opening = new PinTrace();
  private Optional<VideoFrame> newest = Optional.empty();
  private long received;
  private int blankFrames;
  private boolean doubtsFirstFrame;
  private boolean doubtsBlankFrame;
  private long ticks;
  private long edgesAtLastFrame;
  private long tickAtLastFrame;
  private long tickWhenSilent;
  private long edgesAtLastReport;
  private long edgesAtLastVsync;
  private int lastUnknown;
  private int lastPins;
  private long vsyncEdges;
  private int unknownInFrames;
  private boolean onlyFloats = true;

  public Capture(Plan plan, Patience patience, Feedback feedback) {
    this.plan = plan;
    this.patience = patience;
    this.feedback = feedback;
    this.undriven = plan.cable().undriven();
    this.monitor = new Monitor(plan.ticksPerSecond(), plan.customModes(), this::receive);
  }

  @Override
  public void run(long duration, int high, int unknown) {
    lastUnknown = unknown | undriven;

    if (vsyncEdges > 1) {
      unknownInFrames |= lastUnknown;
      onlyFloats &= (high & unknown) == 0;
    }
    lastPins = plan.cable().pins(high, lastUnknown);
    if (opening.size() < KEPT_RUNS) {
      opening.run(duration, lastPins);
    }
    ticks += duration;
    monitor.run(duration, lastPins);
    if (isSilent()) {
      tickWhenSilent = ticks;
    }
    if (monitor.vsyncEdges() != vsyncEdges) {
      vsyncEdges = monitor.vsyncEdges();
      edgesAtLastVsync = monitor.hsyncEdges();
    }
    if (monitor.hsyncEdges() - edgesAtLastReport > 32) {
      edgesAtLastReport = monitor.hsyncEdges();
      int lines = frames.isEmpty() ? Modes.LECTURE.v().total() : frames.get(0).height();
      double frameCount = plan.wanted.skip + 1.0 + blankFrames + plan.frames();
      feedback.progress(Math.min(1, edgesAtLastReport / 2.0 / lines / frameCount));
    }
  }

  /** An odd first frame may be the design starting up, so the second is judged in its place. */
  private void receive(VideoFrame frame) {
    long pixels = (long) frame.width() * frame.height();
    Limits.checkRange(
        "the number of frames of this size", plan.frames(), 1, Math.max(1, MAX_PIXELS / pixels));
    newest = Optional.of(frame);
    if (received++ >= plan.wanted.skip && !isFull()) {
      blankFrames += doubtsBlankFrame ? 1 : 0;
      if (doubtsFirstFrame || doubtsBlankFrame) {
        frames.clear();
      }
      doubtsFirstFrame = received == 1 && Timing.mayBeStartingUp(frame);
      doubtsBlankFrame =
          frames.isEmpty()
              && blankFrames < plan.wanted.blank
              && (plan.wanted.anyColor ? isFlat(frame) : isDark(frame));
      frames.add(frame);
    }
    tickAtLastFrame = ticks;
    edgesAtLastFrame = monitor.hsyncEdges() + monitor.vsyncEdges();
  }

  private static boolean isDark(VideoFrame frame) {
    return frame.litArea().intersection(frame.pictureArea()).isEmpty();
  }

  /** Whether there are frames, and nothing is lit in the picture of any. */
  public boolean isDark() {
    return !frames.isEmpty() && frames.stream().allMatch(Capture::isDark);
  }

  /** A picture that is a few pixels off its place has black edges, which do not count. */
  private static boolean isFlat(VideoFrame frame) {
    Rect lit = frame.litArea().intersection(frame.pictureArea());
    if (lit.isEmpty()) {
      return true;
    }
    int first = frame.pinsAt(lit.x(), lit.y()) & Pins.RGB;
    Rect whole = frame.pictureArea();
    return lit.width() >= whole.width() * 0.9
        && lit.height() >= whole.height() * 0.9
        && IntStream.range(0, lit.width() * lit.height())
            .map(i -> frame.pinsAt(lit.x() + i % lit.width(), lit.y() + i / lit.width()))
            .allMatch(pins -> (pins & Pins.RGB) == first);
  }

  /** Whether there are frames, and each is all of one colour. */
  public boolean isFlat() {
    return !frames.isEmpty() && frames.stream().allMatch(Capture::isFlat);
  }

  /** How many blank frames were let pass. */
  public int blankFrames() {
    return blankFrames;
  }

  /** How many frames have come, kept or not. That is the number of the one being drawn. */
  public long received() {
    return received;
  }

  /** The last frame that came, kept or not. */
  public Optional<VideoFrame> newest() {
    return newest;
  }

  /**
   * The trace has ended. One of exactly two frames may end just as its second vsync pulse is due,
   * so the pulse is supplied, and the frame that it completes is kept if it is a whole one.
   */
  public void finish() {
    if (frames.isEmpty()) {
      monitor.run(1, lastPins ^ Pins.VSYNC);
      frames.removeIf(Timing::mayBeStartingUp);
    }
  }

  @Override
  public boolean hasEnough() {
    return isFull() || (patience != Patience.ENDLESS && isHopeless());
  }

  /** Whether it has the frames that were wanted. */
  public boolean isFull() {
    return frames.size() >= plan.frames() && !doubtsFirstFrame && !doubtsBlankFrame;
  }

  private boolean isHopeless() {
    long waited = ticks - Math.max(tickAtLastFrame, tickWhenSilent);
    long edges = monitor.hsyncEdges() + monitor.vsyncEdges() - edgesAtLastFrame;
    return (isSilent() && ticks > patience.ticks)
        || (waited > Patience.FULL.ticks && edges < waited / MAX_CLOCKS_AN_EDGE)
        || monitor.hsyncEdges() - edgesAtLastVsync > MAX_EDGES_A_FRAME
        || edges > 2 * MAX_EDGES_A_FRAME;
  }

  /** Whether neither sync has started. */
  public boolean isSilent() {
    return monitor.hsyncEdges() < STRAY_EDGES && monitor.vsyncEdges() < STRAY_EDGES;
  }

  public List<VideoFrame> frames() {
    return List.copyOf(frames);
  }

  /** The pins from the start, for looking at when they make no frame. */
  public PinTrace opening() {
    return opening;
  }

  public Plan plan() {
    return plan;
  }

  long ticks() {
    return ticks;
  }

  long hsyncEdges() {
    return monitor.hsyncEdges();
  }

  long vsyncEdges() {
    return vsyncEdges;
  }

  /** The wires that had no value in the frames or, if there are none, at the end. */
  int unknownWires() {
    return frames.isEmpty() ? lastUnknown : unknownInFrames;
  }

  /** Whether every wire without a value was merely let float, which a monitor sees as black. */
  boolean onlyFloats() {
    return onlyFloats;
  }
}
