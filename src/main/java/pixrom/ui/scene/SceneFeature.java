package pixrom.ui.scene;

import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import pixrom.edit.EditState;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.VideoMode;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.video.Modes;

/** Adds the command that makes a scene. The monitor brings the views that edit one. */
public final class SceneFeature implements Feature {
  @Override
  public void install(Workbench workbench) {
    workbench
        .actions()
        .add(
            PanelPlace.PROJECT_ADD,
            Action.of(
                    "New scene",
                    () ->
                        workbench
                            .document()
                            .change("New scene", state -> state.adding(sceneFor(state))))
                .icon(MaterialDesignM.MONITOR));
  }

  /** A scene that starts with the selected sprite or screen, if there is one. */
  private static Scene sceneFor(EditState state) {
    VideoMode mode = Modes.usualFor(state.project());
    return state
        .item()
        .filter(item -> Things.placing(item, mode).isPresent())
        .map(item -> SceneModel.alone(state.project(), item).scene())
        .orElse(new Scene("scene", mode, Modes.usualOrigin(mode), Rgb444.BLACK, List.of()));
  }
}
