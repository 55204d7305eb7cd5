package pixrom.sim.device;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;

/**
 * A device's end of a PS/2 cable. The device makes the clock in both directions. A byte is a start
 * bit, eight bits from the lowest, odd parity and a stop bit.
 */
public final class Ps2Port {
  static final int ACKNOWLEDGE = 0xFA;
  static final int SELF_TEST_PASSED = 0xAA;
  static final int RESEND = 0xFE;

  private static final double BITS_A_SECOND = 12_500;
  private static final int BITS = 11;

  /** A bit is four steps: the data changes, the clock falls, it stays low, and it rises. */
  private static final int STEPS_A_BIT = 4;

  private static final int REST_STEPS = 5 * STEPS_A_BIT;

  /** A device whose host does not listen drops what comes after this many bytes. */
  private static final int MAX_WAITING = 64;

  /** Two open-collector wires, each high unless one of the ends pulls it low. */
  public interface Wires {
    /** Whether the design can pull them, and so send commands. */
    boolean hostCanDrive();

    boolean clock();

    boolean data();

    /** Sets the device's side, from the present tick on. */
    void drive(boolean clock, boolean data);
  }

  private enum State {
    IDLE,
    SENDING,
    RECEIVING
  }

  private final Wires wires;
  private final double ticksPerSecond;
  private final long ticksPerStep;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private State state = State.IDLE;
  private long due;
  private int step;
  private int bits;
  private int lastSent = SELF_TEST_PASSED;

  public Ps2Port(Wires wires, double ticksPerSecond) {
    this.wires = wires;
    this.ticksPerSecond = ticksPerSecond;
    ticksPerStep = Math.max(1, Math.round(ticksPerSecond / BITS_A_SECOND / STEPS_A_BIT));
    due = REST_STEPS * ticksPerStep;
  }

  /** The tick at which a wire must next change. While none must, a look now and then will do. */
  public long due() {
    return state == State.IDLE ? Long.MAX_VALUE : due;
  }

  long ticksIn(double seconds) {
    return Math.round(seconds * ticksPerSecond);
  }

  boolean hostCanDrive() {
    return wires.hostCanDrive();
  }

  boolean isQuiet() {
    return waiting.isEmpty();
  }

  /** Queues bytes that belong together. */
  void send(int... bytes) {
    if (waiting.size() < MAX_WAITING) {
      for (int each : bytes) {
        waiting.add(each);
      }
    }
  }

  /** Does what is due, and returns any byte that the host has just finished sending. */
  OptionalInt act(long now) {
    if (now < due) {
      return OptionalInt.empty();
    }
    due = now + ticksPerStep;
    switch (state) {
      case IDLE -> listen(now);
      case SENDING -> sendStep(now);
      case RECEIVING -> {
        return receiveStep(now);
      }
    }
    return OptionalInt.empty();
  }

  /** The host holds the clock low to stop the device, and lets go with the data low to speak. */
  private void listen(long now) {
    step = 0;
    if (wires.hostCanDrive() && !wires.clock()) {
      due = now + 3 * ticksPerStep;
    } else if (wires.hostCanDrive() && !wires.data()) {
      state = State.RECEIVING;
      bits = 0;
      due = now + STEPS_A_BIT * ticksPerStep;
    } else if (!waiting.isEmpty()) {
      state = State.SENDING;
      int value = waiting.getFirst();
      bits = value << 1 | (Integer.bitCount(value) + 1) % 2 << 9 | 1 << 10;
    } else {
      due = now + 3 * ticksPerStep;
    }
  }

  private void sendStep(long now) {
    int phase = step % STEPS_A_BIT;
    if (phase < 2 && wires.hostCanDrive() && !wires.clock()) {
      rest(now);
      return;
    }
    wires.drive(phase == 0 || phase == 3, (bits >> step / STEPS_A_BIT & 1) != 0);
    if (++step == BITS * STEPS_A_BIT) {
      lastSent = waiting.removeFirst();
      rest(now);
    }
  }

  /** The start bit has come already. The device reads ten more, and pulls the eleventh low. */
  private OptionalInt receiveStep(long now) {
    int bit = step / STEPS_A_BIT;
    int phase = step++ % STEPS_A_BIT;
    if (bit < BITS) {
      bits |= phase == 3 && wires.data() ? 1 << bit : 0;
      wires.drive(phase == 0 || phase == 3, bit < BITS - 1);
      return OptionalInt.empty();
    }
    rest(now);
    waiting.clear();
    int value = bits & 0xFF;
    if (Integer.bitCount(bits & 0x1FF) % 2 == 0) {
      send(RESEND);
    } else if (value == RESEND) {
      send(lastSent);
    } else {
      return OptionalInt.of(value);
    }
    return OptionalInt.empty();
  }

  private void rest(long now) {
    wires.drive(true, true);
    state = State.IDLE;
    due = now + REST_STEPS * ticksPerStep;
  }
}
