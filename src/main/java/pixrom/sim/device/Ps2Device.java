package pixrom.sim.device;

import java.util.SortedSet;

/** A keyboard or a mouse on a PS/2 port. */
public interface Ps2Device {
  Ps2Port port();

  /** Moves the wires on, and answers the host. Call it when the port is due, and now and then. */
  void act(long now);

  /**
   * Tells it what the user does through the frame that begins.
   *
   * @param inputs as {@code --press} names them; it ignores those of other devices
   */
  void hold(SortedSet<String> inputs, long now);
}
