package pixrom.ui.welcome;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** Fills the window while the project is empty. */
public final class WelcomeFeature implements Feature {
  @Override
  public void install(Workbench bench) {
    bench.views().setStartPage(() -> page(bench));
    bench
        .actions()
        .add(
            PanelPlace.FILE_NEW,
            Action.of("Start exercise 5.4", () -> bench.files().start(Sample.exercise()))
                .icon(MaterialDesignS.SCHOOL_OUTLINE));
    bench
        .actions()
        .addSubmenu(
            PanelPlace.FILE_NEW,
            () ->
                new Menu(
                    "Open a sample",
                    null,
                    Sample.ALL.stream()
                        .map(s -> Action.of(s.title(), () -> s.open(bench)))
                        .map(Action::menuItem)
                        .toArray(MenuItem[]::new)));
  }

  /** Stays blank while the file named on the command line opens, which would replace it at once. */
  private static Node page(Workbench bench) {
    StackPane page = new StackPane();
    Runnable fill =
        () -> {
          if (page.getScene() != null
              && page.getChildren().isEmpty()
              && bench.jobs().running().isEmpty()) {
            page.getChildren().add(new WelcomeView(bench).node());
          }
        };
    page.sceneProperty().subscribe(scene -> fill.run());
    bench.jobs().running().subscribe(() -> Platform.runLater(fill));
    return page;
  }
}
