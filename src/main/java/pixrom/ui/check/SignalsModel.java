package pixrom.ui.check;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import pixrom.model.CounterOrigin;
import pixrom.model.Rect;
import pixrom.sim.live.SignalTrace;
import pixrom.sim.live.SignalValue;
import pixrom.sim.play.FromDesign;
import pixrom.sim.play.ToDesign;
import pixrom.sim.play.Verdict;
import pixrom.ui.analyser.Recording;
import pixrom.ui.widget.Latest;
import pixrom.video.Beam;
import pixrom.video.Modes;
import pixrom.video.Pins;
import pixrom.video.VideoFrame;

/** Why a pixel has its colour: the signals at its clock, those being watched, and their waves. */
final class SignalsModel {
  /** The tick that is looked at, while the design stands still. */
  final ObjectProperty<Optional<Long>> tick = new SimpleObjectProperty<>(Optional.empty());

  final StringProperty search = new SimpleStringProperty("");

  /** The signals at that tick whose names hold the search. */
  final ObservableList<SignalValue> found = FXCollections.observableArrayList();

  final ObservableSet<String> watched = FXCollections.observableSet(new LinkedHashSet<>());
  final ObservableList<SignalValue> watchedValues = FXCollections.observableArrayList();

  /** The signals in the logic analyser. */
  final ObservableSet<String> followed = FXCollections.observableSet(new LinkedHashSet<>());

  final BooleanProperty analysing = new SimpleBooleanProperty();
  final ObjectProperty<Optional<Recording>> recording =
      new SimpleObjectProperty<>(Optional.empty());

  private final CheckModel model;
  private final Map<String, SignalTrace> traces = new LinkedHashMap<>();
  private final Latest<Optional<Recording>> recorder = new Latest<>(recording::set);
  private List<SignalValue> values = List.of();

  /** How far into its frame the chosen tick is, so that it keeps its pixel from step to step. */
  private Optional<Long> offset = Optional.empty();

  SignalsModel(CheckModel model) {
    this.model = model;
    model.halted.subscribe(this::follow);
    model.on(FromDesign.Parts.class, parts -> sendWatched());
    model.on(FromDesign.Shown.class, shown -> showWatched(shown.watched()));
    model.on(FromDesign.Values.class, this::take);
    model.on(FromDesign.Followed.class, this::take);
    model.on(FromDesign.Speed.class, speed -> record());
    model.verdict.subscribe(
        verdict -> {
          analysing.set(analysing.get() || verdict.map(Verdict::opening).isPresent());
          record();
        });
    model.options.paths.subscribe(this::forget);
    watched.subscribe(this::sendWatched);
    analysing.subscribe(this::record);
    search.subscribe(
        (was, now) -> {
          list();
          if (now.contains("[")) {
            inspect();
          }
        });
  }

  private void forget() {
    watched.clear();
    followed.clear();
    offset = Optional.empty();
  }

  /** The design has stopped or gone on. Until a pixel is chosen, the middle one is looked at. */
  private void follow() {
    traces.clear();
    Optional<VideoFrame> frame = model.frame.get().filter(any -> model.halted.get());
    tick.set(frame.map(shown -> shown.startTick() + offset.orElseGet(() -> middle(shown))));
    if (frame.isPresent()) {
      inspect();
      followed.forEach(name -> model.send(new ToDesign.Follow(name)));
      record();
    } else if (!model.paused.get()) {
      values = List.of();
      list();
    }
  }

  private static long middle(VideoFrame frame) {
    Rect area = frame.pictureArea();
    return tickOf(frame, area.x() + area.width() / 2, area.y() + area.height() / 2)
        - frame.startTick();
  }

  /** The monitor reads a pixel in its middle. */
  private static long tickOf(VideoFrame frame, int x, int y) {
    return frame.tickAt(x, y) + (long) (frame.ticksPerPixel() / 2);
  }

  /** Looks at a pixel, counted from the syncs. */
  void pick(int x, int y) {
    model.frame.get().ifPresent(frame -> goTo(tickOf(frame, x, y)));
  }

  /** Looks at the clock with these counts, as the logic analyser has them. */
  void pick(Beam counts) {
    model.frame.get().ifPresent(frame -> goTo(frame.tickOf(counts, originOf(frame))));
  }

  void moveBy(int ticks) {
    tick.get().ifPresent(now -> goTo(now + ticks));
  }

  private void goTo(long wanted) {
    model
        .frame
        .get()
        .filter(frame -> model.halted.get())
        .ifPresent(
            frame -> {
              offset = Optional.of(wanted - frame.startTick());
              tick.set(Optional.of(wanted));
              inspect();
            });
  }

  /** The pixel of the chosen tick, counted from the syncs. */
  Optional<Beam> pixel() {
    return model
        .frame
        .get()
        .flatMap(frame -> tick.get().map(now -> frame.countsAt(now, CounterOrigin.SYNC)));
  }

  /** Such as {@code Pixel 320, 240 is F80}. */
  String describePixel() {
    return pixel()
        .flatMap(beam -> model.frame.get().map(frame -> describe(frame, beam)))
        .orElse("");
  }

  private static String describe(VideoFrame frame, Beam beam) {
    Rect area = frame.pictureArea();
    return (area.contains(beam.hcount(), beam.vcount()) ? "Pixel " : "Blanking at ")
        + (beam.hcount() - area.x())
        + ", "
        + (beam.vcount() - area.y())
        + " is "
        + Recording.hex(frame.pinsAt(beam.hcount(), beam.vcount()) & Pins.RGB);
  }

  private void inspect() {
    tick.get().ifPresent(now -> model.send(new ToDesign.Inspect(now, search.get().strip())));
  }

  private void take(FromDesign.Values answer) {
    if (tick.get().equals(Optional.of(answer.tick()))) {
      values = answer.values();
      list();
      showWatched(values);
    }
  }

  private void list() {
    String wanted = search.get().strip().toLowerCase(Locale.ROOT);
    List<SignalValue> matching =
        values.stream()
            .filter(each -> each.name().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    found.setAll(matching);
  }

  private void sendWatched() {
    model.send(new ToDesign.Watch(List.copyOf(watched)));
    showWatched(values);
  }

  private void showWatched(List<SignalValue> among) {
    List<SignalValue> now = among.stream().filter(each -> watched.contains(each.name())).toList();
    if (!now.equals(watchedValues)) {
      watchedValues.setAll(now);
    }
  }

  void toggleWatched(String name) {
    if (!watched.remove(name)) {
      watched.add(name);
    }
  }

  void toggleFollowed(String name) {
    if (followed.remove(name)) {
      traces.remove(name);
      record();
    } else {
      followed.add(name);
      analysing.set(true);
      model.send(new ToDesign.Follow(name));
    }
  }

  private void take(FromDesign.Followed answer) {
    if (model.halted.get() && followed.contains(answer.trace().name())) {
      traces.put(answer.trace().name(), answer.trace());
      record();
    }
  }

  private static CounterOrigin originOf(VideoFrame frame) {
    return frame.mode().map(Modes::usualOrigin).orElse(CounterOrigin.SYNC);
  }

  private void record() {
    if (!analysing.get()) {
      return;
    }
    Optional<VideoFrame> frame = model.frame.get();
    Optional<Verdict> verdict = model.verdict.get();
    List<SignalTrace> more = List.copyOf(traces.values());
    recorder.request(
        () ->
            frame
                .map(shown -> Recording.of(shown, originOf(shown)).with(more))
                .or(() -> verdict.flatMap(SignalsModel::ofOpening)));
  }

  private static Optional<Recording> ofOpening(Verdict verdict) {
    return Optional.ofNullable(verdict.opening())
        .map(pins -> Recording.of(pins, verdict.tickRate()));
  }
}
