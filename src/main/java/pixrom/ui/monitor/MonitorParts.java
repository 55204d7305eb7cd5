package pixrom.ui.monitor;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import pixrom.board.Board;
import pixrom.ui.board.BoardChoice;
import pixrom.ui.scene.ModeBox;
import pixrom.ui.scene.SceneActions;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.video.ColorDepth;

/**
 * What the monitor's views are built from: the shared model, and the commands that have buttons.
 */
final class MonitorParts {
  /** The switches of the large monitor, which are remembered. */
  record Instruments(
      BooleanProperty blanking, BooleanProperty magnifier, BooleanProperty analyser) {}

  private final Instruments instruments;

  private final Workbench bench;
  private final MonitorModel model;
  private final SceneActions scene;
  private final BeamActions beam;
  private final ViewActions view;
  private final ObservableValue<Optional<Board>> board;

  /** Makes the commands, and puts them in the menus. */
  MonitorParts(Workbench bench, MonitorModel model) {
    this.bench = bench;
    this.model = model;
    instruments =
        new Instruments(
            bench.remembered("monitor.blanking", true),
            bench.remembered("monitor.magnifier", true),
            bench.remembered("monitor.analyser", true));
    scene = new SceneActions(bench, model.scenes());
    MonitorWindow own = new MonitorWindow(bench, () -> new MonitorPane(this));
    beam = new BeamActions(model.beam(), bench, model.scenes().hasThing());
    view = new ViewActions(bench, model, own);
    Stream.of(PanelPlace.BEAM, PanelPlace.MONITOR_WHAT_IF)
        .flatMap(place -> bench.actions().in(place).stream())
        .forEach(action -> action.precededBy(() -> bringIntoSight(own)));
    board = new BoardChoice(bench.document(), bench.settings()).chosenProperty();
    board.subscribe(
        now ->
            model.setDepth(now.map(chosen -> chosen.colorDepth().used()).orElse(ColorDepth.FULL)));
  }

  /** Turns to the Monitor task, unless the instruments are on show in a window of their own. */
  private void bringIntoSight(MonitorWindow own) {
    if (!own.isShowing() && bench.document().state().item().isPresent()) {
      bench.views().show(EditorTask.MONITOR);
    }
  }

  Instruments instruments() {
    return instruments;
  }

  /** The project's board, if one has been chosen. */
  ObservableValue<Optional<Board>> board() {
    return board;
  }

  Workbench bench() {
    return bench;
  }

  MonitorModel model() {
    return model;
  }

  SceneActions scene() {
    return scene;
  }

  BeamActions beam() {
    return beam;
  }

  ViewActions view() {
    return view;
  }

  ModeBox modeBox() {
    return new ModeBox(model.scenes(), bench.dialogs());
  }
}
