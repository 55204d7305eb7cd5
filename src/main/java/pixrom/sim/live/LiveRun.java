package pixrom.sim.live;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import pixrom.circuit.Bits;
import pixrom.circuit.Signal;
import pixrom.engine.Engine;
import pixrom.model.InputException;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;
import pixrom.video.VideoFrame;

/**
 * A design that has been powered up. It steps, takes input and hands out frames. The same inputs at
 * the same frames give the same run, however it is stepped. It belongs to one thread at a time.
 */
public final class LiveRun {
  /** The design runs in slices of this many clocks, so an input changes soon after a frame ends. */
  private static final int SLICE = 720;

  private static final String KEY = "key:";

  private final ChipPins chip;
  private final Engine engine;
  private final Capture capture;
  private final EventLog events;
  private final InputSchedule schedule;
  private final InputSchedule atRest;
  private final List<TopPort> buttons;
  private final Optional<Ps2Keyboard> keyboard;
  private final Engine.Sink sink;

  LiveRun(LinkedDesign design, Engine engine, Stimulus stimulus, Capture capture, EventLog events) {
    this.chip = design.chip();
    this.engine = engine;
    this.capture = capture;
    this.events = events;
    schedule = new InputSchedule(chip, stimulus);
    atRest = new InputSchedule(chip, stimulus);
    buttons =
        chip.inputs().keySet().stream().filter(port -> !stimulus.clocks().contains(port)).toList();
    keyboard = Ps2Keyboard.on(chip, design.clocks().baseHertz());
    sink = (ticks, probe) -> capture.run(ticks, (int) probe, (int) (probe >>> Integer.SIZE));
  }

  /**
   * Runs for about this many clocks, or to the end of a frame if that comes first.
   *
   * @return that frame
   */
  public Optional<VideoFrame> step(long clocks) {
    long frame = capture.received();
    long end = engine.ticks() + clocks;
    while (engine.ticks() < end && capture.received() == frame && events.ending().isEmpty()) {
      schedule.run(engine, engine.ticks() + SLICE, sink);
    }
    return capture.newest().filter(newest -> capture.received() > frame);
  }

  /**
   * Presses a button or lets it go.
   *
   * @param input such as {@code btnR} or {@code KEY[0]}; or {@code key:space} on a PS/2 keyboard
   */
  public void press(String input, boolean down) {
    requireInput(input);
    if (input.startsWith(KEY)) {
      int code = Ps2Keyboard.code(input.substring(KEY.length()));
      keyboard.orElseThrow().send(code, down, engine.ticks(), schedule);
      return;
    }
    for (Bit bit : Bit.select(input, buttons)) {
      Signal signal = chip.input(bit.port());
      int position = Math.min(bit.position(), signal.width() - 1);
      boolean high = atRest.at(Long.MAX_VALUE, signal).bit(position) != down;
      // The reset's pulse sets every input again as it ends.
      for (long tick : List.of(engine.ticks(), Math.max(engine.ticks(), Stimulus.RESET_CLOCKS))) {
        BigInteger value = schedule.at(tick, signal).unsigned();
        value = high ? value.setBit(position) : value.clearBit(position);
        schedule.set(tick, signal, Bits.of(signal.width(), value));
      }
    }
  }

  /** Refuses a name that {@link #press} would. */
  public void requireInput(String input) {
    if (!input.startsWith(KEY)) {
      Bit.select(input, buttons);
    } else if (keyboard.isPresent()) {
      Ps2Keyboard.code(input.substring(KEY.length()));
    } else {
      throw new InputException(
          "the design has no PS/2 ports for " + input,
          "Press one of its inputs instead: " + Bit.names(buttons) + ".");
    }
  }

  /** The number of the frame that is being drawn, from 0. */
  public long frame() {
    return capture.received();
  }

  /** The clocks since power-up. */
  public long ticks() {
    return engine.ticks();
  }

  /** The monitor's side. */
  public Capture capture() {
    return capture;
  }

  public EventLog events() {
    return events;
  }

  InputSchedule schedule() {
    return schedule;
  }
}
