package pixrom.ui.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.stage.Stage;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.testing.Headless;
import pixrom.ui.shell.SystemFilePicker;
import pixrom.ui.shell.Workbench;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/**
 * An editor, with no display, that edits and saves as fast as it can until it is killed. Edit
 * number n fills the sprite with a pattern from which n can be read back.
 */
final class BusyEditor {
  private static final int SIDE = 96;

  private BusyEditor() {}

  /**
   * The arguments are the user's folder, the project and the last edit to make. Before each save it
   * prints the edit that it is about to save.
   */
  public static void main(String[] args) {
    Headless.configure();
    Platform.startup(() -> start(Path.of(args[0]), Path.of(args[1]), Integer.parseInt(args[2])));
    // Outlive neither the test nor its JVM.
    ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(1));
  }

  private static void start(Path home, Path file, int lastEdit) {
    UserFolders folders = UserFolders.under(home);
    Settings settings = Settings.load(folders);
    Stage stage = new Stage();
    Workbench bench =
        Workbench.start(
            stage,
            folders,
            settings,
            new SystemFilePicker(stage, settings),
            List.of(new RecoveryFeature(Duration.ofMillis(2))));
    bench.document().fileProperty().subscribe((was, now) -> editLater(bench, 1, lastEdit));
    bench.files().open(file);
  }

  private static void editLater(Workbench bench, int edit, int lastEdit) {
    Platform.runLater(
        () -> {
          bench.document().edit("Paint", before -> after(edit));
          if (isSaved(edit)) {
            System.out.println(edit);
            bench.files().save();
          }
          if (edit < lastEdit) {
            editLater(bench, edit + 1, lastEdit);
          }
        });
  }

  static boolean isSaved(int edit) {
    return edit % 5 == 0;
  }

  static Project after(int edit) {
    Palette palette =
        Palette.of(List.of(new Swatch("off", Rgb444.BLACK), new Swatch("on", Rgb444.WHITE)));
    return Project.of(
        Sprite.of("count", palette, Grid.of(SIDE, SIDE, (x, y) -> edit >> (x + y) % 24 & 1)));
  }

  /** The edit that made this project, which must be exactly that edit's. */
  static int editOf(Project project) {
    Sprite sprite = project.get(Sprite.class, "count");
    int edit = IntStream.range(0, 24).map(bit -> sprite.indexAt(0, bit, 0) << bit).sum();
    assertThat(project).isEqualTo(after(edit));
    return edit;
  }
}
