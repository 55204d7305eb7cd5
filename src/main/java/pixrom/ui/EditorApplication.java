package pixrom.ui;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;
import pixrom.ui.kit.Logo;
import pixrom.ui.shell.SystemFilePicker;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** The JavaFX application: one window, with every feature. */
public final class EditorApplication extends Application {
  /** Runs the editor, on a file if one is given, until its window is closed. */
  public static void open(Optional<Path> file) {
    launch(EditorApplication.class, file.stream().map(Path::toString).toArray(String[]::new));
  }

  @Override
  public void start(Stage stage) {
    Workbench workbench = build(stage, UserFolders.standard());
    getParameters().getRaw().forEach(file -> workbench.files().open(Path.of(file)));
    stage.show();
  }

  static Workbench build(Stage stage, UserFolders folders) {
    Settings settings = Settings.load(folders);
    stage.getIcons().add(Logo.image());
    return Workbench.start(
        stage, folders, settings, new SystemFilePicker(stage, settings), Features.all());
  }
}
