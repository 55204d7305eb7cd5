package pixrom.ui.shell;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/** Runs long work off the UI thread, with its progress and a Cancel button in the status bar. */
public final class Jobs {
  private final ObservableList<Task<?>> running = FXCollections.observableArrayList();
  private final Dialogs dialogs;
  private final Notices notices;

  Jobs(Dialogs dialogs, Notices notices) {
    this.dialogs = dialogs;
    this.notices = notices;
  }

  /**
   * Starts a job. Its warnings are shown when it ends, and an {@link InputException} as an error.
   * Cancelling interrupts its thread.
   *
   * @param title such as "Opening bird.png"
   * @param done is given the result on the UI thread, if there is one
   */
  public <T> Task<T> run(String title, Function<Feedback, T> work, Consumer<T> done) {
    Job<T> job = new Job<>(title, work);
    job.setOnCancelled(
        event -> {
          running.remove(job);
          notices.status(title + " was cancelled");
        });
    job.setOnFailed(
        event -> {
          running.remove(job);
          report(title, job.getException());
        });
    job.setOnSucceeded(
        event -> {
          running.remove(job);
          done.accept(job.getValue());
          if (!job.warnings.isEmpty()) {
            notices.warn(String.join("\n", job.warnings));
          }
        });
    running.add(job);
    Thread thread = new Thread(job, title);
    thread.setDaemon(true);
    thread.start();
    return job;
  }

  private void report(String title, Throwable failure) {
    if (failure instanceof InputException error) {
      dialogs.error(title + " failed", error);
    } else {
      Thread.currentThread()
          .getUncaughtExceptionHandler()
          .uncaughtException(Thread.currentThread(), failure);
    }
  }

  /** The jobs that have not ended, oldest first. */
  public ObservableList<Task<?>> running() {
    return running;
  }

  private static final class Job<T> extends Task<T> implements Feedback {
    private final Function<Feedback, T> work;
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    Job(String title, Function<Feedback, T> work) {
      this.work = work;
      updateTitle(title);
    }

    @Override
    protected T call() {
      return work.apply(this);
    }

    @Override
    public void warn(String message) {
      warnings.add(message);
    }

    @Override
    public void progress(double fraction) {
      Feedback.super.progress(fraction);
      updateProgress(fraction, 1);
    }
  }
}
