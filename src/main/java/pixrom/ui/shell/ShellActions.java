package pixrom.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import pixrom.model.Project;
import pixrom.ui.widget.Action;

/** The actions that belong to no feature: files, undo and the theme. */
final class ShellActions {
  private ShellActions() {}

  static void install(Workbench bench, FileChanges changes) {
    Actions actions = bench.actions();
    ProjectFiles files = bench.files();
    actions.add(
        PanelPlace.FILE_NEW,
        Action.of("New project", () -> files.start(Project.EMPTY))
            .icon(MaterialDesignF.FILE_OUTLINE)
            .keys("Shortcut+Shift+N"));
    actions.add(
        PanelPlace.FILE_OPEN,
        Action.of(
                "Open…",
                () ->
                    bench
                        .picker()
                        .open("Open a project, image, font, palette or memory file")
                        .ifPresent(files::open))
            .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE)
            .keys("Shortcut+O"));
    actions.add(
        PanelPlace.FILE_OPEN,
        Action.of("Reload", changes::askToReload)
            .icon(MaterialDesignR.RELOAD)
            .keys("Shortcut+R")
            .enabledWhen(bench.document().fileProperty().map(Optional::isPresent)));
    actions.addSubmenu(PanelPlace.FILE_OPEN, () -> recentFiles(bench));
    actions.add(
        PanelPlace.FILE_SAVE,
        Action.of("Save", files::save)
            .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
            .keys("Shortcut+S"));
    actions.add(
        PanelPlace.FILE_SAVE, Action.of("Save as…", files::saveAs).keys("Shortcut+Shift+S"));
    actions.add(
        PanelPlace.FILE_QUIT,
        Action.of(
                "Quit",
                () ->
                    bench
                        .stage()
                        .fireEvent(
                            new WindowEvent(bench.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)))
            .keys("Shortcut+Q"));
    actions.add(PanelPlace.VIEW_WINDOW, Action.toggle("Dark theme", bench.theme().darkProperty()));
    installUndo(actions, bench.document());
  }

  private static void installUndo(Actions actions, Document document) {
    ObservableValue<Document.Steps> steps = document.stepsProperty();
    Action undo = Action.of("Undo", document::undo).icon(MaterialDesignU.UNDO).keys("Shortcut+Z");
    Action redo =
        Action.of("Redo", document::redo)
            .icon(MaterialDesignR.REDO)
            .keys("Shortcut+Y", "Shortcut+Shift+Z");
    actions.add(PanelPlace.EDIT_UNDO, undo.enabledWhen(steps.map(now -> now.done() > 0)));
    actions.add(
        PanelPlace.EDIT_UNDO, redo.enabledWhen(steps.map(now -> now.done() < now.names().size())));
  }

  private static Menu recentFiles(Workbench bench) {
    Menu menu = new Menu("Open recent");
    Runnable refill =
        () -> {
          menu.getItems().clear();
          for (Path file : bench.settings().recentFiles()) {
            menu.getItems()
                .add(Action.of(file.toString(), () -> bench.files().open(file)).menuItem());
          }
          menu.setDisable(menu.getItems().isEmpty());
          menu.getItems()
              .addAll(
                  new SeparatorMenuItem(),
                  Action.of("Clear the list", bench.settings()::clearRecentFiles).menuItem());
        };
    refill.run();
    menu.parentMenuProperty()
        .flatMap(Menu::showingProperty)
        .subscribe((was, showing) -> refill.run());
    return menu;
  }
}
