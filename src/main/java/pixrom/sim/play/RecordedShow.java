package pixrom.sim.play;

import java.util.List;
import java.util.Set;
import pixrom.sim.device.Glow;
import pixrom.video.PackedFrame;
import pixrom.video.VideoFrame;

/** The frames of a trace or of an outside simulator, over and over. They take no input. */
final class RecordedShow implements Show {
  private final List<VideoFrame> frames;
  private final Outbox<FromDesign> out;
  private long shown;

  RecordedShow(List<VideoFrame> frames, Outbox<FromDesign> out) {
    this.frames = frames;
    this.out = out;
    if (frames.isEmpty()) {
      out.send(new FromDesign.Halted());
    }
  }

  @Override
  public boolean hasMore() {
    return frames.size() > Math.min(shown, 1);
  }

  @Override
  public double showFrame() {
    int number = (int) (shown++ % frames.size());
    VideoFrame frame = frames.get(number);
    out.sendNewest(
        new FromDesign.Shown(number, PackedFrame.of(frame), Glow.NONE, Set.of(), List.of()));
    return Show.secondsOf(frame);
  }

  @Override
  public void reset() {
    shown = 0;
  }

  @Override
  public boolean obey(ToDesign order) {
    return false;
  }
}
