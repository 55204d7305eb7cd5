package pixrom.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.Stage;
import pixrom.ui.shell.ReadAhead;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.UserFolders;

/**
 * Opens and draws the editor in a transparent window, which loads the classes that starting needs.
 */
public final class EditorRehearsal {
  private static final int TIME_LIMIT_SECONDS = 120;

  /** Long enough for the panels that fill in the background. */
  private static final Executor LATER =
      CompletableFuture.delayedExecutor(700, TimeUnit.MILLISECONDS, Platform::runLater);

  private EditorRehearsal() {}

  /** Draws the welcome view and then a project. It can run once in a process. */
  public static void run(UserFolders folders, Path project) {
    Platform.startup(() -> {});
    CompletableFuture.supplyAsync(() -> draw(show(folders)), Platform::runLater)
        .thenCompose(bench -> open(bench, project))
        .thenApplyAsync(EditorRehearsal::draw, Platform::runLater)
        .thenApplyAsync(EditorRehearsal::draw, LATER)
        .thenAcceptAsync(bench -> bench.stage().hide(), Platform::runLater)
        .orTimeout(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** Views that cannot be seen do no work, so the window must be showing. */
  private static Workbench show(UserFolders folders) {
    Stage stage = new Stage();
    Workbench bench = EditorApplication.build(stage, folders, List.of());
    stage.setOpacity(0);
    stage.show();
    return bench;
  }

  private static CompletableFuture<Workbench> open(Workbench bench, Path project) {
    CompletableFuture<Workbench> opened = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          bench.document().fileProperty().subscribe((was, now) -> opened.complete(bench));
          bench.files().open(new ReadAhead(project));
        });
    return opened;
  }

  private static Workbench draw(Workbench bench) {
    bench.stage().getScene().snapshot(null);
    return bench;
  }
}
