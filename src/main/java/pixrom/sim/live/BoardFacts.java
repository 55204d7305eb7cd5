package pixrom.sim.live;

import java.util.Optional;
import pixrom.sim.wiring.ClockRate;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.PinMap;

/**
 * What is known about a design's ports from outside its HDL.
 *
 * @param clock the main clock's rate, if the user gave it or named a board
 */
record BoardFacts(Overrides overrides, PinMap pins, Optional<ClockRate> clock) {}
