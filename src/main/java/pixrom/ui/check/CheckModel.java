package pixrom.ui.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.sim.play.FromDesign;
import pixrom.sim.play.ToDesign;
import pixrom.sim.play.Verdict;
import pixrom.ui.widget.Latest;
import pixrom.video.VideoFrame;

/**
 * The one design that the window checks and plays. It starts anew when a source or an option
 * changes, and takes up the open project's art as it runs.
 */
final class CheckModel {
  /** Long enough to finish typing a name. */
  private static final Duration TYPING = Duration.millis(700);

  private static final String UNEXPORTED =
      "Its files are behind what it shows: export, or write the kit again.";

  enum Phase {
    /** There is no design, or it was cancelled or has failed. */
    IDLE,
    CHECKING,
    PLAYING
  }

  final CheckOptions options = new CheckOptions();
  final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.IDLE);
  final ObjectProperty<Optional<Verdict>> verdict = new SimpleObjectProperty<>(Optional.empty());

  /** Why the design does not run; or empty. */
  final StringProperty failure = new SimpleStringProperty("");

  /** The last thing worth a line. */
  final StringProperty remark = new SimpleStringProperty("");

  /** The last good picture. It outlasts a restart that fails. */
  final ObjectProperty<Optional<VideoFrame>> frame = new SimpleObjectProperty<>(Optional.empty());

  /** The files that the design was last read from. */
  final ObjectProperty<List<Path>> files = new SimpleObjectProperty<>(List.of());

  /** Whether the user has asked for a pause. */
  final BooleanProperty paused = new SimpleBooleanProperty();

  /** Whether the design stands still after {@link #frame}. */
  final BooleanProperty halted = new SimpleBooleanProperty();

  private final Supplier<OpenProject> open;
  private final List<Consumer<FromDesign>> listeners = new ArrayList<>();
  private final PauseTransition typing = new PauseTransition(TYPING);
  private final Latest<Runnable> starter = new Latest<>(Runnable::run);
  private final Latest<Runnable> redrawer = new Latest<>(Runnable::run);
  private final Latest<List<Path>> lister = new Latest<>(files::set);
  private @Nullable SourceWatch watch;
  private @Nullable Connection connection;
  private Map<String, String> unsaved = Map.of();

  /** The project's board when the design was started. */
  private Optional<String> board = Optional.empty();

  /** Whether anyone can see the design. */
  private boolean watched = true;

  /** Whether the project has changed since they could. */
  private boolean outdated;

  /** Counts the starts and stops, so that work for an earlier one is dropped. */
  private int attempt;

  CheckModel(Supplier<OpenProject> open) {
    this.open = open;
    typing.setOnFinished(event -> restart());
    options.onEdit(this::restartSoon);
    options.paths.subscribe(
        () -> {
          frame.set(Optional.empty());
          restart();
        });
  }

  ObservableValue<Boolean> is(Phase wanted) {
    return phase.map(wanted::equals);
  }

  /** Tells a listener each message of one kind, from whichever process is the present one. */
  <T extends FromDesign> void on(Class<T> kind, Consumer<T> listener) {
    listeners.add(
        message ->
            Optional.of(message).filter(kind::isInstance).map(kind::cast).ifPresent(listener));
  }

  void send(ToDesign message) {
    if (connection != null) {
      connection.send(message);
    }
  }

  /** The verdict goes at once, since it no longer belongs to what the fields say. */
  private void restartSoon() {
    if (watch != null) {
      begin();
      typing.playFromStart();
    }
  }

  private void begin() {
    cancel();
    verdict.set(Optional.empty());
    failure.set("");
    remark.set("");
    phase.set(options.paths.isEmpty() ? Phase.IDLE : Phase.CHECKING);
  }

  /** Reads the sources again, and checks and plays the design from power-up. */
  void restart() {
    rest();
    begin();
    if (options.paths.isEmpty()) {
      return;
    }
    CheckOptions.Filled filled = options.filled();
    SourceWatch sources = new SourceWatch(filled.paths(), this::restart);
    watch = sources;
    OpenProject project = open.get();
    board = project.board();
    int asked = attempt;
    lister.request(sources::files);
    starter.request(
        () -> {
          try {
            Map<String, String> art = project.art().apply(sources.files(), Feedback.NONE);
            CheckOptions.Filled whole =
                project.boardFor(filled, sources.files()).map(filled::orOnBoard).orElse(filled);
            Connection started = new Connection(whole.request(project.project()), art);
            return () -> connect(asked, started, art);
          } catch (InputException refusal) {
            return () -> fail(String.valueOf(refusal.getMessage()));
          }
        });
  }

  private void connect(int asked, Connection started, Map<String, String> art) {
    if (asked == attempt) {
      unsaved = art;
      connection = started;
      remark.set(art.isEmpty() ? "" : UNEXPORTED);
      started.listen(this::hear);
    } else {
      started.close();
    }
  }

  /** Out of sight, a design stands still and leaves the processor to the drawing. */
  void setWatched(boolean now) {
    watched = now;
    if (phase.get() == Phase.PLAYING && !paused.get()) {
      send(now ? ToDesign.Transport.RUN : ToDesign.Transport.PAUSE);
    }
    if (outdated) {
      projectChanged();
    }
  }

  /** The open project has changed. */
  void projectChanged() {
    outdated = !watched;
    if (outdated) {
      return;
    }
    if (options.compares() || !board.equals(open.get().board())) {
      restartSoon();
    } else {
      takeUpArt();
    }
  }

  private void takeUpArt() {
    SourceWatch sources = watch;
    if (sources != null && phase.get() == Phase.PLAYING) {
      OpenProject project = open.get();
      int asked = attempt;
      redrawer.request(
          () -> {
            List<String> obstacles = new ArrayList<>();
            Map<String, String> art = project.art().apply(sources.files(), obstacles::add);
            return obstacles.isEmpty()
                ? () -> redraw(asked, art)
                : () -> remark.set(obstacles.get(0));
          });
    }
  }

  private void redraw(int asked, Map<String, String> art) {
    if (asked == attempt && !art.equals(unsaved)) {
      unsaved = art;
      remark.set(art.isEmpty() ? "" : UNEXPORTED);
      send(new ToDesign.Redraw(Map.copyOf(art)));
    }
  }

  private void hear(Connection.Heard heard) {
    FromDesign message = heard.message();
    if (message instanceof FromDesign.Shown) {
      halted.set(false);
      heard.frame().ifPresent(shown -> frame.set(Optional.of(shown)));
    } else if (message instanceof FromDesign.Halted) {
      halted.set(true);
    } else if (message instanceof FromDesign.Remark said) {
      remark.set(said.message());
    } else if (message instanceof FromDesign.Failed failed) {
      fail(failed.message());
    } else if (message instanceof FromDesign.Judged judged) {
      judge(judged.verdict());
    }
    listeners.forEach(listener -> listener.accept(message));
  }

  private void judge(Verdict found) {
    verdict.set(Optional.of(found));
    if (phase.get() == Phase.CHECKING) {
      frame.set(frame.get().filter(old -> !found.timing().isEmpty()));
      phase.set(Phase.PLAYING);
      if (!watched) {
        send(ToDesign.Transport.PAUSE);
      }
      takeUpArt();
    }
  }

  /** The process stays, to be asked for the units that could be the top. */
  private void fail(String message) {
    verdict.set(Optional.empty());
    failure.set(message);
    phase.set(Phase.IDLE);
  }

  void pause(boolean on) {
    paused.set(on);
    send(on ? ToDesign.Transport.PAUSE : ToDesign.Transport.RUN);
  }

  void step() {
    paused.set(true);
    send(ToDesign.Transport.STEP);
  }

  /** Back to power-up. A design that is not running is read again. */
  void reset() {
    if (phase.get() == Phase.PLAYING) {
      send(ToDesign.Transport.RESET);
    } else {
      restart();
    }
  }

  /** Ends the design's process. Saving a source still starts another. */
  void cancel() {
    attempt++;
    typing.stop();
    if (connection != null) {
      connection.close();
      connection = null;
    }
    paused.set(false);
    halted.set(false);
    phase.set(Phase.IDLE);
  }

  /** Ends the process and the watching, until the next {@link #restart}. */
  void rest() {
    cancel();
    if (watch != null) {
      watch.close();
      watch = null;
    }
  }

  /** What the design is remembered by. */
  String identity() {
    return options.paths.stream().map(Path::toAbsolutePath).map(Path::normalize).toList()
        + verdict.get().map(Verdict::top).orElse("");
  }
}
