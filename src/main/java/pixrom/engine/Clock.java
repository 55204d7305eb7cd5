package pixrom.engine;

import pixrom.circuit.Signal;

/** An input of one bit that the engine toggles. All clocks start low, and first rise together. */
public record Clock(Signal input, double hertz) {}
