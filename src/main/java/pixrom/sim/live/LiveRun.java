package pixrom.sim.live;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import pixrom.circuit.Bits;
import pixrom.engine.code.ProbeSink;
import pixrom.model.InputException;
import pixrom.sim.device.Ps2Device;
import pixrom.sim.device.Ps2Keyboard;
import pixrom.sim.device.Ps2Mouse;
import pixrom.sim.device.Ps2Port;
import pixrom.sim.device.Ps2Socket;
import pixrom.sim.device.ScanCodes;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;

/**
 * A design that has been powered up. It steps, takes input and hands out frames. The same inputs at
 * the same frames give the same run, however it is stepped. It belongs to one thread at a time.
 */
public final class LiveRun {
  /**
   * While the syncs stand still, as they may under a reset button, this long counts as a frame.
   * Otherwise that button could never be let go.
   */
  public static final double SECONDS_WITHOUT_SYNCS = 0.25;

  /**
   * The design runs in slices of at most this many clocks. Inputs change exactly this long after
   * the monitor has a frame, so a design that samples them once a frame sees each frame's once.
   */
  private static final int SLICE = 512;

  private final Capture capture;
  private final EventLog events;
  private final InputSchedule schedule;
  private final InputLevels levels;
  private final List<Ps2Device> devices = new ArrayList<>();
  private final ProbeSink sink = this::hear;
  private final long longestFrame;
  private Rig rig;
  private long frame;
  private long received;

  /** The clocks that the monitor has been told of. */
  private long heard;

  private long frameEnd;

  LiveRun(Rig rig, Stimulus stimulus, Capture capture, EventLog events) {
    this.rig = rig;
    this.capture = capture;
    this.events = events;
    levels = new InputLevels(rig.design(), stimulus);
    schedule = levels.schedule();
    double hertz = rig.design().clocks().baseHertz();
    longestFrame = Math.max(1 << 22, (long) (SECONDS_WITHOUT_SYNCS * hertz));
    for (Ps2Socket socket : rig.design().sockets()) {
      Ps2Port port = new Ps2Port(new SocketWires(socket), hertz);
      devices.add(socket.mouse() ? new Ps2Mouse(port) : new Ps2Keyboard(port));
    }
    // What a design shows under a long reset is none of its frames.
    heard = Math.max(0, stimulus.resetClocks() - Stimulus.RESET_CLOCKS);
    schedule.run(rig.engine(), heard, (ticks, probe) -> {});
    frameEnd = heard + longestFrame;
  }

  private void hear(long ticks, long probe) {
    capture.run(ticks, (int) probe, (int) (probe >>> Integer.SIZE));
    if (capture.received() > received) {
      frameEnd = Math.min(frameEnd, heard + SLICE);
    }
    heard += ticks;
  }

  /**
   * Runs for this many clocks, or to the end of a frame if that comes first.
   *
   * @return whether a frame has ended
   */
  public boolean step(long clocks) {
    long end = ticks() + clocks;
    while (ticks() < end && events.ending().isEmpty()) {
      long stop = Math.min(frameEnd, (ticks() / SLICE + 1) * SLICE);
      for (Ps2Device device : devices) {
        stop = Math.min(stop, device.port().due());
      }
      schedule.run(rig.engine(), Math.min(end, stop), sink);
      if (ticks() == stop) {
        devices.forEach(device -> device.act(ticks()));
      }
      if (ticks() >= frameEnd) {
        received = capture.received();
        frameEnd = ticks() + longestFrame;
        frame++;
        return true;
      }
    }
    return false;
  }

  /**
   * Says what is held through the frame that begins. Call it once for each frame.
   *
   * @param inputs such as {@code btnR}, {@code KEY[0]}, {@code key:space} or {@code mouse:4,-2}
   */
  public void hold(SortedSet<String> inputs) {
    List<Bit> bits = new ArrayList<>();
    inputs.forEach(input -> bits.addAll(wiresOf(input)));
    levels.press(bits, ticks());
    devices.forEach(device -> device.hold(inputs, ticks()));
  }

  /** Refuses a name that {@link #hold} would. */
  public void requireInput(String input) {
    wiresOf(input);
  }

  private List<Bit> wiresOf(String input) {
    if (input.startsWith(Ps2Keyboard.PREFIX)) {
      requireDevice(hasKeyboard(), "keyboard", input);
      ScanCodes.of(input.substring(Ps2Keyboard.PREFIX.length()));
      return List.of();
    } else if (input.startsWith(Ps2Mouse.PREFIX)) {
      requireDevice(hasMouse(), "mouse", input);
      Ps2Mouse.require(input);
      return List.of();
    }
    return Bit.select(input, levels.ports());
  }

  private void requireDevice(boolean present, String device, String input) {
    if (!present) {
      throw new InputException(
          "the design has no PS/2 ports of a " + device + " for " + input,
          levels.ports().isEmpty()
              ? "It has no inputs to press."
              : "Press one of its inputs instead: " + Bit.names(levels.ports()) + ".");
    }
  }

  public boolean hasKeyboard() {
    return devices.stream().anyMatch(Ps2Keyboard.class::isInstance);
  }

  public boolean hasMouse() {
    return devices.stream().anyMatch(Ps2Mouse.class::isInstance);
  }

  /**
   * Goes on in another version of the design, with what its registers and memories hold now.
   *
   * @return false, with nothing changed, if its ports or its clock are not the same
   */
  public boolean moveTo(Rig changed) {
    LinkedDesign was = rig.design();
    LinkedDesign now = changed.design();
    if (!now.chip().ports().equals(was.chip().ports())
        || !now.sockets().equals(was.sockets())
        || !changed.cable().wires().equals(rig.cable().wires())
        || now.clocks().baseHertz() != was.clocks().baseHertz()) {
      return false;
    }
    changed.takeOver(rig);
    schedule.rewire(now.chip());
    rig = changed;
    return true;
  }

  /** The number of the frame that is being drawn, from 0. */
  public long frame() {
    return frame;
  }

  /** The clocks since power-up. */
  public long ticks() {
    return rig.engine().ticks();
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

  InputLevels levels() {
    return levels;
  }

  Rig rig() {
    return rig;
  }

  private final class SocketWires implements Ps2Port.Wires {
    private final Ps2Socket socket;

    SocketWires(Ps2Socket socket) {
      this.socket = socket;
    }

    @Override
    public boolean hostCanDrive() {
      return socket.isTwoWay();
    }

    @Override
    public boolean clock() {
      return isHigh(socket.clock());
    }

    @Override
    public boolean data() {
      return isHigh(socket.data());
    }

    private boolean isHigh(TopPort port) {
      LinkedDesign design = rig.design();
      return !rig.engine().read(design.netlist().valueOf(design.chip().signal(port))).isZero();
    }

    @Override
    public void drive(boolean clock, boolean data) {
      schedule.set(ticks(), socket.clock(), Bits.of(clock));
      schedule.set(ticks(), socket.data(), Bits.of(data));
    }
  }
}
