package pixrom.ui.welcome;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import pixrom.ui.kit.Action;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Place;
import pixrom.ui.shell.Workbench;

/** Fills the window while the project is empty. */
public final class WelcomeFeature implements Feature {
  @Override
  public void install(Workbench bench) {
    bench.views().setStartPage(() -> new WelcomeView(bench).node());
    bench
        .actions()
        .addSubmenu(
            Place.FILE_NEW,
            () ->
                new Menu(
                    "Open a sample",
                    null,
                    Sample.ALL.stream()
                        .map(s -> Action.of(s.title(), () -> bench.files().start(s.read())))
                        .map(Action::menuItem)
                        .toArray(MenuItem[]::new)));
  }
}
