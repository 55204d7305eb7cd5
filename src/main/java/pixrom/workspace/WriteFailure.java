package pixrom.workspace;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import pixrom.model.InputException;

/** Turns the ways in which writing fails into messages that say what to do. */
final class WriteFailure {
  private WriteFailure() {}

  static InputException isFolder(Path file) {
    return failure(file, "this is a folder", "Give the name of a file.");
  }

  static InputException isReadOnly(Path file) {
    return failure(file, "the file is read-only", "Make it writable, or choose another name.");
  }

  static InputException cannotKeep(Path file) {
    return failure(
        file,
        "the file cannot be read, so it is not known whether it may be replaced",
        "Check its permissions, or delete it.");
  }

  /**
   * @throws CancellationException if the write failed because its thread was interrupted
   */
  static InputException explain(IOException cause, Path file) {
    if (cause instanceof ClosedByInterruptException) {
      throw new CancellationException();
    }
    String reason =
        Objects.toString(
            cause instanceof FileSystemException known ? known.getReason() : cause.getMessage(),
            "the system gave no reason");
    if (cause instanceof NoSuchFileException || reason.equals("Not a directory")) {
      return failure(file, "its folder does not exist", "Create it, or choose another folder.");
    }
    if (cause instanceof FileAlreadyExistsException) {
      return failure(file, "a file is in the place of this folder", "Choose another name.");
    }
    if (cause instanceof AccessDeniedException || reason.contains("Read-only")) {
      return failure(
          file,
          "its folder is read-only, or another program holds the file",
          "Choose another folder, or change this one's permissions.");
    }
    if (reason.contains("space") || reason.contains("quota")) {
      return failure(file, "the disk is full", "Free some space, or choose another disk.");
    }
    return failure(file, "it cannot be written (" + reason + ")", "Choose another place.");
  }

  private static InputException failure(Path file, String problem, String remedy) {
    return new InputException(problem, remedy).inFile(file.toString());
  }
}
