package pixrom.video;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A recording of the pins, as runs in which they do not change. */
public final class PinTrace implements PinSink, Serializable {
  private static final long serialVersionUID = 1L;

  /** Run i lasts from {@code times[i]} to {@code times[i + 1]}. */
  private long[] times = new long[257];

  private int[] states = new int[256];
  private int size;

  /** An empty recording that starts at tick 0. */
  public PinTrace() {
    this(0);
  }

  public PinTrace(long start) {
    times[0] = start;
  }

  @Override
  public void run(long ticks, int pins) {
    if (ticks <= 0) {
      return;
    }
    if (size > 0 && states[size - 1] == pins) {
      times[size] += ticks;
      return;
    }
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      times = Arrays.copyOf(times, 2 * size + 1);
    }
    states[size] = pins;
    times[size + 1] = times[size] + ticks;
    size++;
  }

  /** The number of runs. */
  public int size() {
    return size;
  }

  public int pins(int run) {
    return states[run];
  }

  public long start(int run) {
    return times[run];
  }

  /** The first tick recorded. */
  public long start() {
    return times[0];
  }

  public long end(int run) {
    return times[run + 1];
  }

  /** The tick after the last one recorded. */
  public long end() {
    return times[size];
  }

  /** The run that holds a tick. Outside the recording it is the first or the last. */
  public int runAt(long tick) {
    int found = Arrays.binarySearch(times, 0, size, tick);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  public int pinsAt(long tick) {
    return states[runAt(tick)];
  }

  /** The ticks at which a pin, such as {@link Pins#HSYNC}, goes high, or goes low. */
  public long[] edges(int pin, boolean rising) {
    int after = rising ? pin : 0;
    return IntStream.range(1, size)
        .filter(run -> (states[run] & pin) == after && (states[run - 1] & pin) != after)
        .mapToLong(this::start)
        .toArray();
  }

  /** A new recording that holds this one's runs from the one at {@code tick} on. */
  PinTrace from(long tick) {
    int first = runAt(tick);
    PinTrace rest = new PinTrace(times[first]);
    for (int run = first; run < size; run++) {
      rest.run(end(run) - start(run), states[run]);
    }
    return rest;
  }
}
