package pixrom.ui;

import java.util.Objects;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import pixrom.sim.play.PlayRequest;
import pixrom.ui.check.CheckWindow;
import pixrom.ui.shell.SystemFilePicker;
import pixrom.ui.shell.Theme;
import pixrom.ui.widget.Logo;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** The JavaFX application of {@code pixrom play}: one design's window, and no editor. */
public final class PlayApplication extends Application {
  /** JavaFX makes the application itself, and can hand it nothing but strings. */
  private static @Nullable PlayRequest asked;

  /** Plays a design until its window is closed. */
  public static void open(PlayRequest request) {
    asked = request;
    launch(PlayApplication.class);
  }

  @Override
  public void start(Stage stage) {
    UserFolders folders = UserFolders.standard();
    Settings settings = Settings.load(folders);
    Theme.use(settings);
    stage.getIcons().add(Logo.image());
    CheckWindow.fill(
        stage,
        Objects.requireNonNull(asked),
        new SystemFilePicker(stage, settings),
        settings,
        folders);
    stage.show();
  }
}
