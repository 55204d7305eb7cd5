package pixrom.video;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import pixrom.model.CounterOrigin;
import pixrom.model.Rect;
import pixrom.model.VideoMode;

/**
 * The design that shows a scene, during one video frame: two counters, the sync pulses decoded from
 * them, and a colour for every clock. A tick of its pins is one pixel clock.
 *
 * <p>It is for one thread at a time.
 */
public final class Raster {
  private final VideoMode mode;
  private final CounterOrigin origin;
  private final Hardware hardware;
  private final int background;
  private final int blanking;
  private final List<Drawer> drawers;

  /**
   * @param videoFrame counted from 0; it decides where things have moved and what they show
   */
  public Raster(StagedScene stage, long videoFrame, Hardware hardware) {
    this(stage, FrameState.of(stage, videoFrame), hardware);
  }

  /** The design with its things in any state that hardware can put them in. */
  public Raster(StagedScene stage, FrameState state, Hardware hardware) {
    this.hardware = hardware;
    mode = stage.scene().mode();
    origin = stage.scene().origin();
    background = hardware.depth().shown(stage.scene().background());
    blanking = hardware.depth().shown(hardware.blanking(stage.scene().background()));
    drawers = Drawers.of(stage, state, hardware);
  }

  /** Fills {@code pins[hcount]} with the {@link Pins} of every clock of one line. */
  private void line(int vcount, int[] pins) {
    VideoMode.Axis h = mode.h();
    int total = h.total();
    int start = origin.pictureStart(h);
    int y = vcount - origin.pictureStart(mode.v());
    Arrays.fill(pins, 0, total, blanking);
    if (y >= 0 && y < mode.height()) {
      drawRow(y, pins, start);
    }
    if (hardware.makes(Mistake.ROM_LATENCY)) {
      System.arraycopy(pins, 0, pins, 1, total - 1);
      pins[0] = blanking;
    }
    boolean inVsync = Region.at(vcount, mode.v(), origin) == Region.SYNC;
    int syncs = Pins.of(!h.positive(), inVsync == mode.v().positive(), 0);
    for (int hcount = 0; hcount < total; hcount++) {
      pins[hcount] |= syncs;
    }
    int pulse = origin.syncStart(h);
    for (int hcount = pulse; hcount < pulse + h.sync(); hcount++) {
      pins[hcount] ^= Pins.HSYNC;
    }
  }

  private void drawRow(int y, int[] line, int start) {
    Arrays.fill(line, start, start + mode.width(), background);
    for (Drawer drawer : drawers) {
      Rect bounds = drawer.bounds();
      int from = Math.max(0, bounds.x());
      int to = Math.min(mode.width(), bounds.right());
      if (y >= bounds.y() && y < bounds.bottom() && from < to) {
        drawer.draw(y, from, to, line, start);
      }
    }
  }

  /** What the design is doing on one clock. */
  public Probe probe(int hcount, int vcount) {
    int[] pins = new int[mode.h().total()];
    line(vcount, pins);
    int x = hcount - origin.pictureStart(mode.h());
    int y = vcount - origin.pictureStart(mode.v());
    Optional<Probe.Read> read = Optional.empty();
    if (new Rect(0, 0, mode.width(), mode.height()).contains(x, y)) {
      for (Drawer drawer : drawers) {
        read = drawer.bounds().contains(x, y) ? drawer.readAt(x, y) : read;
      }
    }
    return new Probe(
        hcount,
        vcount,
        x,
        y,
        Region.at(hcount, mode.h(), origin),
        Region.at(vcount, mode.v(), origin),
        pins[hcount],
        read);
  }

  /** Drives the pins for the whole frame, from hcount and vcount 0. */
  public void drive(PinSink sink) {
    drive(0, mode.v().total(), sink);
  }

  private void drive(int firstLine, int lines, PinSink sink) {
    int[] pins = new int[mode.h().total()];
    for (int line = firstLine; line < firstLine + lines; line++) {
      line(Math.floorMod(line, mode.v().total()), pins);
      int hcount = 0;
      while (hcount < pins.length) {
        // A run ends where the line first differs from itself one clock on.
        int same = Arrays.mismatch(pins, hcount, pins.length - 1, pins, hcount + 1, pins.length);
        int clocks = same < 0 ? pins.length - hcount : same + 1;
        sink.run(clocks, pins[hcount]);
        hcount += clocks;
      }
    }
  }

  /** Plugs a monitor in, with the scene's mode among its presets, and returns what it receives. */
  public VideoFrame capture() {
    List<VideoFrame> frames = new ArrayList<>();
    Monitor monitor =
        new Monitor(OptionalDouble.of(hardware.clockHz(mode)), List.of(mode), frames::add);
    // The monitor needs two lines to settle before one vsync pulse, and the start of the next.
    drive(origin.syncStart(mode.v()) - 2, mode.v().total() + 3, monitor);
    return frames.get(0);
  }
}
