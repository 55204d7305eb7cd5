package pixrom.model;

import java.util.concurrent.CancellationException;

/** How a job tells its user about losses and progress, and how the user stops it. */
@FunctionalInterface
public interface Feedback {
  /** Drops every warning. */
  Feedback NONE = message -> {};

  /**
   * Reports a loss or an assumption, as whole sentences with counts. It may hold a {@link Mention}.
   */
  void warn(String message);

  /**
   * Reports how much is done, from 0 to 1. Long loops call it now and then.
   *
   * @throws CancellationException if the job's thread was interrupted
   */
  default void progress(double fraction) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** The same progress, with the warnings sent elsewhere. */
  default Feedback warningTo(Feedback other) {
    Feedback job = this;
    return new Feedback() {
      @Override
      public void warn(String message) {
        other.warn(message);
      }

      @Override
      public void progress(double fraction) {
        job.progress(fraction);
      }
    };
  }
}
