package pixrom.sim.device;

import java.util.List;
import java.util.SortedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.model.InputException;

/**
 * A PS/2 mouse with three buttons and no wheel. Like a real one it is silent until the host enables
 * it, unless the host has no way to.
 */
public final class Ps2Mouse implements Ps2Device {
  /** Starts a button, as in {@code mouse:left}, or a frame's movement, as in {@code mouse:4,-2}. */
  public static final String PREFIX = "mouse:";

  /** The most that one report can move, each way. */
  public static final int MAX_MOVE = 255;

  /** In the order of their bits in a report. */
  private static final List<String> BUTTONS = List.of("left", "right", "middle");

  private static final Pattern MOVE = Pattern.compile(PREFIX + "([-+]?\\d{1,3}),([-+]?\\d{1,3})");

  private static final int SET_RESOLUTION = 0xE8;
  private static final int STATUS = 0xE9;
  private static final int STREAM = 0xEA;
  private static final int READ = 0xEB;
  private static final int REMOTE = 0xF0;
  private static final int IDENTIFY = 0xF2;
  private static final int SET_RATE = 0xF3;
  private static final int ENABLE = 0xF4;
  private static final int DISABLE = 0xF5;
  private static final int DEFAULTS = 0xF6;
  private static final int RESET = 0xFF;

  private final Ps2Port port;
  private boolean enabled;
  private boolean remote;
  private int resolution = 2;
  private int rate = 100;

  /** The command whose argument comes next, or 0. */
  private int awaiting;

  private int buttons;
  private int reportedButtons;
  private int right;
  private int up;

  public Ps2Mouse(Ps2Port port) {
    this.port = port;
    enabled = !port.hostCanDrive();
  }

  /** The input that moves the mouse by this much in a frame. Right and down are positive. */
  public static String move(int dx, int dy) {
    return PREFIX + dx + "," + dy;
  }

  /** Refuses an input that starts with {@link #PREFIX} and means nothing. */
  public static void require(String input) {
    Matcher move = MOVE.matcher(input);
    boolean known =
        move.matches()
            ? Math.abs(Integer.parseInt(move.group(1))) <= MAX_MOVE
                && Math.abs(Integer.parseInt(move.group(2))) <= MAX_MOVE
            : BUTTONS.contains(input.substring(PREFIX.length()));
    if (!known) {
      throw new InputException(
          "a mouse has no \"" + input + "\"",
          "Use mouse:left, mouse:right or mouse:middle, or move it by up to 255 in a frame, as in"
              + " mouse:4,-2.");
    }
  }

  @Override
  public Ps2Port port() {
    return port;
  }

  @Override
  public void hold(SortedSet<String> inputs, long now) {
    buttons = 0;
    for (int n = 0; n < BUTTONS.size(); n++) {
      buttons |= inputs.contains(PREFIX + BUTTONS.get(n)) ? 1 << n : 0;
    }
    for (Matcher move : inputs.stream().map(MOVE::matcher).filter(Matcher::matches).toList()) {
      right = limited(right + Integer.parseInt(move.group(1)));
      up = limited(up - Integer.parseInt(move.group(2)));
    }
    boolean changed = right != 0 || up != 0 || buttons != reportedButtons;
    if (enabled && !remote && changed && port.isQuiet()) {
      report();
    }
  }

  private static int limited(int move) {
    return Math.max(-MAX_MOVE, Math.min(MAX_MOVE, move));
  }

  private void report() {
    port.send(buttons | 8 | (right < 0 ? 0x10 : 0) | (up < 0 ? 0x20 : 0), right & 0xFF, up & 0xFF);
    reportedButtons = buttons;
    right = 0;
    up = 0;
  }

  @Override
  public void act(long now) {
    port.act(now).ifPresent(this::obey);
  }

  private void obey(int value) {
    port.send(Ps2Port.ACKNOWLEDGE);
    if (awaiting != 0) {
      rate = awaiting == SET_RATE ? value : rate;
      resolution = awaiting == SET_RESOLUTION ? value : resolution;
      awaiting = 0;
      return;
    }
    switch (value) {
      case SET_RATE, SET_RESOLUTION -> awaiting = value;
      case STREAM, REMOTE -> remote = value == REMOTE;
      case ENABLE, DISABLE -> enabled = value == ENABLE;
      case IDENTIFY -> port.send(0);
      case READ -> report();
      case STATUS -> port.send(status(), resolution, rate);
      case DEFAULTS, RESET -> reset(value == RESET);
      default -> {}
    }
    right = 0;
    up = 0;
  }

  /** Its buttons are in another order than a report's: right, middle, left. */
  private int status() {
    return (remote ? 0x40 : 0) | (enabled ? 0x20 : 0) | (buttons & 1) << 2 | buttons >> 1;
  }

  private void reset(boolean selfTest) {
    enabled = false;
    remote = false;
    resolution = 2;
    rate = 100;
    if (selfTest) {
      port.send(Ps2Port.SELF_TEST_PASSED, 0);
    }
  }
}
