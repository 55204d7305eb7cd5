package pixrom.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pixrom.format.convert.ImportSettings;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;
import pixrom.ui.widget.ZoomView;

/** Shows what an import will give, at 12 bits and with its losses, while the user chooses how. */
final class ImportDialog {
  private static final int PREVIEW_WIDTH = 480;
  private static final int PREVIEW_HEIGHT = 320;
  private static final int NOTES_HEIGHT = 92;

  private ImportDialog() {}

  /** The settings that the user chose, unless they cancelled. */
  static Optional<ImportSettings> show(ImportModel model, Workbench bench, String name) {
    ChoicesView choices = new ChoicesView(model, bench);
    VBox preview = preview(model, choices);
    HBox.setHgrow(preview, Priority.ALWAYS);
    HBox content = new HBox(18, preview, choices);
    Dialog<ImportSettings> dialog = bench.dialogs().dialog("Import " + name, content);
    dialog.setHeaderText(
        "Import " + name + " (" + model.candidate().input().format().title() + ")");
    ButtonType accept = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
    DialogPane pane = dialog.getDialogPane();
    // The theme keeps dialogs too narrow for a preview beside a form.
    pane.setStyle("-fx-max-width: 10000px");
    pane.getButtonTypes().addAll(accept, ButtonType.CANCEL);
    pane.lookupButton(accept)
        .disableProperty()
        .bind(model.outcomeProperty().map(outcome -> outcome.refusal().isPresent()));
    dialog.setResultConverter(button -> button == accept ? model.settings() : null);
    return dialog.showAndWait();
  }

  private static VBox preview(ImportModel model, ChoicesView choices) {
    ZoomView picture = new ZoomView();
    picture.setPrefSize(PREVIEW_WIDTH, PREVIEW_HEIGHT);
    picture.setAccessibleText("Preview at 12 bits");
    VBox.setVgrow(picture, Priority.ALWAYS);
    Label summary = new Label();
    summary.setId("import-summary");
    summary.getStyleClass().add(Styles.TEXT_BOLD);
    ProgressIndicator working = new ProgressIndicator();
    working.setMaxSize(14, 14);
    working.visibleProperty().bind(model.busyProperty());
    Label notes = new Label();
    notes.setId("import-notes");
    notes.setWrapText(true);
    notes.setMinHeight(Region.USE_PREF_SIZE);
    FlowPane links = new FlowPane(12, 0);
    ScrollPane scroll = new ScrollPane(new VBox(notes, links));
    scroll.setFitToWidth(true);
    scroll.setPrefSize(PREVIEW_WIDTH, NOTES_HEIGHT);
    scroll.setMinHeight(NOTES_HEIGHT);
    model
        .outcomeProperty()
        .subscribe(
            (was, outcome) -> {
              picture.show(ContactSheet.of(outcome.project()));
              summary.setText(
                  outcome.refusal().isPresent() ? "This cannot be imported" : outcome.summary());
              List<String> messages = messages(outcome);
              notes.setText(notes(messages));
              links.getChildren().setAll(Wording.links(String.join(" ", messages), choices));
              notes.getStyleClass().removeAll(Styles.DANGER, Styles.WARNING);
              if (outcome.refusal().isPresent() || !outcome.warnings().isEmpty()) {
                notes
                    .getStyleClass()
                    .add(outcome.refusal().isPresent() ? Styles.DANGER : Styles.WARNING);
              }
            });
    return new VBox(8, picture, Widgets.row(summary, working), scroll);
  }

  private static List<String> messages(ImportOutcome outcome) {
    return outcome
        .refusal()
        .map(e -> List.of(e.problem() + ". " + e.remedy()))
        .orElse(outcome.warnings());
  }

  private static String notes(List<String> lines) {
    return lines.isEmpty()
        ? "Nothing is lost."
        : lines.stream().map(Dialogs::sentence).collect(Collectors.joining("\n"));
  }
}
