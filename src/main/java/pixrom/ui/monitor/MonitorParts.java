package pixrom.ui.monitor;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import pixrom.board.Board;
import pixrom.ui.board.BoardChoice;
import pixrom.ui.scene.ModeBox;
import pixrom.ui.scene.SceneActions;
import pixrom.ui.shell.Workbench;
import pixrom.video.ColorDepth;

/**
 * What the monitor's views are built from: the shared model, and the commands that have buttons.
 */
final class MonitorParts {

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
    scene = new SceneActions(bench, model.scenes());
    beam = new BeamActions(model.beam(), bench, model.scenes().hasThing());
    view = new ViewActions(bench, model, new MonitorWindow(bench, () -> new MonitorPane(this)));
    board = new BoardChoice(bench.document(), bench.settings()).chosenProperty();
    board.subscribe(
        now ->
            model.setDepth(now.map(chosen -> chosen.colorDepth().used()).orElse(ColorDepth.FULL)));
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
