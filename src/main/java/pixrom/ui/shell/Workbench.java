package pixrom.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.stage.Stage;
import pixrom.model.Feedback;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.LiveText;
import pixrom.workspace.Settings;
import pixrom.workspace.Spared;
import pixrom.workspace.UserFolders;

/** What every feature is given. A feature hands its models only the services that they need. */
public record Workbench(
    Stage stage,
    UserFolders folders,
    Settings settings,
    Theme theme,
    Document document,
    Actions actions,
    Views views,
    Dialogs dialogs,
    FilePicker picker,
    Notices notices,
    Jobs jobs,
    ProjectFiles files,
    Origins origins) {

  /** Makes the workbench, installs the features in order, and gives the stage its scene. */
  public static Workbench start(
      Stage stage,
      UserFolders folders,
      Settings settings,
      FilePicker picker,
      List<Feature> features) {
    Dialogs dialogs = new Dialogs(stage);
    Notices notices = new Notices();
    Jobs jobs = new Jobs(dialogs, notices);
    Document document = new Document(refusal -> dialogs.error("That cannot be done", refusal));
    ProjectFiles files = new ProjectFiles(document, settings, dialogs, picker, notices, jobs);
    Views views = new Views();
    Workbench workbench =
        new Workbench(
            stage,
            folders,
            settings,
            new Theme(settings),
            document,
            new Actions(command -> files.textIsUsable(command + " was not done"), views::show),
            views,
            dialogs,
            picker,
            notices,
            jobs,
            files,
            new Origins(document));
    files.setOnOpened(() -> views.show(EditorTask.DRAW));
    LiveText.reportTo(notices::warn);
    FileChanges changes = new FileChanges(document, files, dialogs, notices, jobs);
    ShellActions.install(workbench, changes);
    features.forEach(feature -> feature.install(workbench));
    MainWindow.build(workbench, changes);
    return workbench;
  }

  /** A new switch that is remembered from one run to the next. */
  public BooleanProperty remembered(String key, boolean atFirst) {
    return remember(key, new SimpleBooleanProperty(atFirst));
  }

  /** Gives a switch the value that it had in the last run, if any, and keeps it for the next. */
  public BooleanProperty remember(String key, BooleanProperty value) {
    value.set(settings.getBoolean(key, value.get()));
    value.subscribe((was, now) -> settings.put(key, now));
    return value;
  }

  /** A remembered switch, on at first, for a side panel, with its action in the View menu. */
  public BooleanProperty panelSwitch(String key, String title) {
    BooleanProperty wanted = remembered("panel." + key, true);
    actions.add(PanelPlace.VIEW_PANELS, Action.toggle(title + " panel", wanted));
    return wanted;
  }

  /** Asks for a file and reads it as a job; {@code done} is given the result on the UI thread. */
  public <T> void readFile(String question, BiFunction<Path, Feedback, T> read, Consumer<T> done) {
    picker.open(question).ifPresent(file -> readFile(file, read, done));
  }

  /** Reads a file as a job; {@code done} is given the result on the UI thread. */
  public <T> void readFile(Path file, BiFunction<Path, Feedback, T> read, Consumer<T> done) {
    jobs.run("Reading " + file.getFileName(), feedback -> read.apply(file, feedback), done);
  }

  /** Asks where to save, writes there as a job, and says so in the status bar. */
  public void writeFile(String question, String suggestedName, BiConsumer<Path, Feedback> write) {
    if (!files.textIsUsable("Nothing was saved")) {
      return;
    }
    Path file = picker.save(question, suggestedName).orElse(null);
    if (file != null) {
      jobs.run(
          "Saving " + file.getFileName(),
          feedback -> {
            Spared.check(file, List.of());
            write.accept(file, feedback);
            return file;
          },
          saved -> notices.status("Saved " + saved));
    }
  }
}
