package pixrom.video;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pixrom.model.Limits;
import pixrom.model.VideoMode;

/**
 * A VGA monitor: it is given pins, and finds the frames in them.
 *
 * <p>Like a real one it is not told the mode. It takes each sync's shorter level for the pulse,
 * cuts the signal at the start of every vsync pulse, and looks the timing up in its presets. It
 * keeps about one frame of pins, however long the signal runs.
 */
public final class Monitor implements PinSink {
  /** Vsync is ignored until hsync has changed this often, since both jump about during a reset. */
  private static final int SETTLING_EDGES = 3;

  /** Past these, a sync has stopped, and the pins recorded so far will never make a frame. */
  private static final int MAX_HSYNC_EDGES_A_FRAME = 2 * 8192;

  private static final int MAX_RUNS_A_LINE = 1 << 16;
  private static final int MAX_RUNS_A_FRAME = 2 * Limits.MAX_SIDE * Limits.MAX_SIDE;

  private final OptionalDouble ticksPerSecond;
  private final List<VideoMode> presets;
  private final Consumer<VideoFrame> viewer;

  /** The latest edges of hsync, the newest first. They reach back to before this line began. */
  private final long[] recentHsync = new long[SETTLING_EDGES];

  /** The edges of vsync since the earliest that may have begun a frame. */
  private final List<VsyncEdge> pending = new ArrayList<>();

  private PinTrace trace = new PinTrace();
  private int previous;
  private int runsThisLine;
  private long hsyncEdges;
  private long vsyncEdges;

  /** A change of vsync, with the tick from which pins are needed if it begins a frame. */
  private record VsyncEdge(long tick, long keepFrom, long hsyncEdgesBefore) {}

  /**
   * @param ticksPerSecond empty if it is not known; modes are then told apart by their counts
   * @param customModes presets beside the standard modes, and preferred to them
   * @param viewer is given each frame as soon as it is complete
   */
  public Monitor(
      OptionalDouble ticksPerSecond, List<VideoMode> customModes, Consumer<VideoFrame> viewer) {
    this.ticksPerSecond = ticksPerSecond;
    this.presets = presets(customModes);
    this.viewer = viewer;
  }

  static List<VideoMode> presets(List<VideoMode> customModes) {
    return Stream.of(customModes, Modes.ALL, Modes.RARE).flatMap(List::stream).toList();
  }

  @Override
  public void run(long ticks, int pins) {
    if (ticks <= 0) {
      return;
    }
    long now = trace.end();
    int changed = now == 0 ? 0 : pins ^ previous;
    previous = pins;
    trace.run(ticks, pins);
    if ((changed & Pins.VSYNC) != 0) {
      vsyncChanged(now);
    }
    if ((changed & Pins.HSYNC) != 0) {
      hsyncChanged(now);
    } else if (changed != 0
        && (++runsThisLine > MAX_RUNS_A_LINE || trace.size() >= MAX_RUNS_A_FRAME)) {
      runsThisLine = 0;
      pending.clear();
      trace = trace.from(now);
    }
  }

  private void hsyncChanged(long now) {
    System.arraycopy(recentHsync, 0, recentHsync, 1, recentHsync.length - 1);
    recentHsync[0] = now;
    hsyncEdges++;
    runsThisLine = 0;
    if (!pending.isEmpty()
        && hsyncEdges - pending.get(0).hsyncEdgesBefore() > MAX_HSYNC_EDGES_A_FRAME) {
      pending.clear();
    }
    if (pending.isEmpty()) {
      trace = trace.from(oldestRecentHsync());
    }
  }

  private long oldestRecentHsync() {
    return recentHsync[recentHsync.length - 1];
  }

  private void vsyncChanged(long now) {
    vsyncEdges++;
    if (hsyncEdges < SETTLING_EDGES) {
      return;
    }
    pending.add(new VsyncEdge(now, oldestRecentHsync(), hsyncEdges));
    if (pending.size() < 3) {
      return;
    }
    long start = pending.get(0).tick();
    long middle = pending.get(1).tick();
    boolean beganWithPulse = middle - start < now - middle;
    PinTrace recorded = trace;
    pending.subList(0, beganWithPulse ? 2 : 1).clear();
    trace = recorded.from(pending.get(0).keepFrom());
    if (beganWithPulse) {
      Scan.of(recorded, start, middle, now, ticksPerSecond)
          .map(scan -> new VideoFrame(scan, presets))
          .ifPresent(viewer);
    }
  }

  /** How often hsync has changed, which tells a dead pin from one that makes no frames. */
  public long hsyncEdges() {
    return hsyncEdges;
  }

  /** How often vsync has changed. */
  public long vsyncEdges() {
    return vsyncEdges;
  }
}
