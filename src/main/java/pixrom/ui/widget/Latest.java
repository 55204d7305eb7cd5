package pixrom.ui.widget;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a view up to date with something that is slow to compute. The work leaves the UI thread;
 * requests that come while it is busy collapse into the newest.
 */
public final class Latest<T> {
  private static final Executor WORKERS = Executors.newCachedThreadPool(Latest::daemon);

  private final Consumer<T> show;
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private @Nullable Supplier<T> waiting;

  /** {@code show} is given each result, on the UI thread. */
  public Latest(Consumer<T> show) {
    this.show = show;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "pixrom-view");
    thread.setDaemon(true);
    thread.setPriority(Thread.MIN_PRIORITY);
    return thread;
  }

  /** Asks for a result. Call it on the UI thread, with work that reads only immutable values. */
  public void request(Supplier<T> work) {
    waiting = work;
    if (!busy.get()) {
      startWaiting();
    }
  }

  /** Whether a result is still to come. */
  public ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
  }

  private void startWaiting() {
    Supplier<T> work = waiting;
    waiting = null;
    busy.set(work != null);
    if (work != null) {
      WORKERS.execute(() -> compute(work));
    }
  }

  private void compute(Supplier<T> work) {
    try {
      T result = work.get();
      Platform.runLater(() -> show.accept(result));
    } finally {
      Platform.runLater(this::startWaiting);
    }
  }
}
