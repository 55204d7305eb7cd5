package pixrom.ui.check;

import java.util.List;
import java.util.Optional;
import pixrom.model.CounterOrigin;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.sim.Check;
import pixrom.sim.Report;
import pixrom.sim.Request;
import pixrom.sim.run.MissingProgramException;
import pixrom.ui.analyser.Recording;
import pixrom.video.Modes;
import pixrom.video.ScreenImage;
import pixrom.video.VideoFrame;

/** How a run ended. */
sealed interface CheckOutcome {
  /** Nothing has been run yet. */
  record None() implements CheckOutcome {}

  /** The design could not be read, compiled or simulated. */
  record Refused(String message) implements CheckOutcome {}

  /** A report, with what is slow to make from it made ready. */
  record Done(
      Report report,
      List<ScreenImage> pictures,
      Optional<ScreenImage> wholeFrame,
      Recording recording)
      implements CheckOutcome {}

  /** Runs a check. It takes long, so call it off the UI thread. */
  static CheckOutcome of(Request request, Feedback feedback) {
    Report report;
    try {
      report = Check.run(request, feedback);
    } catch (InputException | MissingProgramException refusal) {
      return new Refused(String.valueOf(refusal.getMessage()));
    }
    CounterOrigin origin = report.mode().map(Modes::usualOrigin).orElse(CounterOrigin.SYNC);
    Optional<VideoFrame> first = report.frames().stream().findFirst();
    return new Done(
        report,
        report.frames().stream().map(VideoFrame::picture).toList(),
        first.map(frame -> frame.fullPicture(CounterOrigin.SYNC)),
        first
            .map(frame -> Recording.of(frame, origin))
            .orElseGet(() -> Recording.of(report.opening(), report.ticksPerSecond())));
  }
}
