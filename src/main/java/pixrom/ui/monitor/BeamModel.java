package pixrom.ui.monitor;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pixrom.model.Rect;
import pixrom.model.VideoMode;
import pixrom.ui.scene.SceneModel;
import pixrom.video.Beam;

/** The beam: where it is, and whether and how fast it runs. It has no clock of its own. */
final class BeamModel {
  private final Supplier<SceneModel.Setting> setting;
  private final ReadOnlyObjectWrapper<Beam> beam = new ReadOnlyObjectWrapper<>(Beam.START);
  private final BooleanProperty running = new SimpleBooleanProperty();
  private final ObjectProperty<BeamSpeed> speed =
      new SimpleObjectProperty<>(BeamSpeed.HUNDRED_LINES);
  private final BooleanProperty sweeping = new SimpleBooleanProperty();

  /** The part of a clock that has passed but has not moved the beam yet. */
  private double owed;

  BeamModel(ObservableValue<SceneModel.Setting> setting) {
    this.setting = setting::getValue;
    setting.map(now -> now.scene().mode()).subscribe(mode -> beam.set(beam.get().within(mode)));
    setting.map(now -> now.scene().name()).subscribe((was, now) -> rewind());
    setting.subscribe((was, now) -> sweeping.set(false));
    running.subscribe((was, now) -> sweeping.set(speed.get().canBeFollowed()));
  }

  ReadOnlyObjectProperty<Beam> beamProperty() {
    return beam.getReadOnlyProperty();
  }

  BooleanProperty runningProperty() {
    return running;
  }

  ObjectProperty<BeamSpeed> speedProperty() {
    return speed;
  }

  /** Whether the user is watching the beam paint, so that what it has not reached should be dim. */
  ReadOnlyBooleanProperty sweepingProperty() {
    return sweeping;
  }

  /** Whether the beam is where a marker can show it: paused, or slow. */
  boolean canBeSeen() {
    return !running.get() || speed.get().canBeFollowed();
  }

  private VideoMode mode() {
    return setting.get().scene().mode();
  }

  /** Moves the beam on by what it does in some time at its speed. */
  void elapse(double seconds) {
    owed += seconds * speed.get().clocksPerSecond(mode());
    long clocks = (long) owed;
    owed -= clocks;
    sweeping.set(speed.get().canBeFollowed());
    beam.set(beam.get().plus(clocks, mode()));
  }

  void stepPixel() {
    stopAt(beam.get().plus(1, mode()), true);
  }

  void stepLine() {
    stopAt(beam.get().plus(mode().h().total(), mode()), true);
  }

  void stepFrame() {
    stopAt(beam.get().plus(mode().clocksPerFrame(), mode()), false);
  }

  /** Pauses at the start of the first frame. */
  void rewind() {
    stopAt(Beam.START, false);
  }

  /** Pauses with the counters at these values, in the same frame. */
  void putAt(int hcount, int vcount) {
    stopAt(new Beam(beam.get().frame(), hcount, vcount).within(mode()), false);
  }

  /**
   * Runs on to the next time that the chosen thing's first pixel is drawn, if it is on the screen.
   */
  boolean runToThing() {
    Beam now = beam.get();
    Optional<Beam> target =
        firstPixel(now.frame())
            .filter(first -> first.clockInFrame(mode()) > now.clockInFrame(mode()))
            .or(() -> firstPixel(now.frame() + 1));
    target.ifPresent(first -> stopAt(first, true));
    return target.isPresent();
  }

  private Optional<Beam> firstPixel(long frame) {
    SceneModel.Setting now = setting.get();
    return now.thing()
        .map(
            thing ->
                now.stage()
                    .bounds(thing, frame)
                    .intersection(new Rect(0, 0, mode().width(), mode().height())))
        .filter(shown -> !shown.isEmpty())
        .map(shown -> Beam.onPixel(now.scene(), frame, shown.x(), shown.y()));
  }

  private void stopAt(Beam place, boolean painting) {
    running.set(false);
    sweeping.set(painting);
    beam.set(place);
  }
}
