package pixrom.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pixrom.edit.EditState;
import pixrom.model.InputException;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;

/**
 * Messages, questions and forms, themed and opened over the window in use. Each waits for its
 * answer.
 */
public final class Dialogs {
  private static final int TEXT_WIDTH = 440;

  private final Stage owner;

  public Dialogs(Stage owner) {
    this.owner = owner;
  }

  /** Says what could not be done, and why. It does not wait, so it is safe inside any listener. */
  public void error(String title, InputException error) {
    String message = error.getMessage();
    boolean startsWithFile = !message.startsWith(error.problem());
    Dialog<ButtonType> dialog =
        dialog(title, text(startsWithFile ? Wording.of(message) : sentence(message)));
    dialog.getDialogPane().getButtonTypes().add(ButtonType.OK);
    dialog.getDialogPane().getStyleClass().add("error-dialog");
    dialog.show();
  }

  /** Asks a yes-or-cancel question; {@code yes} is a verb such as "Delete". */
  public boolean confirm(String title, String question, String yes) {
    return choose(title, question, yes).isPresent();
  }

  /** Offers some answers beside Cancel, the first as the default, and returns the one chosen. */
  public Optional<String> choose(String title, String question, String... answers) {
    Dialog<ButtonType> dialog = dialog(title, text(question));
    List<ButtonType> buttons = dialog.getDialogPane().getButtonTypes();
    for (String answer : answers) {
      buttons.add(
          new ButtonType(
              answer,
              buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT));
    }
    buttons.add(ButtonType.CANCEL);
    return dialog
        .showAndWait()
        .filter(button -> button != ButtonType.CANCEL)
        .map(ButtonType::getText);
  }

  /**
   * Shows a form until it is cancelled or {@code result} succeeds. An {@link InputException} from
   * that is shown under the form, which stays open.
   */
  public <T> Optional<T> form(String title, String verb, Node content, Supplier<T> result) {
    Label problem = text("");
    problem.getStyleClass().add(Styles.DANGER);
    VBox.setVgrow(content, Priority.ALWAYS);
    Dialog<T> dialog =
        dialog(
            title,
            new VBox(10, content, Widgets.shownWhen(problem, problem.textProperty().isNotEmpty())));
    ButtonType accept = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
    DialogPane pane = dialog.getDialogPane();
    if (content instanceof Region region && region.getMinWidth() > 0) {
      // The theme would keep the dialog narrower than that.
      pane.setStyle("-fx-max-width: 10000px");
    }
    pane.getButtonTypes().addAll(accept, ButtonType.CANCEL);
    dialog.setResultConverter(button -> null);
    pane.lookupButton(accept)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              event.consume();
              try {

                dialog.setResult(result.get());
              } catch (InputException refusal) {
                problem.setPrefWidth(content.getLayoutBounds().getWidth());
                problem.setText(sentence(refusal.getMessage()));
                Wording.focus(refusal.getMessage(), content);
                pane.getScene().getWindow().sizeToScene();
              }
            });
    dialog.setOnShown(event -> Platform.runLater(() -> focusFirstField(content)));
    return dialog.showAndWait();
  }

  /** Shows a form, and makes the change that it describes an undo step named by the title. */
  public void edit(
      Document document, String title, String verb, Node content, UnaryOperator<EditState> change) {
    form(title, verb, content, () -> change.apply(document.state()))
        .ifPresent(changed -> document.change(title, unused -> changed));
  }

  private static void focusFirstField(Node content) {
    Node field = content.lookup(".text-field");
    if (field instanceof TextField text) {
      (text.getParent() instanceof Spinner<?> spinner ? spinner : text).requestFocus();
      text.selectAll();
    }
  }

  /** An empty themed dialog around some content, for cases that the methods above do not fit. */
  public <T> Dialog<T> dialog(String title, Node content) {
    Dialog<T> dialog = new Dialog<>();
    dialog.initOwner(ActiveWindow.or(owner));
    dialog.setTitle(title);
    dialog.setHeaderText(title);
    dialog.setResizable(true);
    dialog.getDialogPane().setContent(content);
    return dialog;
  }

  /** A themed window of its own, not yet shown, that closes with the main one. */
  public Stage window(String title, Parent content, double width, double height) {
    Scene scene = new Scene(content);
    Theme.apply(scene);
    Stage stage = new Stage();
    stage.setTitle(title);
    stage.getIcons().setAll(owner.getIcons());
    stage.setScene(scene);
    WindowSize.set(stage, width, height);
    owner.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> stage.close());
    return stage;
  }

  private static Label text(String words) {
    Label label = new Label(words);
    label.setWrapText(true);
    label.setPrefWidth(TEXT_WIDTH);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** A message in the window's words, starting with a capital. */
  public static String sentence(String message) {
    String worded = Wording.of(message);
    return worded.substring(0, 1).toUpperCase(Locale.ROOT) + worded.substring(1);
  }
}
