package pixrom.sim;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/** Ends work that cannot watch the time itself, by interrupting it. */
final class TimeLimit {
  private final Thread thread = Thread.currentThread();
  private boolean running = true;
  private boolean expired;

  private TimeLimit() {}

  static <T> T call(Duration limit, Supplier<T> work) {
    TimeLimit alarm = new TimeLimit();
    CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS).execute(alarm::ring);
    try {
      return work.get();
    } catch (CancellationException cancelled) {
      if (!alarm.stop()) {
        throw cancelled;
      }
      throw new InputException(
          "preparing the design took longer than the limit of " + limit.toSeconds() + " s",
          "Allow more with " + Parameter.TIMEOUT + ".");
    } finally {
      alarm.stop();
    }
  }

  private synchronized void ring() {
    if (running) {
      expired = true;
      thread.interrupt();
    }
  }

  /** Returns whether the time ran out. */
  private synchronized boolean stop() {
    if (running && expired) {
      Thread.interrupted();
    }
    running = false;
    return expired;
  }
}
