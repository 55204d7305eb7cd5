package pixrom.ui.export;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Views;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** Adds the export panel, and the File menu's commands for exports and recipes. */
public final class ExportFeature implements Feature {
  @Override
  public void install(Workbench bench) {
    ExportViewModel model = new ExportViewModel(bench.document(), bench.settings());
    ExportCommands commands = new ExportCommands(bench, model);
    ObservableValue<Boolean> exportable =
        bench
            .document()
            .derive(state -> state.item().filter(ExportViewModel::isExportable).isPresent());
    ObservableValue<Boolean> hasItems = bench.document().derive(state -> state.item().isPresent());
    ObservableValue<Boolean> copyable =
        model
            .exporterProperty()
            .flatMap(
                exporter ->
                    exportable.map(applies -> applies && exporter.format().syntax().text()));

    Action save =
        Action.of("Save export…", commands::save)
            .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
            .keys("Shortcut+E")
            .enabledWhen(exportable);
    Action copy =
        Action.of("Copy code", commands::copy)
            .icon(MaterialDesignC.CONTENT_COPY)
            .keys("Shortcut+Shift+C")
            .enabledWhen(copyable);
    Action repeat =
        Action.of("Repeat all exports", commands::repeatAll)
            .icon(MaterialDesignR.REPEAT)
            .keys("Shortcut+Shift+X")
            .enabledWhen(hasItems);
    Action recipes =
        Action.of("Export recipes…", () -> RecipesDialog.show(bench, model, commands::repeatAll))
            .enabledWhen(hasItems);
    Action window =
        Action.of("Export in a window", () -> openWindow(bench, model, commands, copy, save))
            .icon(MaterialDesignO.OPEN_IN_NEW)
            .keys("Shortcut+Shift+E")
            .enabledWhen(exportable);
    bench.actions().addAll(PanelPlace.FILE_EXPORT, List.of(save, copy, repeat, recipes, window));

    BooleanProperty optionsShown = bench.remembered("export.options", false);
    Action options = Action.toggle("Export options", optionsShown).icon(MaterialDesignT.TUNE);
    bench.actions().add(PanelPlace.VIEW_WINDOW, options);
    bench
        .views()
        .addPanel(
            Views.Side.RIGHT,
            "Export",
            () ->
                new ExportPanel(
                    model,
                    optionsShown,
                    commands::adopt,
                    options.iconButton(),
                    copy.iconButton(),
                    save.iconButton(),
                    window.iconButton()),
            exportable);
  }

  private static void openWindow(
      Workbench bench, ExportViewModel model, ExportCommands commands, Action copy, Action save) {
    Window.getWindows().stream()
        .filter(open -> open.getUserData() == model)
        .findFirst()
        .ifPresentOrElse(
            Window::requestFocus,
            () -> {
              ExportPanel panel =
                  new ExportPanel(
                      model,
                      new SimpleBooleanProperty(true),
                      commands::adopt,
                      copy.button(),
                      save.button());
              Stage stage = bench.dialogs().window("Export", panel, 900, 660);
              bench.actions().obeyIn(stage.getScene(), PanelPlace.FILE_EXPORT);
              stage.setUserData(model);
              stage.show();
            });
  }
}
