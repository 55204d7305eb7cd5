package pixrom.ui.recovery;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.concurrent.Task;
import javafx.concurrent.WorkerStateEvent;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.LostWork;
import pixrom.workspace.Snapshots;
import pixrom.workspace.UnsavedWork;

/** Offers the work of editors that did not close properly, one project at a time. */
final class RecoveryOffer {
  private final Workbench bench;
  private final Snapshots snapshots;

  private enum Answer {
    RECOVER,
    DISCARD,
    LATER
  }

  RecoveryOffer(Workbench bench, Snapshots snapshots) {
    this.bench = bench;
    this.snapshots = snapshots;
  }

  /** A window holds one project, so what is left after a recovery waits for another time. */
  void show(Runnable ifNone) {
    List<LostWork> found = LostWork.find(bench.folders());
    if (found.isEmpty()) {
      ifNone.run();
    }
    boolean asking = true;
    for (LostWork work : found) {
      Answer answer = asking ? ask(work, found) : Answer.LATER;
      switch (answer) {
        case RECOVER -> recover(work);
        case DISCARD -> work.discard();
        case LATER -> work.close();
      }
      asking &= answer != Answer.RECOVER;
    }
  }

  private Answer ask(LostWork work, List<LostWork> all) {
    String count =
        all.size() == 1 ? "" : " (" + (all.indexOf(work) + 1) + " of " + all.size() + ")";
    Label text = new Label(describe(work));
    text.setWrapText(true);
    text.setPrefWidth(440);
    text.setMinHeight(Region.USE_PREF_SIZE);
    Dialog<Answer> dialog = bench.dialogs().dialog("Recover " + work.title() + "?" + count, text);
    Map<ButtonType, Answer> answers =
        Map.of(
            new ButtonType("Recover", ButtonData.OK_DONE), Answer.RECOVER,
            new ButtonType("Discard", ButtonData.LEFT), Answer.DISCARD,
            new ButtonType("Not now", ButtonData.CANCEL_CLOSE), Answer.LATER);
    dialog.getDialogPane().getButtonTypes().addAll(answers.keySet());
    dialog.setResultConverter(button -> button == null ? Answer.LATER : answers.get(button));
    return dialog.showAndWait().orElse(Answer.LATER);
  }

  private static String describe(LostWork work) {
    String time =
        DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
            .format(work.time().atZone(ZoneId.systemDefault()));
    String file =
        work.file()
            .map(path -> path + (work.fileHasChanged() ? " has changed since then, and" : ""))
            .map(subject -> subject + " stays as it is until you save.")
            .orElse("The project had never been saved.");
    return "pixrom stopped with unsaved changes, last made on " + time + ".\n\n" + file;
  }

  private void recover(LostWork work) {
    Task<UnsavedWork> reading =
        bench
            .jobs()
            .run(
                "Recovering " + work.title(),
                feedback -> work.read(),
                unsaved -> {
                  if (bench.files().resume(unsaved.project(), unsaved.file(), unsaved.stamp())) {
                    snapshots.supersede(work);
                    bench.notices().status("Recovered " + work.title() + ". It is not saved yet.");
                  } else {
                    work.close();
                  }
                });
    reading.addEventHandler(WorkerStateEvent.WORKER_STATE_FAILED, event -> work.close());
    reading.addEventHandler(WorkerStateEvent.WORKER_STATE_CANCELLED, event -> work.close());
  }
}
