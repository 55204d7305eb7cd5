package pixrom.workspace;

import java.nio.file.Path;
import java.util.List;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/**
 * One picture of a project's folder.
 *
 * @param input it alone, labelled with its file's path inside the folder
 * @param warnings what reading its file reported
 */
public record FolderPicture(Path file, Input input, List<String> warnings) {
  /** Every picture in a folder. The feedback hears of the files that were passed over. */
  public static List<FolderPicture> allIn(Path folder, Feedback feedback) {
    try {
      return new FolderImporter(folder).pictures(feedback);
    } catch (InputException e) {
      throw e.inFile(folder.toString());
    }
  }
}
