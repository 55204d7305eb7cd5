package pixrom.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Where a design's ports leave the chip.
 *
 * @param pins each port's pins from bit 0 up
 */
public record Pinout(Map<BoardPort, List<String>> pins) {
  public Pinout {
    pins = Collections.unmodifiableMap(new EnumMap<>(pins));
  }

  /**
   * One bit of a port.
   *
   * @param signal such as {@code hsync} or {@code red[3]}
   */
  public record Wire(BoardPort port, String signal, String pin) {}

  /** The ports that have pins, in the order that a top level lists them. */
  public List<BoardPort> ports() {
    return List.copyOf(pins.keySet());
  }

  /** How many bits a port has; none if the board lacks it. */
  public int width(BoardPort port) {
    return pins.getOrDefault(port, List.of()).size();
  }

  public List<Wire> wires() {
    List<Wire> wires = new ArrayList<>();
    pins.forEach(
        (port, names) -> {
          for (int bit = 0; bit < names.size(); bit++) {
            String signal = port.isVector() ? port.id() + "[" + bit + "]" : port.id();
            wires.add(new Wire(port, signal, names.get(bit)));
          }
        });
    return wires;
  }
}
