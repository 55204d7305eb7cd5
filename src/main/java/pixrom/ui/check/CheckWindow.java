package pixrom.ui.check;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pixrom.sim.play.PlayRequest;
import pixrom.sim.project.FileNames;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.FilePicker;
import pixrom.ui.shell.Theme;
import pixrom.ui.shell.WindowSize;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** Makes a stage the window in which a design is checked and played. Closing it ends the design. */
public final class CheckWindow {
  static final int WIDTH = 1240;
  static final int HEIGHT = 720;

  private CheckWindow() {}

  /** The window of {@code pixrom play}, which has no editor behind it. */
  public static void fill(
      Stage stage, PlayRequest request, FilePicker picker, Settings settings, UserFolders folders) {
    CheckModel model = new CheckModel(() -> OpenProject.NONE);
    // The design's process starts now, and works while the window is put together.
    model.options.take(request);
    Scene scene =
        new Scene(
            new CheckView(
                model,
                new OptionsPane(model),
                new SourcePane(model, new Dialogs(stage), stage),
                picker,
                settings,
                new OwnFiles(folders)));
    Theme.apply(scene);
    stage.setScene(scene);
    stage.titleProperty().bind(title(model));
    WindowSize.set(stage, WIDTH, HEIGHT);
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> model.rest());
  }

  static ObservableValue<String> title(CheckModel model) {
    return Bindings.createStringBinding(
        () ->
            model.options.paths.stream()
                    .findFirst()
                    .map(path -> FileNames.name(FileNames.identity(path)) + " - ")
                    .orElse("")
                + "Check and play",
        model.options.paths);
  }
}
