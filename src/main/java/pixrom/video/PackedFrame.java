package pixrom.video;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import pixrom.model.VideoMode;

/**
 * A frame as its runs of pins alone, to send to another process or to keep many of.
 *
 * @param start the tick at which its vsync pulse began
 * @param ticksPerSecond 0 if it is not known
 */
public record PackedFrame(PinTrace pins, long start, long pulseEnd, long end, double ticksPerSecond)
    implements Serializable {
  public static PackedFrame of(VideoFrame frame) {
    SyncTiming timing = frame.timing();
    long start = frame.startTick();
    return new PackedFrame(
        frame.trace(),
        start,
        start + timing.vsyncTicks(),
        start + timing.frameTicks(),
        timing.ticksPerSecond().orElse(0));
  }

  /** The frame that a monitor with these modes beside the standard ones received. */
  public VideoFrame unpack(List<VideoMode> customModes) {
    OptionalDouble rate =
        ticksPerSecond > 0 ? OptionalDouble.of(ticksPerSecond) : OptionalDouble.empty();
    return new VideoFrame(
        Scan.of(pins, start, pulseEnd, end, rate).orElseThrow(), Monitor.presets(customModes));
  }
}
