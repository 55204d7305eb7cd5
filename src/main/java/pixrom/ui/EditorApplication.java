package pixrom.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.kordamp.ikonli.IkonResolverProvider;
import org.kordamp.ikonli.javafx.JavaFXFontLoader;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.ReadAhead;
import pixrom.ui.shell.SystemFilePicker;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Logo;
import pixrom.workspace.Settings;
import pixrom.workspace.UserFolders;

/** The JavaFX application: one window, with every feature. */
public final class EditorApplication extends Application {
  /** Runs the editor, on a file if one is given, until its window is closed. */
  public static void open(Optional<Path> file) {
    launch(EditorApplication.class, file.stream().map(Path::toString).toArray(String[]::new));
  }

  /**
   * Loads the fonts while the UI thread installs the features. It must touch no node's class: those
   * initialise each other, and two threads in them could deadlock.
   */
  @Override
  public void init() {
    Thread fonts =
        new Thread(
            () -> {
              IkonResolverProvider.getInstance(JavaFXFontLoader.getInstance())
                  .resolve(MaterialDesignP.PENCIL.getDescription());
              Font.getDefault();
            },
            "pixrom-fonts");
    fonts.setDaemon(true);
    fonts.start();
  }

  @Override
  public void start(Stage stage) {
    build(stage, UserFolders.standard(), getParameters().getRaw());
    stage.show();
  }

  static Workbench build(Stage stage, UserFolders folders, List<String> files) {
    List<ReadAhead> early = files.stream().map(Path::of).map(ReadAhead::new).toList();
    Settings settings = Settings.load(folders);
    stage.getIcons().add(Logo.image());
    List<Feature> features = new ArrayList<>(Features.all());
    features.add(bench -> early.forEach(bench.files()::open));
    return Workbench.start(
        stage, folders, settings, new SystemFilePicker(stage, settings), features);
  }
}
