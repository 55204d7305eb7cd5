package pixrom.sim.play;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.CheckedDesign;
import pixrom.sim.Request;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.live.Inspector;
import pixrom.sim.live.LiveRun;
import pixrom.sim.live.Panel;
import pixrom.sim.live.Rig;
import pixrom.sim.wiring.ButtonPress;
import pixrom.sim.wiring.Stimulus;
import pixrom.video.PackedFrame;
import pixrom.video.VideoFrame;

/** A design in the built-in engine, with a user at its controls. */
final class LiveShow implements Show {
  /** How often the lights are looked at: at random, since digits are lit in a regular turn. */
  private static final int LOOKS_A_FRAME = 24;

  private static final int USUAL_FRAME_TICKS = 420_000;

  private final PlayRequest given;
  private final Request request;
  private final List<ButtonPress> script;
  private final Stimulus stimulus;
  private final Outbox<FromDesign> out;
  private final Fingers fingers = new Fingers();
  private final Random looks = new Random(1);
  private final Redrawer redrawer;
  private final Referee referee;
  private Rig rig;
  private Life life;
  private List<String> watched = List.of();
  private int frameTicks = USUAL_FRAME_TICKS;

  /** Everything that starts anew at power-up. */
  private record Life(LiveRun run, Panel panel, Inspector inspector, PressLog log) {}

  /**
   * @param orders takes orders for this show from another thread
   */
  LiveShow(
      PlayRequest given, CheckedDesign checked, Outbox<FromDesign> out, Consumer<ToDesign> orders) {
    this.given = given;
    this.out = out;
    request = given.check();
    script = given.presses();
    rig = checked.rigged().orElseThrow().rig();
    stimulus = checked.rigged().orElseThrow().stimulus();
    redrawer = new Redrawer(request, out, () -> orders.accept(ToDesign.Ask.REDRAWN));
    referee = new Referee(checked.report(), out);
    life = powerUp();
    script.forEach(press -> life.run.requireInput(press.input()));
    out.send(
        new FromDesign.Parts(
            life.panel.inputs(stimulus),
            life.panel.ledNames(),
            life.run.hasKeyboard(),
            life.run.hasMouse()));
  }

  private Life powerUp() {
    Capture.Plan plan =
        new Capture.Plan(
            rig.cable(), rig.ticksPerSecond(), request.expectation().modes(), Capture.Wanted.NONE);
    LiveRun run = rig.start(stimulus, new Capture(plan, Capture.Patience.ENDLESS, Feedback.NONE));
    return new Life(run, new Panel(run), new Inspector(run), new PressLog());
  }

  @Override
  public boolean hasMore() {
    return life.run.events().ending().isEmpty();
  }

  @Override
  public double showFrame() {
    LiveRun run = life.run;
    long number = run.frame();
    long received = run.capture().received();
    long start = run.ticks();
    SortedSet<String> held = fingers.nextFrame();
    held.addAll(ButtonPress.heldIn(number, script));
    life.log.add(held);
    run.hold(held);
    int longestGap =
        life.panel.hasLights() ? 2 * frameTicks / LOOKS_A_FRAME + 1 : Integer.MAX_VALUE;
    while (hasMore() && !run.step(1L + looks.nextInt(longestGap))) {
      life.panel.look();
    }
    life.inspector.frameBegins();
    Optional<VideoFrame> frame =
        run.capture().newest().filter(newest -> run.capture().received() > received);
    frameTicks = frame.isPresent() ? (int) (run.ticks() - start) : frameTicks;
    if (frame.isPresent() || hasMore()) {
      out.sendNewest(
          new FromDesign.Shown(
              number,
              frame.map(PackedFrame::of).orElse(null),
              life.panel.glow(),
              Set.copyOf(held),
              life.inspector.now(watched)));
    }
    referee.watch(run, frame);
    return frame.map(Show::secondsOf).orElse(LiveRun.SECONDS_WITHOUT_SYNCS);
  }

  @Override
  public void reset() {
    life = powerUp();
  }

  @Override
  public boolean obey(ToDesign order) {
    if (order instanceof ToDesign.Touch touch && accepts(touch.input())) {
      fingers.touch(touch);
    } else if (order instanceof ToDesign.MoveMouse move && life.run.hasMouse()) {
      fingers.move(move.dx(), move.dy());
    } else if (order instanceof ToDesign.Watch watch) {
      watched = watch.names();
    } else if (order instanceof ToDesign.Inspect asked) {
      out.send(new FromDesign.Values(asked.tick(), life.inspector.at(asked.tick(), asked.asked())));
    } else if (order instanceof ToDesign.Follow follow) {
      follow(follow.name());
    } else if (order instanceof ToDesign.Redraw redraw) {
      redrawer.request(redraw.unsaved());
    } else if (order == ToDesign.Ask.REPLAY) {
      out.send(replay());
    }
    return order == ToDesign.Ask.REDRAWN && redrawer.take().map(this::moveTo).orElse(false);
  }

  /** The window may still speak of an input that the last version of the design had. */
  private boolean accepts(String input) {
    try {
      life.run.requireInput(input);
      return true;
    } catch (InputException gone) {
      return false;
    }
  }

  private void follow(String name) {
    life.run
        .capture()
        .newest()
        .flatMap(frame -> life.inspector.trace(name, frame.trace().start()))
        .ifPresent(trace -> out.send(new FromDesign.Followed(life.run.frame() - 1, trace)));
  }

  private boolean moveTo(Rig redrawn) {
    if (!life.run.moveTo(redrawn)) {
      out.send(
          new FromDesign.Remark("The drawing changes the design's ports or clock: restart it."));
      return false;
    }
    rig = redrawn;
    life.inspector.frameBegins();
    return true;
  }

  private FromDesign replay() {
    Optional<List<ButtonPress>> presses = life.log.presses();
    if (presses.isEmpty()) {
      return new FromDesign.Remark(
          "A run of more than " + PressLog.MAX_PRESSES + " presses cannot be saved.");
    }
    Map<Parameter, List<String>> options = new EnumMap<>(Parameter.class);
    if (!stimulus.equals(rig.stimulus())) {
      options.put(Parameter.SET, new ArrayList<>(stimulus.levelsAsGiven()));
      stimulus.resetAsGiven().ifPresent(reset -> options.put(Parameter.RESET, List.of(reset)));
    }
    long skipped = Math.max(0, life.run.capture().received() - 1);
    options.put(Parameter.SKIP, List.of(Long.toString(skipped)));
    options.put(Parameter.PRESS, presses.get().stream().map(ButtonPress::written).toList());
    return new FromDesign.Replay(given.toRepeat(options));
  }
}
