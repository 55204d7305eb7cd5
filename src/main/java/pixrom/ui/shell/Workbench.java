package pixrom.ui.shell;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.stage.Stage;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** What every feature is given. */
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
    ProjectFiles files) {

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
    Workbench workbench =
        new Workbench(
            stage,
            folders,
            settings,
            new Theme(settings),
            document,
            new Actions(),
            new Views(),
            dialogs,
            picker,
            notices,
            jobs,
            files);
    ShellActions.install(workbench);
    features.forEach(feature -> feature.install(workbench));
    MainWindow.build(workbench);
    return workbench;
  }

  /** A switch that is remembered from one run to the next. */
  public BooleanProperty remembered(String key, boolean atFirst) {
    BooleanProperty value = new SimpleBooleanProperty(settings.getBoolean(key, atFirst));
    value.subscribe((was, now) -> settings.put(key, now));
    return value;
  }
}
