package pixrom.ui.export;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.format.Exporter;
import pixrom.ui.board.BoardChoice;
import pixrom.ui.board.BoardMenu;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Views;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** Adds the export panel, and the File menu's commands for exports and recipes. */
public final class ExportFeature implements Feature {
  @Override
  public void install(Workbench bench) {
    BoardChoice board = new BoardChoice(bench.document(), bench.settings());
    ExportViewModel model = new ExportViewModel(bench.document(), bench.settings(), board);
    ExportCommands commands = new ExportCommands(bench, model);
    ObservableValue<Boolean> exportable =
        bench
            .document()
            .derive(state -> state.item().filter(ExportViewModel::isExportable).isPresent());
    ObservableValue<Boolean> hasItems = bench.document().derive(state -> state.item().isPresent());

    Action save =
        Action.of("Save export…", commands::save)
            .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
            .keys("Shortcut+E")
            .enabledWhen(exportable);
    Action copy =
        Action.of("Copy code", commands::copy)
            .icon(MaterialDesignC.CONTENT_COPY)
            .keys("Shortcut+Shift+C")
            .enabledWhen(formatIs(model, exportable, each -> each.format().syntax().text()));
    Action repeat =
        Action.of("Repeat all exports", commands::repeatAll)
            .icon(MaterialDesignR.REPEAT)
            .keys("Shortcut+Shift+X")
            .enabledWhen(hasItems);
    ExerciseCommands exercise =
        new ExerciseCommands(bench, model, formatIs(model, exportable, ExportViewModel::isDesign));
    BiFunction<BooleanProperty, Node[], ExportPanel> panels =
        (optionsShown, buttons) ->
            new ExportPanel(
                model,
                optionsShown,
                exercise.bar(save),
                new CostBar(model, commands::adopt, new BoardMenu(bench, board).button()),
                buttons);
    Action recipes =
        Action.of("Export recipes…", () -> RecipesDialog.show(bench, model, commands::repeatAll))
            .enabledWhen(hasItems);
    Action window =
        Action.of(
                "Export in a window",
                () ->
                    openWindow(
                        bench,
                        model,
                        () ->
                            panels.apply(
                                new SimpleBooleanProperty(true),
                                new Node[] {copy.button(), save.button()})))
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
                panels.apply(
                    optionsShown, Action.iconButtons(List.of(options, copy, save, window))),
            exportable);
  }

  /** Whether there is something to export, in a format of some sort. */
  private static ObservableValue<Boolean> formatIs(
      ExportViewModel model, ObservableValue<Boolean> exportable, Predicate<Exporter> sort) {
    return model.exporterProperty().flatMap(each -> exportable.map(can -> can && sort.test(each)));
  }

  private static void openWindow(
      Workbench bench, ExportViewModel model, Supplier<ExportPanel> panel) {
    Window.getWindows().stream()
        .filter(open -> open.getUserData() == model)
        .findFirst()
        .ifPresentOrElse(
            Window::requestFocus,
            () -> {
              Stage stage = bench.dialogs().window("Export", panel.get(), 900, 660);
              bench.actions().obeyIn(stage.getScene(), PanelPlace.FILE_EXPORT);
              stage.setUserData(model);
              stage.show();
            });
  }
}
