package pixrom.ui.recovery;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.Thread.UncaughtExceptionHandler;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.WindowEvent;
import pixrom.model.InputException;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.Version;

/** Shows an exception that nothing caught, on any thread, and lets the editor go on. */
final class FaultReporter {
  private final Workbench bench;
  private final Set<List<StackTraceElement>> reported = new HashSet<>();
  private boolean showing;

  private FaultReporter(Workbench bench) {
    this.bench = bench;
  }

  static void install(Workbench bench) {
    FaultReporter reporter = new FaultReporter(bench);
    UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          if (before != null) {
            before.uncaughtException(thread, fault);
          }
          Platform.runLater(() -> reporter.report(fault));
        });
    bench
        .stage()
        .addEventHandler(
            WindowEvent.WINDOW_HIDDEN, event -> Thread.setDefaultUncaughtExceptionHandler(before));
  }

  private void report(Throwable fault) {
    if (!bench.stage().isShowing()) {
      return;
    }
    if (fault instanceof InputException refusal) {
      bench.dialogs().error("That cannot be done", refusal);
    } else if (!showing && reported.add(Arrays.stream(fault.getStackTrace()).limit(8).toList())) {
      show(fault);
    } else {
      // A fault in painting comes back with every frame; a dialog each time would bury the window.
      bench.notices().status("Something went wrong again: " + fault);
    }
  }

  private void show(Throwable fault) {
    TextArea details = new TextArea(details(fault));
    details.setAccessibleText("Details");
    details.setEditable(false);
    details.setPrefSize(640, 220);
    details.getStyleClass().add("monospace");
    VBox.setVgrow(details, Priority.ALWAYS);
    Label advice =
        new Label(
            fault instanceof OutOfMemoryError
                ? "pixrom ran out of memory. Your project is still open: save it, then start again."
                : "This is a fault in pixrom. Your project is still open: save it before you go on.");
    Dialog<ButtonType> dialog =
        bench.dialogs().dialog("Something went wrong", new VBox(10, advice, details));
    ButtonType copy = new ButtonType("Copy details", ButtonData.LEFT);
    DialogPane pane = dialog.getDialogPane();
    pane.getStyleClass().add("error-dialog");
    pane.getButtonTypes().addAll(copy, ButtonType.OK);
    pane.lookupButton(copy)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              event.consume();
              details.selectAll();
              details.copy();
            });
    dialog.setOnHidden(event -> showing = false);
    showing = true;
    dialog.show();
  }

  private static String details(Throwable fault) {
    StringWriter text = new StringWriter();
    text.write(Version.withPlatform() + "\n\n");
    fault.printStackTrace(new PrintWriter(text));
    return text.toString();
  }
}
