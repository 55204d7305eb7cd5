package pixrom.sim.live;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pixrom.circuit.Bits;
import pixrom.engine.Engine;
import pixrom.engine.code.ProbeSink;
import pixrom.sim.wiring.TopPort;

/** What a design's inputs are set to, and when. With it any stretch of a run can be repeated. */
final class InputSchedule {
  private final NavigableMap<Long, Map<TopPort, Bits>> changes = new TreeMap<>();
  private ChipPins chip;

  InputSchedule(ChipPins chip) {
    this.chip = chip;
  }

  /** Goes over to another version of the design, which has the same ports. */
  void rewire(ChipPins changed) {
    chip = changed;
  }

  void set(long tick, TopPort input, Bits value) {
    changes.computeIfAbsent(tick, key -> new HashMap<>()).put(input, value);
  }

  void forgetBefore(long tick) {
    changes.headMap(tick).clear();
  }

  /** Runs an engine on to a tick, setting its inputs on the way. */
  void run(Engine engine, long until, ProbeSink sink) {
    while (engine.ticks() < until) {
      long now = engine.ticks();
      Map<TopPort, Bits> due = changes.get(now);
      if (due != null) {
        due.forEach((port, value) -> engine.set(chip.input(port), value));
      }
      Long next = changes.higherKey(now);
      engine.run(Math.min(until, next == null ? until : next) - now, sink);
    }
  }
}
