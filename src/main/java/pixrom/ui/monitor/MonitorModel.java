package pixrom.ui.monitor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import javafx.animation.AnimationTimer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import pixrom.edit.Focus;
import pixrom.model.Limits;
import pixrom.model.PlacedSprite;
import pixrom.model.Thing;
import pixrom.ui.scene.SceneModel;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Latest;
import pixrom.ui.widget.Visibility;
import pixrom.video.Beam;
import pixrom.video.ColorDepth;
import pixrom.video.Hardware;
import pixrom.video.Mistake;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;

/**
 * What every view of the monitor shares: the latest shot, the beam, the pointer and the what-ifs.
 *
 * <p>It works only for views that are on the screen. With none, no shot is taken and no timer runs.
 */
final class MonitorModel {

  /** After a stall, the beam takes up where it was and does not leap. */
  private static final double LONGEST_TICK_SECONDS = 0.25;

  private final Document document;
  private final SceneModel scenes;
  private final BeamModel beam;
  private final ObjectProperty<Hardware> hardware = new SimpleObjectProperty<>(Hardware.IDEAL);
  private final ObjectProperty<Optional<Beam>> pointer =
      new SimpleObjectProperty<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Shot>> shot =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final PointOfInterest interest;
  private final IntegerProperty viewers = new SimpleIntegerProperty();
  private final Latest<Shot> camera = new Latest<>(this::show);
  private final Ticker ticker = new Ticker();
  private Shot.@Nullable Signal requested;

  MonitorModel(Document document, SceneModel scenes) {
    this.document = document;
    this.scenes = scenes;
    beam = new BeamModel(scenes.settingProperty());
    interest = new PointOfInterest(document, scenes, beam);
    for (ObservableValue<?> input :
        List.of(
            scenes.settingProperty(),
            document.derive(state -> state.focus().frame()),
            beam.beamProperty().map(Beam::frame),
            beam.runningProperty(),
            hardware,
            viewers)) {
      input.subscribe((was, now) -> refresh());
    }
  }

  SceneModel scenes() {
    return scenes;
  }

  BeamModel beam() {
    return beam;
  }

  /** The board's colour pins and the what-ifs. They belong to the monitor, never to the project. */
  ReadOnlyObjectProperty<Hardware> hardwareProperty() {
    return hardware;
  }

  /** The counts under the mouse pointer. */
  ObjectProperty<Optional<Beam>> pointerProperty() {
    return pointer;
  }

  /** The latest shot; empty until the first has been taken. */
  ReadOnlyObjectProperty<Optional<Shot>> shotProperty() {
    return shot.getReadOnlyProperty();
  }

  PointOfInterest interest() {
    return interest;
  }

  void setDepth(ColorDepth depth) {
    hardware.set(new Hardware(depth, hardware.get().mistakes()));
  }

  void toggle(Mistake mistake) {
    Set<Mistake> mistakes = new HashSet<>(hardware.get().mistakes());
    if (!mistakes.remove(mistake)) {
      mistakes.add(mistake);
    }
    hardware.set(new Hardware(hardware.get().depth(), mistakes));
  }

  /** Keeps the monitor working while a view is on the screen. */
  void serve(Node view) {
    Visibility.of(view).subscribe((was, now) -> viewers.set(viewers.get() + (now ? 1 : -1)));
  }

  private void refresh() {
    boolean watched = viewers.get() > 0;
    ticker.setRunning(watched && beam.runningProperty().get());
    if (!watched) {
      return;
    }
    Shot.Signal signal = signal();
    if (signal.equals(requested)) {
      shot.get().ifPresent(interest::followSubject);
    } else {
      requested = signal;
      Optional<ScreenImage> before = shot.get().map(Shot::image);
      camera.request(() -> Shot.of(signal, before));
    }
  }

  /** What is on the pins now. A scene that stands still has the same in every frame. */
  Shot.Signal signal() {
    StagedScene stage = scenes.setting().stage();
    if (!beam.runningProperty().get()) {
      stage = withFrameBeingDrawn(stage);
    }
    return new Shot.Signal(
        stage, stage.moves() ? beam.beamProperty().get().frame() : 0, hardware.get());
  }

  /**
   * While paused, the selected sprite shows the frame on the canvas, so that every stroke is seen.
   */
  private StagedScene withFrameBeingDrawn(StagedScene stage) {
    Focus focus = document.focus();
    List<Thing> things = new ArrayList<>(stage.scene().things());
    things.replaceAll(
        thing ->
            thing.match(
                sprite -> stoppedAt(focus, sprite),
                screen -> screen,
                box -> box,
                map -> map,
                number -> number));
    return stage.withScene(stage.scene().withThings(things));
  }

  private static PlacedSprite stoppedAt(Focus focus, PlacedSprite placed) {
    return placed.shows(focus.item()) && focus.frame() < Limits.MAX_FRAMES
        ? placed.withMotion(
            new PlacedSprite.Motion(
                focus.frame(), false, placed.motion().vx(), placed.motion().vy()))
        : placed;
  }

  private void show(Shot taken) {
    interest.followChange(taken);
    shot.set(Optional.of(taken));
  }

  /** Passes the time between the screen's frames on to the beam. */
  private final class Ticker extends AnimationTimer {
    private OptionalLong last = OptionalLong.empty();

    void setRunning(boolean running) {
      if (running) {
        start();
      } else {
        stop();
        last = OptionalLong.empty();
      }
    }

    @Override
    public void handle(long now) {
      double seconds = (now - last.orElse(now)) / 1e9;
      last = OptionalLong.of(now);
      beam.elapse(Math.min(seconds, LONGEST_TICK_SECONDS));
    }
  }
}
