package pixrom.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pixrom.format.convert.ImportSettings;
import pixrom.format.project.ProjectFile;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Project;

/** Changes project files, so that commands and editors that do it at once lose nothing. */
public final class ProjectStore {
  private ProjectStore() {}

  /** Applies a change to the project as its file holds it now. */
  public static void update(Path file, UnaryOperator<Project> change) {
    FileTurn.run(
        file,
        () -> {
          Project changed = change.apply(read(file));
          AtomicFile.writeIfChanged(file, out -> ProjectFile.write(changed, out));
        });
  }

  /**
   * Saves a project, and returns the stamp of what was written.
   *
   * @param expected what the file must still hold; empty to replace whatever is there
   */
  public static FileStamp save(Path file, Project project, Optional<FileStamp> expected) {
    return FileTurn.get(
        file,
        () -> {
          if (expected.filter(stamp -> stamp.changedOnDisk(file)).isPresent()) {
            throw new InputException("another program has just changed it", "Save again.")
                .inFile(file.toString());
          }
          AtomicFile.write(file, out -> ProjectFile.write(project, out));
          return FileStamp.of(file);
        });
  }

  static Project read(Path file) {
    Input input = InputFiles.read(file, "", Feedback.NONE);
    if (!input.isProject()) {
      throw new InputException("this is not a project", "Name a .pixrom file.")
          .inFile(file.toString());
    }
    return input.project(ImportSettings.DEFAULT, Feedback.NONE);
  }
}
