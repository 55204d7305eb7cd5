package pixrom.ui.check;

import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pixrom.sim.play.PlayRequest;
import pixrom.sim.project.FileNames;
import pixrom.ui.shell.FilePicker;
import pixrom.ui.shell.Theme;
import pixrom.ui.shell.WindowSize;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** Makes a stage the window in which a design is checked and played. Closing it ends the design. */
public final class CheckWindow {
  private static final int WIDTH = 1240;
  private static final int HEIGHT = 720;

  private CheckWindow() {}

  /** The window of {@code pixrom play}, which has no editor behind it. */
  public static void fill(
      Stage stage, PlayRequest request, FilePicker picker, Settings settings, UserFolders folders) {
    CheckModel model = new CheckModel(() -> OpenProject.NONE);
    // The design's process starts now, and works while the window is put together.
    model.options.take(request);
    fill(stage, model, new OptionsPane(model), picker, settings, new OwnFiles(folders));
  }

  static void fill(
      Stage stage,
      CheckModel model,
      OptionsPane options,
      FilePicker picker,
      Settings settings,
      OwnFiles own) {
    Scene scene = new Scene(new CheckView(stage, model, options, picker, settings, own));
    Theme.apply(scene);
    stage.setScene(scene);
    stage
        .titleProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    model.options.paths.stream()
                            .findFirst()
                            .map(path -> FileNames.name(FileNames.identity(path)) + " - ")
                            .orElse("")
                        + "Check and play",
                model.options.paths));
    WindowSize.set(stage, WIDTH, HEIGHT);
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> model.rest());
  }
}
