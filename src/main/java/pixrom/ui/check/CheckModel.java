package pixrom.ui.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.scene.control.ProgressIndicator;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.sim.Check;
import pixrom.sim.Request;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Jobs;
import pixrom.ui.widget.Latest;

/** Runs checks for the Check window: when asked, and again when a source changes. */
final class CheckModel {
  private final Document document;
  private final Jobs jobs;
  private final BooleanProperty rerun;
  private final CheckOptions options = new CheckOptions();
  private final ObservableList<String> tops = FXCollections.observableArrayList();
  private final Latest<List<String>> topFinder = new Latest<>(tops::setAll);
  private final ReadOnlyObjectWrapper<CheckOutcome> outcome =
      new ReadOnlyObjectWrapper<>(new CheckOutcome.None());
  private final ReadOnlyObjectWrapper<Optional<Task<?>>> running =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final SourceWatch watch = new SourceWatch(this::sourceChanged);

  /** Whether a source has changed since the last run began. */
  private boolean stale;

  /**
   * @param rerun whether to run again when a source changes
   */
  CheckModel(Document document, Jobs jobs, BooleanProperty rerun) {
    this.document = document;
    this.jobs = jobs;
    this.rerun = rerun;
    options.paths.subscribe(this::designChosen);
    rerun.subscribe(this::catchUp);
  }

  CheckOptions options() {
    return options;
  }

  BooleanProperty rerunProperty() {
    return rerun;
  }

  /** The units that could be the top. */
  ObservableList<String> tops() {
    return tops;
  }

  ReadOnlyObjectProperty<CheckOutcome> outcomeProperty() {
    return outcome.getReadOnlyProperty();
  }

  ObservableValue<Boolean> runningProperty() {
    return running.map(Optional::isPresent);
  }

  /** From 0 to 1, or negative until the simulation starts. */
  ObservableValue<Number> progressProperty() {
    return running
        .flatMap(
            task ->
                task.<ObservableValue<Number>>map(Task::progressProperty)
                    .orElseGet(SimpleDoubleProperty::new))
        .map(
            done ->
                done.doubleValue() > 0 ? done : (Number) ProgressIndicator.INDETERMINATE_PROGRESS);
  }

  /** The names of the project's items that have a picture to compare with. */
  ObservableValue<List<String>> comparableProperty() {
    return document
        .settledProjectProperty()
        .map(
            project ->
                project.items().stream()
                    .filter(item -> item.kind().isShowable())
                    .map(Item::name)
                    .toList());
  }

  /** Tells a listener the way from items' old names to their new ones. */
  void onRename(Consumer<UnaryOperator<String>> listener) {
    document.onRename(listener);
  }

  private void designChosen() {
    rest();
    outcome.set(new CheckOutcome.None());
    List<Path> paths = List.copyOf(options.paths);
    topFinder.request(() -> topsOf(paths));
  }

  private static List<String> topsOf(List<Path> paths) {
    try {
      return Check.tops(paths);
    } catch (InputException reportedByTheRun) {
      return List.of();
    }
  }

  /** Starts a check, in place of any that is running. */
  void run() {
    cancel();
    stale = false;
    Request request;
    try {
      request = options.request(document.project());
    } catch (InputException refusal) {
      outcome.set(new CheckOutcome.Refused(String.valueOf(refusal.getMessage())));
      return;
    }
    Task<CheckOutcome> task =
        jobs.run(
            "Checking the design",
            feedback -> {
              watch.start(request.paths());
              return CheckOutcome.of(request, feedback);
            },
            outcome::set);
    running.set(Optional.of(task));
    task.stateProperty()
        .subscribe(
            state -> {
              if (task.isDone() && running.get().equals(Optional.of(task))) {
                running.set(Optional.empty());
              }
            });
  }

  void cancel() {
    running.get().ifPresent(Task::cancel);
  }

  /** Ends the run and the watching, until the next run is asked for. */
  void rest() {
    cancel();
    watch.stop();
    stale = false;
  }

  private void sourceChanged() {
    stale = true;
    catchUp();
  }

  private void catchUp() {
    if (stale && rerun.get()) {
      run();
    }
  }
}
