package pixrom.ui.monitor;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The commands that run and step the beam. */
final class BeamActions {
  private final BeamModel beam;
  private final List<Action> all;

  BeamActions(BeamModel beam, Workbench bench, ObservableValue<Boolean> hasThing) {
    this.beam = beam;
    Runnable runToThing =
        () -> {
          if (!beam.runToThing()) {
            bench.notices().status("The beam never gets there: it is outside the picture");
          }
        };
    all =
        List.of(
            Action.of("Back to the start", beam::rewind)
                .icon(MaterialDesignS.SKIP_PREVIOUS)
                .keys("Shift+F8"),
            Action.toggle("Run the beam", beam.runningProperty())
                .icon(MaterialDesignP.PLAY_PAUSE)
                .keys("F6"),
            Action.of("Step a pixel", beam::stepPixel)
                .icon(MaterialDesignS.STEP_FORWARD)
                .keys("F7"),
            Action.of("Step a line", beam::stepLine)
                .icon(MaterialDesignK.KEYBOARD_RETURN)
                .keys("Shift+F7"),
            Action.of("Step a frame", beam::stepFrame)
                .icon(MaterialDesignS.SKIP_NEXT)
                .keys("Shortcut+F7"),
            Action.of("Run to the sprite", runToThing)
                .icon(MaterialDesignT.TARGET)
                .keys("F8")
                .enabledWhen(hasThing),
            Action.of("Run in real time", this::runInRealTime)
                .icon(MaterialDesignF.FAST_FORWARD)
                .keys("Shift+F6"));
    bench.actions().addAll(PanelPlace.BEAM, all);
  }

  private void runInRealTime() {
    beam.speedProperty().set(BeamSpeed.REAL_TIME);
    beam.runningProperty().set(true);
  }

  /** A button for each command, and the list of speeds. */
  HBox controls() {
    HBox row = Widgets.row(Action.iconButtons(all));
    row.setSpacing(0);
    ComboBox<BeamSpeed> speed =
        Widgets.choice(
            "Beam speed", List.of(BeamSpeed.values()), BeamSpeed::label, BeamSpeed.PIXEL);
    speed.valueProperty().bindBidirectional(beam.speedProperty());
    HBox.setMargin(speed, new Insets(0, 0, 0, 6));
    row.getChildren().add(speed);
    return row;
  }
}
