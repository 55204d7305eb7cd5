package pixrom.sim;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import pixrom.model.Feedback;
import pixrom.sim.design.ChosenDesign;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.live.LiveRun;
import pixrom.sim.live.Rig;
import pixrom.sim.live.Waves;
import pixrom.sim.run.Ending;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.ButtonPress;
import pixrom.sim.wiring.Role;
import pixrom.sim.wiring.Stimulus;

/** Runs a design in the built-in engine until a check has its frames. */
final class BuiltinCheck {
  /** Designs clear a frame buffer, or wait for a slow tick, before they show anything. */
  private static final int DARK_FRAMES = 12;

  /** Two seconds of a board's time, for a design that stays black and may be counting them. */
  private static final int DELAYED_FRAMES = 120;

  /** A counter of fewer bits has run through its values within {@link #DARK_FRAMES}. */
  private static final int DELAY_BITS = 23;

  /** The longest that a user with a black picture is kept waiting on that chance. */
  private static final Duration DELAY_WAIT = Duration.ofSeconds(20);

  /** Between looks at the time and at the monitor. */
  private static final long STEP_CLOCKS = 4096;

  private final Request request;
  private final ChosenDesign design;
  private final Feedback feedback;
  private final Instant deadline;
  private final Rig rig;
  private Stimulus levels;

  /**
   * @param firstTick where the frames that were not skipped begin
   */
  private record Run(Stimulus stimulus, LiveRun live, Ending ending, long firstTick, long lastTick)
      implements Attempt {
    @Override
    public Capture capture() {
      return live.capture();
    }

    boolean isLit() {
      return ending.cause() == Ending.Cause.ENOUGH
          && !capture().frames().isEmpty()
          && !capture().isDark();
    }
  }

  BuiltinCheck(
      Request request, ChosenDesign design, Feedback feedback, Instant deadline, Rig.Sight sight) {
    this.request = request;
    this.design = design;
    this.feedback = feedback;
    this.deadline = deadline;
    this.rig = request.rig(design, sight);
    levels = rig.stimulus();
  }

  /** The design as it was last observed. */
  CheckedDesign.Rigged rigged() {
    return new CheckedDesign.Rigged(rig, levels);
  }

  Observation observe() {
    Optional<Waves> waves = request.run().traced().map(rig::waves);
    Run run = firstWithSyncs();
    Run shown = looksForLight() && run.capture().isFlat() ? withMoreToSee(run) : run;
    levels = shown.stimulus;
    List<Finding> findings = new ArrayList<>(rig.findings());
    findings.addAll(shown.live.events().findings());
    Map<Role, String> ports = new EnumMap<>(Role.class);
    ports.putAll(shown.stimulus.describe());
    ports.putAll(rig.cable().describe());
    return new Observation(
        new Setup(
            design.top(), Optional.of(Simulator.BUILTIN), ports, rig.clockHz(), assumptions(shown)),
        shown.capture(),
        shown.ending,
        findings,
        new RunLog(
            shown.live.events().printed(),
            waves.map(each -> each.of(shown.live, shown.firstTick, shown.lastTick))));
  }

  /** A user who says which frames they want, or what is in them, gets just those. */
  private boolean looksForLight() {
    return request.expectation().stage().isEmpty()
        && request.run().skip() == 0
        && request.run().presses().isEmpty();
  }

  /** Levels get a glance each. Then, in case the design waits, the reset gets long looks. */
  private Run firstWithSyncs() {
    Stimulus likeliest = rig.stimulus();
    Attempt.Runner<Run> runner =
        (stimulus, patience) ->
            run(stimulus, patience, looksForLight() ? DARK_FRAMES : 0, deadline);
    Stimulus tried =
        startsAtOnce(likeliest)
            ? likeliest
            : new LevelSearch(likeliest, rig::reads, this::startsAtOnce).find().orElse(likeliest);
    Run run = Attempt.eitherWayUp(tried, Capture.Patience.LONG, runner);
    return run.stayedSilent()
        ? afterLongReset(run, each -> !each.capture().isSilent()).orElse(run)
        : withEnables(run, runner);
  }

  /** An enable that is off may stop the syncs only after they have started. */
  private static Run withEnables(Run run, Attempt.Runner<Run> runner) {
    Stimulus enabled = run.stimulus.enabled();
    if (!run.capture().frames().isEmpty()
        || run.ending.cause() != Ending.Cause.ENOUGH
        || enabled.equals(run.stimulus)) {
      return run;
    }
    Run other = runner.run(enabled, Capture.Patience.FULL);
    return other.capture().frames().isEmpty() ? run : other;
  }

  /** Whether the syncs move within a few lines, or the design ends the run itself. */
  private boolean startsAtOnce(Stimulus stimulus) {
    Capture capture = capture(Capture.Patience.GLANCE, 0, false);
    LiveRun live = start(stimulus, capture);
    while (capture.isSilent() && !capture.hasEnough() && mayGoOn(live, deadline)) {
      live.step(STEP_CLOCKS);
    }
    return !capture.isSilent() || (!capture.hasEnough() && stimulus.equals(rig.stimulus()));
  }

  private Run withMoreToSee(Run flat) {
    return flat.capture().isDark() ? firstLit(flat) : afterFlatFrames(flat);
  }

  /** A reset that is held, or a switch that is off, often leaves the syncs running. */
  private Run firstLit(Run dark) {
    return afterLongReset(dark, Run::isLit)
        .or(() -> request.overrides().levels().isEmpty() ? switchedOn(dark) : Optional.empty())
        .orElseGet(() -> rig.hasRegisterOf(DELAY_BITS) ? afterDelay(dark) : dark);
  }

  /** A background may stand alone until a slow tick puts the rest in place. */
  private Run afterFlatFrames(Run flat) {
    Run later = run(flat.stimulus, capture(Capture.Patience.LONG, DARK_FRAMES, true), deadline);
    return later.isLit() && !later.capture().isFlat() ? later : flat;
  }

  private Optional<Run> switchedOn(Run dark) {
    Function<Stimulus, Run> glance = tried -> run(tried, Capture.Patience.GLANCE, 2, deadline);
    return new LevelSearch(dark.stimulus, rig::reads, tried -> glance.apply(tried).isLit())
        .find()
        .map(glance);
  }

  /** A short pulse passes no debouncer, and no edge of a slow clock falls within it. */
  private Optional<Run> afterLongReset(Run run, Predicate<Run> better) {
    return run.stimulus
        .withLongReset()
        .map(held -> run(held, Capture.Patience.FULL, looksForLight() ? 2 : 0, deadline))
        .filter(better);
  }

  private Run afterDelay(Run dark) {
    Instant soon = Instant.now().plus(DELAY_WAIT);
    Instant until = soon.isBefore(deadline) ? soon : deadline;
    Run run = run(dark.stimulus, Capture.Patience.LONG, DELAYED_FRAMES, until);
    return run.isLit() ? run : dark;
  }

  private Capture capture(Capture.Patience patience, int blankFrames, boolean anyColor) {
    Capture.Wanted wanted =
        new Capture.Wanted(request.run().skip(), blankFrames, anyColor, request.frames());
    return new Capture(
        new Capture.Plan(rig.cable(), rig.ticksPerSecond(), request.expectation().modes(), wanted),
        patience,
        feedback);
  }

  private LiveRun start(Stimulus stimulus, Capture capture) {
    LiveRun live = rig.start(stimulus, capture);
    request.run().presses().forEach(press -> live.requireInput(press.input()));
    live.hold(ButtonPress.heldIn(0, request.run().presses()));
    return live;
  }

  private static boolean mayGoOn(LiveRun live, Instant until) {
    return live.events().ending().isEmpty() && Instant.now().isBefore(until);
  }

  private Run run(Stimulus stimulus, Capture.Patience patience, int darkFrames, Instant until) {
    return run(stimulus, capture(patience, darkFrames, false), until);
  }

  private Run run(Stimulus stimulus, Capture capture, Instant until) {
    int skip = request.run().skip();
    LiveRun live = start(stimulus, capture);
    long firstTick = 0;
    while ((!capture.hasEnough() || awaitsRelease(live)) && mayGoOn(live, until)) {
      if (live.step(STEP_CLOCKS)) {
        live.hold(ButtonPress.heldIn(live.frame(), request.run().presses()));
        firstTick = capture.received() == skip - 1 ? live.ticks() : firstTick;
      }
    }
    Ending ending =
        live.events()
            .ending()
            .orElse(Ending.of(capture.hasEnough() ? Ending.Cause.ENOUGH : Ending.Cause.TIME_LIMIT));
    return new Run(stimulus, live, ending, firstTick, live.ticks());
  }

  /**
   * The syncs may stop while a button is held, and then take a frame or two to be missed no more.
   */
  private boolean awaitsRelease(LiveRun live) {
    return !live.capture().isFull()
        && live.capture().received() > 0
        && request.run().presses().stream()
            .anyMatch(press -> live.frame() >= press.first() && live.frame() <= press.last() + 2L);
  }

  private List<String> assumptions(Run shown) {
    List<String> sentences = new ArrayList<>(design.assumptions());
    sentences.addAll(rig.assumptions());
    sentences.addAll(shown.stimulus.assumptions(rig::reads));
    if (!shown.stimulus.equals(rig.stimulus())) {
      sentences.add(
          "These levels were found by trying: with %s, the design showed nothing."
              .formatted(rig.stimulus().apartFrom(shown.stimulus)));
    }
    int blank = shown.capture().blankFrames();
    if (blank > 0) {
      String look = shown.capture().plan().wanted().anyColor() ? "of one colour" : "black";
      sentences.add(
          blank == 1
              ? "The first frame was " + look + ", and was skipped."
              : "The first " + blank + " frames were " + look + ", and were skipped.");
    }
    return sentences;
  }
}
