package pixrom.sim.diagnosis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import pixrom.model.Feedback;
import pixrom.model.VideoMode;
import pixrom.sim.run.Ending;
import pixrom.video.Modes;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;
import pixrom.video.VideoFrame;

/**
 * Everything that is wrong with a capture. One mistake gives one fault: what merely follows from
 * another fault is left out.
 */
public final class Diagnosis {
  private final Capture capture;
  private final Feedback feedback;

  /** Of each kind, those of the first frame that has any. */
  private final Map<Code, List<Finding>> findings = new EnumMap<>(Code.class);

  private Optional<Comparison> comparison = Optional.empty();
  private boolean hasDiffered;

  public Diagnosis(Capture capture, Ending ending, Expectation expectation, Feedback feedback) {
    this.capture = capture;
    this.feedback = feedback;
    List<VideoFrame> frames = capture.frames();
    if (frames.isEmpty()) {
      add(List.of(MissingPicture.explain(capture, ending)));
      return;
    }
    Expectation held = settled(expectation, frames.get(0));
    frames.forEach(frame -> add(judge(frame, held)));
    if (frames.size() < capture.plan().frames()) {
      add(List.of(MissingPicture.cutShort(capture, ending)));
    }
  }

  private Diagnosis(Capture capture) {
    this.capture = capture;
    this.feedback = Feedback.NONE;
  }

  /** What is wrong with one frame of a run that is watched as it goes. */
  public static List<Finding> ofFrame(Capture capture, VideoFrame frame) {
    return new Diagnosis(capture).judge(frame, Expectation.NONE);
  }

  /** Goes over to the alternative if the first frame shows just that. */
  private Expectation settled(Expectation expectation, VideoFrame frame) {
    Optional<StagedScene> other =
        expectation.alternative().flatMap(stage -> frame.mode().map(stage));
    boolean shown =
        other.isPresent()
            && wrongMode(frame, expectation, other).isEmpty()
            && first(frame, new Screen(frame, capture.plan().cable().channelBits()), other.get())
                .matches();
    return shown
        ? new Expectation(expectation.mode(), expectation.alternative(), Optional.empty())
        : expectation;
  }

  private void add(List<Finding> found) {
    found.stream().collect(Collectors.groupingBy(Finding::code)).forEach(findings::putIfAbsent);
  }

  private List<Finding> judge(VideoFrame frame, Expectation expectation) {
    feedback.progress(1);
    Timing timing = new Timing(frame);
    List<Finding> found = new ArrayList<>(timing.findings());
    Optional<Finding> undefined = Undefined.in(frame, capture);
    undefined.ifPresent(found::add);
    if (frame.hasBriefColour()) {
      found.add(
          Finding.of(
              Code.BRIEF_COLOUR,
              "the colour is on for only a part of each pixel, so a monitor shows it dim or not at all: it is probably set to 0 whenever the pixel's enable is low, where it should be kept"));
    }
    Optional<StagedScene> stage =
        expectation.stage().map(each -> each.apply(frame.mode().orElse(Modes.VGA)));
    Optional<Finding> wrongMode = wrongMode(frame, expectation, stage);
    if (wrongMode.isPresent()
        && (frame.mode().isPresent() || found.stream().noneMatch(each -> each.code().isFault()))) {
      found.add(wrongMode.get());
    }
    if (frame.mode().isPresent()) {
      Placement placement = new Placement(frame, frame.mode().get());
      List<Finding> differences =
          stage
              .filter(each -> wrongMode.isEmpty())
              .map(each -> compare(frame, each))
              .orElse(List.of());
      boolean shifted = differences.stream().anyMatch(each -> each.shift().isPresent());
      placement
          .judge(timing)
          .filter(
              each -> each.code() != Code.BLACK_PICTURE || (undefined.isEmpty() && stage.isEmpty()))
          .filter(each -> !(shifted && placement.isOnlyShifted()))
          .ifPresent(found::add);
      differences.stream().filter(each -> !timing.explains(each)).forEach(found::add);
    }
    return found;
  }

  private static Optional<Finding> wrongMode(
      VideoFrame frame, Expectation expectation, Optional<StagedScene> stage) {
    String shown = frame.mode().map(VideoMode::name).orElse("in no known mode");
    if (stage.isPresent()) {
      VideoMode wanted = stage.get().scene().mode();
      if (frame
          .mode()
          .filter(mode -> mode.width() == wanted.width() && mode.height() == wanted.height())
          .isEmpty()) {
        return Optional.of(
            Finding.of(
                    Code.PICTURE_DIFFERS,
                    "the design's picture is %s, and the expected one is %s: change the design's timing, or the scene's mode",
                    shown,
                    wanted.name())
                .because("mode"));
      }
    }
    return expectation
        .mode()
        .filter(wanted -> !frame.mode().equals(Optional.of(wanted)))
        .map(
            wanted ->
                Finding.of(
                    Code.WRONG_MODE,
                    "the design's picture is %s, not %s: its timing constants are another mode's",
                    shown,
                    wanted.name()));
  }

  /** Frames are compared until one differs. */
  private List<Finding> compare(VideoFrame frame, StagedScene stage) {
    if (hasDiffered) {
      return List.of();
    }
    Screen screen = new Screen(frame, capture.plan().cable().channelBits());
    Comparison compared =
        comparison
            .map(last -> new Comparison(screen, stage, last.videoFrame() + 1))
            .orElseGet(() -> first(frame, screen, stage));
    comparison = Optional.of(compared);
    hasDiffered = !compared.matches();
    return hasDiffered ? compared.explain(feedback) : List.of();
  }

  /** Designs differ by a frame in when they first move things, so the neighbours are tried too. */
  private static Comparison first(VideoFrame frame, Screen screen, StagedScene stage) {
    long sincePowerUp = Math.round((double) frame.startTick() / frame.timing().frameTicks());
    Comparison likeliest = new Comparison(screen, stage, sincePowerUp);
    if (likeliest.matches() || !stage.moves()) {
      return likeliest;
    }
    return LongStream.of(sincePowerUp - 1, sincePowerUp + 1, 0)
        .filter(number -> number >= 0)
        .distinct()
        .mapToObj(number -> new Comparison(screen, stage, number))
        .filter(Comparison::matches)
        .findFirst()
        .orElse(likeliest);
  }

  /** The faults, and then the notes. */
  public List<Finding> findings() {
    return findings.values().stream().flatMap(List::stream).toList();
  }

  /** Where the last frame that was compared differs from what was expected. */
  public Optional<ScreenImage> difference() {
    return comparison.map(Comparison::difference);
  }
}
