package pixrom.sim.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pixrom.format.DecodedText;
import pixrom.model.InputException;

/** Reads a user's text file, however it was saved. */
public final class SourceText {
  private static final int MAX_MEGABYTES = 64;

  private SourceText() {}

  public static String read(Path file) {
    try {
      return DecodedText.of(bytes(file)).normalized();
    } catch (InputException e) {
      throw e.inFile(file.toString());
    }
  }

  public static byte[] bytes(Path file) {
    try {
      if (Files.size(file) > MAX_MEGABYTES << 20) {
        throw new InputException(
                "the file is larger than " + MAX_MEGABYTES + " MB",
                "Leave it out, by naming the design's files.")
            .inFile(file.toString());
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(
              "the file cannot be read", "Check that it is there, and its permissions.")
          .inFile(file.toString());
    }
  }
}
