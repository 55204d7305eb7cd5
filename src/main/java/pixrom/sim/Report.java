package pixrom.sim;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import pixrom.model.Rect;
import pixrom.model.VideoMode;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.diagnosis.Measurement;
import pixrom.sim.diagnosis.Placement;
import pixrom.video.PinTrace;
import pixrom.video.ScreenImage;
import pixrom.video.VideoFrame;

/**
 * What a check found.
 *
 * @param frames none if the monitor never locked
 * @param opening the pins from the start, for looking at when there is no frame
 * @param difference where the picture differs, if it was compared with one
 */
public record Report(
    Setup setup,
    List<Finding> findings,
    List<VideoFrame> frames,
    PinTrace opening,
    OptionalDouble ticksPerSecond,
    Optional<ScreenImage> difference,
    RunLog log) {

  public List<Finding> faults() {
    return findings.stream().filter(finding -> finding.code().isFault()).toList();
  }

  public List<Finding> notes() {
    return findings.stream().filter(finding -> !finding.code().isFault()).toList();
  }

  public Optional<VideoMode> mode() {
    return frames.stream().findFirst().flatMap(VideoFrame::mode);
  }

  /** Each frame's picture. One that was compared with another stays in its standard place. */
  public List<ScreenImage> pictures() {
    if (difference.isPresent() || mode().isEmpty()) {
      return frames.stream().map(VideoFrame::picture).toList();
    }
    Rect area = Placement.adjustedArea(frames);
    return frames.stream().map(frame -> frame.picture(area)).toList();
  }

  public List<Measurement> timing() {
    return frames.isEmpty() ? List.of() : Measurement.of(frames.get(0));
  }

  /** Such as {@code 640x480@60, no faults}. */
  public String verdict() {
    int count = faults().size();
    return mode().map(VideoMode::name).orElse(frames.isEmpty() ? "No picture" : "Unknown mode")
        + ", "
        + (count == 0 ? "no" : count)
        + (count == 1 ? " fault" : " faults")
        + (count == 0 && difference.isPresent() ? ", and the picture is as expected" : "");
  }
}
