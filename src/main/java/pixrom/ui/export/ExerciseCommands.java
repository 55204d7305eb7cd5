package pixrom.ui.export;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import pixrom.format.registry.ExportJob;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Views;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Latest;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.ExportFiles;
import pixrom.workspace.OwnFiles;

/** Saving and playing exercise 5.4's whole design. */
final class ExerciseCommands {
  private final Workbench bench;
  private final Document document;
  private final ExportViewModel model;
  private final ObservableValue<Boolean> chosen;
  private final Action play;
  private final Latest<Optional<String>> rewriter;

  /** The design that was last played, whose file follows the drawing. */
  private Optional<ExportJob> played = Optional.empty();

  /**
   * @param chosen whether the panel has the whole design
   */
  ExerciseCommands(Workbench bench, ExportViewModel model, ObservableValue<Boolean> chosen) {
    this.bench = bench;
    this.model = model;
    document = bench.document();
    this.chosen = chosen;
    play =
        Action.of("Play exercise 5.4", this::play).icon(MaterialDesignP.PLAY).enabledWhen(chosen);
    bench.actions().add(PanelPlace.PLAY_PROJECT, play);
    rewriter = new Latest<>(refusal -> refusal.ifPresent(bench.notices()::warn));
    document.onLoad(() -> played = Optional.empty());
    document.onRename(
        newName ->
            played = played.map(job -> job.withItems(job.items().stream().map(newName).toList())));
    document.settledProjectProperty().subscribe((was, now) -> rewrite(now));
  }

  /** The two buttons, which show while the panel has the whole design. */
  Node bar(Action save) {
    ButtonBase saveButton =
        Action.of("Save vga_test.vhd…", save::run)
            .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
            .button();
    saveButton.getStyleClass().add(Styles.ACCENT);
    ButtonBase playButton = play.button();
    playButton.setText("Play it");
    FlowPane bar = new FlowPane(6, 4, saveButton, playButton);
    bar.getStyleClass().add("exercise-bar");
    return Widgets.shownWhen(bar, chosen);
  }

  /** Keeps those buttons beside the canvas while the code panel, which has them too, is closed. */
  void addPanel(Action save, BooleanExpression codeShown) {
    Views views = bench.views();
    views.addPanel(
        Views.Side.CORNER,
        () -> {
          VBox panel = new VBox(6, Widgets.header("Exercise 5.4"), bar(save));
          Widgets.style(panel, ExportPanel.class, "export.css");
          return panel;
        },
        views
            .shows(EditorTask.DRAW)
            .and(BooleanExpression.booleanExpression(chosen))
            .and(codeShown.not()),
        new SimpleBooleanProperty(true));
  }

  /** Plays a copy among pixrom's own files, so that nothing need be saved first. */
  private void play() {
    Project project = document.project();
    model
        .job()
        .ifPresent(
            job ->
                bench
                    .jobs()
                    .run(
                        "Writing the design",
                        feedback -> write(job, project, feedback),
                        folder -> {
                          played = Optional.of(job);
                          bench.files().open(folder);
                        }));
  }

  private void rewrite(Project project) {
    played =
        played.filter(job -> job.items().stream().allMatch(name -> project.indexOf(name) >= 0));
    played.ifPresent(
        job ->
            rewriter.request(
                () -> {
                  try {
                    List<String> warnings = new ArrayList<>();
                    write(job, project, warnings::add);
                    return warnings.stream().findFirst();
                  } catch (InputException refusal) {
                    return Optional.of(Wording.of(refusal.getMessage()));
                  }
                }));
  }

  /** The design can be edited where it is played, and such an edit is kept. */
  private Path write(ExportJob job, Project project, Feedback feedback) {
    Path folder = bench.folders().state().resolve("exercise-5.4");
    String name = job.usualFileName(project);
    AtomicFile.createFolders(folder);
    ExportFiles.of(job.prepare(project, name), folder.resolve(name))
        .writeKeeping(List.of(), new OwnFiles(bench.folders()), feedback);
    return folder;
  }
}
