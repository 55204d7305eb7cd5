package pixrom.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pixrom.workspace.Settings;

/** The system's own file dialogs, starting in the folder that was last used. */
public final class SystemFilePicker implements FilePicker {
  /** The setting that holds that folder. */
  static final String FOLDER = "folder";

  private final Window owner;
  private final Settings settings;

  public SystemFilePicker(Window owner, Settings settings) {
    this.owner = owner;
    this.settings = settings;
  }

  @Override
  public Optional<Path> open(String title) {
    return remember(chooser(title).showOpenDialog(ActiveWindow.or(owner)));
  }

  @Override
  public Optional<Path> save(String title, String suggestedName) {
    FileChooser chooser = chooser(title);
    String name = suggestedName.replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]", "_");
    while (true) {
      chooser.setInitialFileName(name);
      File chosen = chooser.showSaveDialog(ActiveWindow.or(owner));
      if (chosen == null || chosen.getName().contains(".") || !name.contains(".")) {
        return remember(chosen);
      }
      File extended = new File(chosen + name.substring(name.lastIndexOf('.')));
      if (!extended.exists()) {
        return remember(extended);
      }
      // The dialog has not asked about replacing this file, so show it again with the whole name.
      name = extended.getName();
      chooser.setInitialDirectory(extended.getParentFile());
    }
  }

  @Override
  public Optional<Path> folder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(lastFolder());
    return remember(chooser.showDialog(ActiveWindow.or(owner)));
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(lastFolder());
    return chooser;
  }

  private File lastFolder() {
    return settings
        .get(FOLDER)
        .map(File::new)
        .filter(File::isDirectory)
        .orElse(new File("").getAbsoluteFile());
  }

  private Optional<Path> remember(@Nullable File chosen) {
    Optional<File> file = Optional.ofNullable(chosen);
    file.map(File::getParent).ifPresent(folder -> settings.put(FOLDER, folder));
    return file.map(File::toPath);
  }
}
