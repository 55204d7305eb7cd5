package pixrom.syntax;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs work on a thread with a deep stack. Parsing, elaborating and compiling all recurse, and a
 * generated sprite can be an {@code else if} chain with tens of thousands of links.
 */
public final class DeepStack {
  /** Only the part that is used takes memory. */
  private static final long BYTES = 512L << 20;

  private DeepStack() {}

  /** Waits for the work and passes on what it throws. Interrupting this thread interrupts it. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    new Worker(task).start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw Place.NOWHERE.overLimit(
            "the design's logic is nested too deeply", "Split its longest chain of conditions.");
      } else if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable task) {
      super(null, task, "hdl", BYTES);
      setDaemon(true);
    }
  }
}
