package pixrom.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pixrom.model.InputException;

/** Keeps a command from writing over the file that it reads. */
public final class SameFile {
  private SameFile() {}

  /** Refuses an output that is the input, under whatever name or link. */
  public static void refuse(Path input, Path output) {
    if (is(input, output)) {
      throw new InputException(
              "the output would replace the file that it is made from", "Choose another name.")
          .inFile(output.toString());
    }
  }

  private static boolean is(Path input, Path output) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(input, output);
    } catch (IOException noInput) {
      return false;
    }
  }
}
