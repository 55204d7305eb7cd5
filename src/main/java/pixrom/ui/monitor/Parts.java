package pixrom.ui.monitor;

import pixrom.ui.scene.ModeBox;
import pixrom.ui.scene.SceneActions;
import pixrom.ui.shell.Workbench;

/**
 * What the monitor's views are built from: the shared model, and the commands that have buttons.
 */
final class Parts {
  private final Workbench bench;
  private final MonitorModel model;
  private final SceneActions scene;
  private final BeamActions beam;
  private final ViewActions view;

  /** Makes the commands, and puts them in the menus. */
  Parts(Workbench bench, MonitorModel model) {
    this.bench = bench;
    this.model = model;
    scene = new SceneActions(bench, model.scenes());
    beam = new BeamActions(model.beam(), bench, model.scenes().hasThing());
    view = new ViewActions(bench, model, new MonitorWindow(bench, () -> new MonitorPane(this)));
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
