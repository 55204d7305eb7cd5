package pixrom.sim.device;

import java.io.Serializable;

/**
 * A button or a switch.
 *
 * @param name as {@code --press} takes it
 * @param purpose what it is called inside the design; or empty
 * @param restsHigh its level until it is pressed or flipped
 * @param key the key that works it until the user chooses another, such as {@code up}; or empty
 */
public record BoardInput(
    String name, String purpose, boolean isSwitch, boolean restsHigh, String key)
    implements Serializable {
  BoardInput withKey(String newKey) {
    return new BoardInput(name, purpose, isSwitch, restsHigh, newKey);
  }
}
