package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import pixrom.sim.project.FileNames;
import pixrom.ui.analyser.LogicAnalyser;
import pixrom.ui.shell.FilePicker;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The Check window: the design and its options, the picture, the findings, and the pins. */
final class CheckView extends BorderPane {
  private final CheckModel model;

  CheckView(Workbench workbench, CheckModel model) {
    this.model = model;
    Widgets.style(this, CheckView.class, "check.css");
    Action run =
        Action.of("Run", model::run)
            .icon(MaterialDesignP.PLAY)
            .keys("F5")
            .enabledWhen(Bindings.isNotEmpty(model.options().paths));
    setTop(bar(workbench.picker(), run));
    OptionsPane options = new OptionsPane(model, run);
    setLeft(options);

    SplitPane across =
        new SplitPane(
            new PicturePane(workbench, model.outcomeProperty()),
            new FindingsPane(model.outcomeProperty(), options));
    across.setDividerPositions(0.6);
    SplitPane down = new SplitPane(across);
    down.setOrientation(Orientation.VERTICAL);
    LogicAnalyser analyser = new LogicAnalyser();
    model.outcomeProperty().subscribe(outcome -> showPins(outcome, analyser, down));
    setCenter(down);

    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (run.shortcuts().stream().anyMatch(key -> key.match(event))) {
            event.consume();
            run.run();
          }
        });
    acceptDroppedFiles();
  }

  private static void showPins(CheckOutcome outcome, LogicAnalyser analyser, SplitPane down) {
    if (outcome instanceof CheckOutcome.Done done && done.report().opening().size() > 0) {
      analyser.show(done.recording());
      if (!down.getItems().contains(analyser)) {
        down.getItems().add(analyser);
        down.setDividerPositions(0.72);
        SplitPane.setResizableWithParent(analyser, false);
      }
    } else {
      down.getItems().remove(analyser);
    }
  }

  private HBox bar(FilePicker picker, Action run) {
    CheckOptions options = model.options();
    Action folder =
        Action.of(
                "Open folder…",
                () ->
                    picker
                        .folder("Choose the design's folder")
                        .map(List::of)
                        .ifPresent(options::choose))
            .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE);
    Action file =
        Action.of(
                "Add file…",
                () -> picker.open("Choose an HDL file or a VCD trace").ifPresent(options::add))
            .icon(MaterialDesignF.FILE_PLUS_OUTLINE);
    Action clear =
        Action.of("Forget these files", () -> options.choose(List.of()))
            .icon(MaterialDesignC.CLOSE)
            .enabledWhen(Bindings.isNotEmpty(options.paths));
    Label chosen = new Label();
    chosen
        .textProperty()
        .bind(Bindings.createStringBinding(() -> describe(options.paths), options.paths));
    chosen.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    ProgressBar progress = Widgets.named(new ProgressBar(), "Progress of the check");
    progress.progressProperty().bind(model.progressProperty());
    ButtonBase start = run.button();
    start.getStyleClass().add(Styles.ACCENT);
    HBox bar =
        Widgets.row(
            folder.button(),
            file.button(),
            chosen,
            Widgets.shownWhen(clear.iconButton(), clear.enabledProperty()),
            Widgets.spacer(),
            Widgets.shownWhen(progress, model.runningProperty()),
            Widgets.shownWhen(Action.of("Cancel", model::cancel).button(), model.runningProperty()),
            Action.toggle("Run again when a source changes", model.rerunProperty()).checkBox(),
            start);
    bar.getChildren().stream()
        .filter(ButtonBase.class::isInstance)
        .forEach(button -> ((Region) button).setMinWidth(USE_PREF_SIZE));
    bar.getStyleClass().add("check-bar");
    return bar;
  }

  private static String describe(List<Path> paths) {
    return paths.size() == 1
        ? paths.get(0).toString()
        : paths.stream().map(FileNames::name).collect(Collectors.joining(", "));
  }

  private void acceptDroppedFiles() {
    setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    setOnDragDropped(
        event -> {
          model
              .options()
              .choose(event.getDragboard().getFiles().stream().map(File::toPath).toList());
          event.setDropCompleted(true);
        });
  }
}
