package pixrom.sim.wiring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/**
 * What the user says about ports, in place of what their names suggest.
 *
 * @param ports for a role, some bits such as {@code led[2:0]}, or {@code none}; a reset may start
 *     with {@code !} if it is active low, or {@code +} if it is active high, and end in {@code @N}
 *     to be held for N clocks
 * @param levels what to hold inputs at, each as {@code NAME=VALUE}
 */
public record Overrides(Map<Role, String> ports, List<String> levels) {
  public static final Overrides NONE = new Overrides(Map.of(), List.of());

  public Overrides {
    ports = Map.copyOf(ports);
    levels = List.copyOf(levels);
  }

  /** The bits that the user chose for a role, if they chose. */
  public Optional<List<Bit>> bits(Role role, List<TopPort> among) {
    return Optional.ofNullable(ports.get(role))
        .map(text -> text.strip().replaceFirst("^[!~+]", ""))
        .map(text -> role == Role.RESET ? text.replaceFirst("@.*", "") : text)
        .map(text -> text.equalsIgnoreCase("none") ? List.of() : Bit.select(text, among));
  }

  /** Whether the reset is active low, if the user said which it is. */
  Optional<Boolean> resetIsLow() {
    String reset = ports.getOrDefault(Role.RESET, "").strip();
    return Optional.of(!reset.startsWith("+")).filter(low -> reset.matches("[!~+].*"));
  }

  /** For how many clocks the reset is held. */
  public int resetClocks() {
    String[] parts = ports.getOrDefault(Role.RESET, "").strip().split("@", 2);
    if (parts.length < 2) {
      return Stimulus.RESET_CLOCKS;
    } else if (!parts[1].matches("[1-9]\\d{0,7}")) {
      throw new InputException(
          "a reset cannot be held for \"" + parts[1] + "\" clocks",
          "Give 1 to 99999999, as in " + Parameter.RESET.with("rst@2000000") + ".");
    }
    return Integer.parseInt(parts[1]);
  }
}
