package pixrom.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.testfx.util.WaitForAsyncUtils;
import pixrom.ui.Features;
import pixrom.ui.shell.SystemFilePicker;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** The whole editor in a window with no display, for programs that are not tests. */
public final class HeadlessEditor {
  private static final long PATIENCE_MILLIS = 600_000;

  private HeadlessEditor() {}

  /** Starts JavaFX and shows the editor, with settings of its own. */
  public static Workbench start(int width, int height) throws IOException {
    Headless.configure();
    UserFolders folders = UserFolders.under(Files.createTempDirectory("pixrom-headless"));
    Platform.startup(() -> {});
    return onFx(
        () -> {
          Stage stage = new Stage();
          Settings settings = Settings.load(folders);
          settings.put("window.width", width);
          settings.put("window.height", height);
          Workbench bench =
              Workbench.start(
                  stage, folders, settings, new SystemFilePicker(stage, settings), Features.all());
          stage.show();
          return bench;
        });
  }

  public static <T> T onFx(Callable<T> work) {
    return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_MILLIS, work);
  }

  public static void runOnFx(Runnable work) {
    WaitForAsyncUtils.waitForAsyncFx(PATIENCE_MILLIS, work);
  }
}
