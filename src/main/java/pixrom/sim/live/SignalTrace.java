package pixrom.sim.live;

import java.io.Serializable;
import java.util.Arrays;
import pixrom.video.PinTrace;

/** A signal through a stretch of a run. */
public final class SignalTrace implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final Notation notation;
  private final PinTrace runs;
  private long[] values = new long[64];
  private int count;

  SignalTrace(String name, Notation notation, long start) {
    this.name = name;
    this.notation = notation;
    runs = new PinTrace(start);
  }

  void add(long ticks, long value) {
    if (count == 0 || values[count - 1] != value) {
      values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
      values[count++] = value;
    }
    runs.run(ticks, isLevel() ? (int) value : count - 1);
  }

  public String name() {
    return name;
  }

  /** Whether it is simply high or low. */
  public boolean isLevel() {
    return notation.isLevel();
  }

  /** When it changes. Each run holds a level, or else a number for {@link #write}. */
  public PinTrace runs() {
    return runs;
  }

  /** The value that a run's number stands for. */
  public String write(int number) {
    return notation.write(values[number]);
  }
}
