package pixrom.engine;

import java.util.Map;
import pixrom.circuit.Bits;
import pixrom.circuit.Signal;

/** A design at one tick. Any engine of the same netlist and clocks can go on from it. */
public final class EngineState {
  final long[] cells;
  final Map<Signal, Bits> rams;
  final long[] phases;
  private final long ticks;

  EngineState(long[] cells, Map<Signal, Bits> rams, long[] phases, long ticks) {
    this.cells = cells;
    this.rams = rams;
    this.phases = phases;
    this.ticks = ticks;
  }

  public long ticks() {
    return ticks;
  }
}
