package pixrom.sim.live;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pixrom.circuit.Bits;
import pixrom.circuit.Signal;
import pixrom.engine.Engine;
import pixrom.sim.wiring.Stimulus;

/**
 * What a design's inputs are set to, and when. It starts with their levels and the reset's pulse.
 */
final class InputSchedule {
  private final NavigableMap<Long, Map<Signal, Bits>> changes = new TreeMap<>();

  InputSchedule(ChipPins chip, Stimulus stimulus) {
    chip.inputs().entrySet().stream()
        .filter(input -> !stimulus.clocks().contains(input.getKey()))
        .forEach(input -> set(0, input.getValue(), chip.idle(input.getKey())));
    for (Stimulus.Input input : stimulus.inputs()) {
      Signal signal = chip.input(input.port());
      set(0, signal, bits(signal, stimulus.value(input, true)));
      set(Stimulus.RESET_CLOCKS, signal, bits(signal, stimulus.value(input, false)));
    }
  }

  private static Bits bits(Signal signal, long value) {
    return Bits.of(signal.width(), new BigInteger(Long.toUnsignedString(value)));
  }

  void set(long tick, Signal input, Bits value) {
    changes.computeIfAbsent(tick, key -> new HashMap<>()).put(input, value);
  }

  /** What an input is at a tick. */
  Bits at(long tick, Signal input) {
    return changes.headMap(tick, true).descendingMap().values().stream()
        .filter(change -> change.containsKey(input))
        .map(change -> change.get(input))
        .findFirst()
        .orElseThrow();
  }

  /** Runs an engine on to a tick, setting its inputs on the way. */
  void run(Engine engine, long until, Engine.Sink sink) {
    while (engine.ticks() < until) {
      long now = engine.ticks();
      changes.getOrDefault(now, Map.of()).forEach(engine::set);
      Long next = changes.higherKey(now);
      engine.run(Math.min(until, next == null ? until : next) - now, sink);
    }
  }
}
