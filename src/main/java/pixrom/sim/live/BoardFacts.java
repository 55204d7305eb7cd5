package pixrom.sim.live;

import java.util.List;
import java.util.Optional;
import pixrom.sim.device.BoardWire;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.ClockRate;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.PinMap;
import pixrom.sim.wiring.TopPort;

/**
 * What is known about a design's ports from outside its HDL.
 *
 * @param clock the main clock's rate, if the user gave it or named a board
 */
record BoardFacts(Overrides overrides, PinMap pins, Optional<ClockRate> clock) {
  /** The wires of some ports, each named for what it leads to. */
  List<BoardWire> wires(List<TopPort> ports) {
    return ports.stream()
        .filter(Bit::canSplit)
        .flatMap(port -> Bit.all(port).stream())
        .map(bit -> BoardWire.of(bit, pins.partOn(bit)))
        .toList();
  }
}
