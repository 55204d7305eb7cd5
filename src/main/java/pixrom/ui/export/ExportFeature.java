package pixrom.ui.export;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.format.Exporter;
import pixrom.model.Lists;
import pixrom.ui.board.BoardChoice;
import pixrom.ui.board.BoardMenu;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Views;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/**
 * Adds the Export task, Draw's code panel, and the File menu's commands for exports and recipes.
 */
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
    bench.actions().addAll(PanelPlace.FILE_EXPORT, List.of(save, copy, repeat, recipes));

    Views views = bench.views();
    views.addTask(
        EditorTask.EXPORT,
        () ->
            new ExportTaskView(
                panels.apply(
                    new SimpleBooleanProperty(true), new Node[] {copy.button(), save.button()}),
                exportable,
                Lists.appended(bench.actions().in(PanelPlace.HARDWARE), repeat)));

    BooleanProperty wanted = codePanelSwitch(bench);
    Action options =
        Action.of("Export options", () -> views.show(EditorTask.EXPORT)).icon(MaterialDesignT.TUNE);
    views.addPanel(
        Views.Side.RIGHT,
        () ->
            panels.apply(
                new SimpleBooleanProperty(false),
                new Node[] {options.iconButton(), copy.iconButton(), save.iconButton()}),
        views.shows(EditorTask.DRAW).and(BooleanExpression.booleanExpression(exportable)),
        wanted);
    exercise.addPanel(save, wanted);
  }

  private static BooleanProperty codePanelSwitch(Workbench bench) {
    BooleanProperty wanted = bench.remembered("panel.export", false);
    bench
        .actions()
        .add(
            PanelPlace.VIEW_DRAW_PANELS,
            Action.toggle("Code panel", wanted)
                .icon(MaterialDesignC.CODE_TAGS)
                .keys("Shortcut+J")
                .enabledWhen(
                    bench
                        .document()
                        .derive(
                            state -> state.item().stream().allMatch(ExportViewModel::isExportable)))
                .precededBy(() -> bench.views().show(EditorTask.DRAW)));
    return wanted;
  }

  /** Whether there is something to export, in a format of some sort. */
  private static ObservableValue<Boolean> formatIs(
      ExportViewModel model, ObservableValue<Boolean> exportable, Predicate<Exporter> sort) {
    return model.exporterProperty().flatMap(each -> exportable.map(can -> can && sort.test(each)));
  }
}
