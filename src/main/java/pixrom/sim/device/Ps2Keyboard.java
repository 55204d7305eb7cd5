package pixrom.sim.device;

import java.util.List;
import java.util.SortedSet;

/** A PS/2 keyboard. It sends scan codes of set 2, repeats the last key held, and obeys commands. */
public final class Ps2Keyboard implements Ps2Device {
  /** Starts the name of a key among a run's inputs, as in {@code key:space}. */
  public static final String PREFIX = "key:";

  private static final int EXTENDED = 0xE0;
  private static final int RELEASED = 0xF0;

  private static final int SET_LAMPS = 0xED;
  private static final int ECHO = 0xEE;
  private static final int CODE_SET = 0xF0;
  private static final int IDENTIFY = 0xF2;
  private static final int SET_REPEAT = 0xF3;
  private static final int ENABLE = 0xF4;
  private static final int DISABLE = 0xF5;
  private static final int DEFAULTS = 0xF6;
  private static final int RESET = 0xFF;

  /** As {@link #SET_REPEAT} takes it: after half a second, 10.9 times a second. */
  private static final int USUAL_REPEAT = 0x2B;

  private final Ps2Port port;
  private List<Integer> down = List.of();
  private boolean enabled = true;
  private int repeat = USUAL_REPEAT;
  private int repeated;
  private long repeatAt = Long.MAX_VALUE;

  /** The command whose argument comes next, or 0. */
  private int awaiting;

  public Ps2Keyboard(Ps2Port port) {
    this.port = port;
  }

  @Override
  public Ps2Port port() {
    return port;
  }

  @Override
  public void hold(SortedSet<String> inputs, long now) {
    List<Integer> wanted =
        inputs.stream()
            .filter(input -> input.startsWith(PREFIX))
            .map(input -> ScanCodes.of(input.substring(PREFIX.length())))
            .distinct()
            .toList();
    for (int code : down) {
      if (!wanted.contains(code)) {
        send(code, false);
        repeatAt = code == repeated ? Long.MAX_VALUE : repeatAt;
      }
    }
    for (int code : wanted) {
      if (!down.contains(code)) {
        send(code, true);
        repeated = code;
        repeatAt = now + port.ticksIn(0.25 * (1 + (repeat >> 5 & 3)));
      }
    }
    down = wanted;
  }

  @Override
  public void act(long now) {
    port.act(now).ifPresent(this::obey);
    if (now >= repeatAt) {
      repeatAt = now + port.ticksIn(((8 + (repeat & 7)) << (repeat >> 3 & 3)) / 240.0);
      if (port.isQuiet()) {
        send(repeated, true);
      }
    }
  }

  private void send(int code, boolean pressed) {
    if (!enabled) {
      return;
    }
    if (code >> Byte.SIZE == EXTENDED) {
      port.send(EXTENDED);
    }
    port.send(pressed ? new int[] {code & 0xFF} : new int[] {RELEASED, code & 0xFF});
  }

  private void obey(int value) {
    int command = awaiting;
    awaiting = 0;
    if (value < SET_LAMPS) {
      takeArgument(command, value);
      return;
    }
    port.send(value == ECHO ? ECHO : Ps2Port.ACKNOWLEDGE);
    switch (value) {
      case SET_LAMPS, CODE_SET, SET_REPEAT -> awaiting = value;
      case IDENTIFY -> port.send(0xAB, 0x83);
      case ENABLE -> enabled = true;
      case DISABLE, DEFAULTS, RESET -> {
        enabled = value != DISABLE;
        repeat = USUAL_REPEAT;
        port.send(value == RESET ? new int[] {Ps2Port.SELF_TEST_PASSED} : new int[0]);
      }
      default -> {}
    }
  }

  private void takeArgument(int command, int value) {
    port.send(command == 0 ? Ps2Port.RESEND : Ps2Port.ACKNOWLEDGE);
    if (command == SET_REPEAT) {
      repeat = value;
    } else if (command == CODE_SET && value == 0) {
      port.send(2);
    }
  }
}
