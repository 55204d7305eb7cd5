package pixrom.ui.check;

import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** Adds the window in which users check their own HDL. */
public final class CheckFeature implements Feature {
  private static final int WIDTH = 1240;
  private static final int HEIGHT = 680;

  private @Nullable Stage window;

  @Override
  public void install(Workbench workbench) {
    workbench
        .actions()
        .add(
            PanelPlace.HARDWARE,
            Action.of("Check my design…", () -> open(workbench))
                .icon(MaterialDesignM.MONITOR_EYE)
                .keys("F5"));
  }

  private void open(Workbench workbench) {
    if (window == null) {
      CheckModel model =
          new CheckModel(
              workbench.document(), workbench.jobs(), workbench.remembered("check.rerun", false));
      window =
          workbench
              .dialogs()
              .window("Check my design", new CheckView(workbench, model), WIDTH, HEIGHT);
      // File dialogs raise the main window, which would otherwise bury this one.
      window.initOwner(workbench.stage());
      window.setOnHidden(event -> model.rest());
    }
    window.show();
    window.toFront();
  }
}
