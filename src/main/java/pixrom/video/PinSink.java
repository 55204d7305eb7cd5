package pixrom.video;

/** Takes what a VGA connector's pins do, in order of time. */
@FunctionalInterface
public interface PinSink {
  /**
   * The pins stay as they are for a while. Equal runs may follow each other, and a run of no time
   * is ignored.
   *
   * @param ticks a clock's cycles or a simulator's time steps, the same throughout
   * @param pins packed as {@link Pins} says
   */
  void run(long ticks, int pins);
}
