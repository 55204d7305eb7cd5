package pixrom.engine.code;

/** Takes the probe's values, in order of time. */
@FunctionalInterface
public interface ProbeSink {
  /** The probe had this value at the end of each of some ticks. The next may be the same. */
  void run(long ticks, long probe);
}
