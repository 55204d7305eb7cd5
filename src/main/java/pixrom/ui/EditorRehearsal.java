package pixrom.ui;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.Stage;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.UserFolders;

/** Builds and draws the editor without showing it, which loads the classes that starting needs. */
public final class EditorRehearsal {
  private static final int TIME_LIMIT_SECONDS = 120;

  private EditorRehearsal() {}

  /** Draws the welcome view and then a project. It can run once in a process. */
  public static void run(UserFolders folders, Path project) {
    CompletableFuture<Void> drawn = new CompletableFuture<>();
    Platform.startup(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, e) -> drawn.completeExceptionally(e));
          Workbench bench = EditorApplication.build(new Stage(), folders);
          bench.stage().getScene().snapshot(null);
          bench
              .document()
              .fileProperty()
              .subscribe(
                  (was, now) ->
                      Platform.runLater(
                          () -> {
                            bench.stage().getScene().snapshot(null);
                            drawn.complete(null);
                          }));
          bench.files().open(project);
        });
    drawn.orTimeout(TIME_LIMIT_SECONDS, TimeUnit.SECONDS).join();
  }
}
