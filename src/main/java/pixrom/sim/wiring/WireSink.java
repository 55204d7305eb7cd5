package pixrom.sim.wiring;

/** Takes what a {@link Cable}'s wires do, in order of time, until it has seen enough. */
public interface WireSink {
  /**
   * The wires stay as they are for a while.
   *
   * @param high the wires that are high
   * @param unknown the wires that have no value; of these, one that merely floats (Z) is not high
   */
  void run(long ticks, int high, int unknown);

  /** Whether the source of the trace may stop. */
  boolean hasEnough();
}
