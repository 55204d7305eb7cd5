package pixrom.ui.export;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import pixrom.format.registry.ExportJob;
import pixrom.model.InputException;
import pixrom.model.Lists;
import pixrom.model.Recipe;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** Lists the project's export recipes, to remove one or to take its settings into the panel. */
final class RecipesDialog {
  private RecipesDialog() {}

  static void show(Workbench bench, ExportViewModel model, Runnable repeatAll) {
    Document document = bench.document();
    ListView<Recipe> list =
        new ListView<>(FXCollections.observableArrayList(document.project().recipes()));
    list.setAccessibleText("Export recipes");
    list.setPrefSize(560, 220);
    list.setPlaceholder(Widgets.hint("Each export that you save is kept here."));
    list.setCellFactory(TextFieldListCell.forListView(new Describer()));
    list.getSelectionModel().selectFirst();
    ObservableValue<Boolean> chosen = list.getSelectionModel().selectedItemProperty().isNotNull();
    VBox content =
        new VBox(
            8,
            Widgets.hint(
                "Paths are relative to the project's file. Unchanged outputs are not touched."),
            list);
    VBox.setVgrow(list, Priority.ALWAYS);
    Dialog<ButtonType> dialog = bench.dialogs().dialog("Export recipes", content);

    Action edit =
        Action.of(
            "Show in the panel",
            () -> {
              try {
                model.edit(ExportJob.of(list.getSelectionModel().getSelectedItem()));
                dialog.close();
              } catch (InputException fault) {
                bench.dialogs().error("That recipe cannot be used", fault);
              }
            });
    Action remove =
        Action.of(
            "Remove",
            () -> {
              int index = list.getSelectionModel().getSelectedIndex();
              document.edit(
                  "Remove export recipe",
                  project -> project.withRecipes(Lists.removed(project.recipes(), index)));
              list.getItems().remove(index);
            });
    content
        .getChildren()
        .add(Widgets.row(edit.enabledWhen(chosen).button(), remove.enabledWhen(chosen).button()));
    ButtonType run = new ButtonType("Export all", ButtonBar.ButtonData.OK_DONE);
    dialog.getDialogPane().getButtonTypes().addAll(run, ButtonType.CLOSE);
    dialog
        .getDialogPane()
        .lookupButton(run)
        .disableProperty()
        .bind(Bindings.isEmpty(list.getItems()));
    dialog.showAndWait().filter(run::equals).ifPresent(button -> repeatAll.run());
  }

  /** Words a recipe as its path and then its flags. */
  private static final class Describer extends StringConverter<Recipe> {
    @Override
    public String toString(Recipe recipe) {
      StringBuilder text =
          new StringBuilder(
              recipe.path() + ":  " + String.join(", ", recipe.items()) + " as " + recipe.format());
      recipe
          .options()
          .forEach(
              (name, value) ->
                  text.append(" --" + name + (value.equals("true") ? "" : " " + value)));
      return text.toString();
    }

    @Override
    public Recipe fromString(String text) {
      throw new UnsupportedOperationException("the list cannot be edited");
    }
  }
}
