package pixrom.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import pixrom.format.DecodedText;
import pixrom.format.ImportLimits;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.convert.ImportSettings;
import pixrom.format.project.ProjectSize;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Project;

/** Reads the files that users name: projects, and everything importable. */
public final class InputFiles {
  /**
   * Above this, a project is measured before it is read, since that takes several times its size.
   */
  private static final int LARGE_PROJECT_BYTES = 8 << 20;

  private InputFiles() {}

  /** A file's items, converted with the default settings. */
  public static Project project(Path file, Feedback feedback) {
    return read(file, "", feedback).project(ImportSettings.DEFAULT, feedback);
  }

  /**
   * A file or a project's folder, read but not yet converted.
   *
   * @param format an importer's name; empty to choose by content
   */
  public static Input read(Path file, String format, Feedback feedback) {
    if (Files.isDirectory(file)) {
      Importer folder = new FolderImporter(file);
      try {
        return new Input(file.toString(), folder, folder.read(Source.ofText("", ""), feedback));
      } catch (InputException e) {
        throw e.inFile(file.toString());
      }
    }
    return Input.read(file.toString(), source(file), format, feedback);
  }

  /** A file of a project's folder, all of which is beside it. */
  public static Source source(Path file, Path folder) {
    return FolderFiles.under(folder).source(file, source(file).bytes());
  }

  /** Whether an input is the pictures of a whole folder, which no one size fits. */
  public static boolean isFolder(Input input) {
    return input.format() instanceof FolderImporter;
  }

  /** A file's bytes, if it is there, readable and not too large. */
  public static Source source(Path file) {
    try {
      byte[] bytes = bytes(file);
      Path folder = file.toAbsolutePath().getParent();
      return folder == null
          ? new Source(FolderFiles.nameOf(file), bytes)
          : FolderFiles.around(folder.normalize()).source(file, bytes);
    } catch (InputException e) {
      throw e.inFile(file.toString());
    }
  }

  static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("this is a folder", "Name a file in it.");
    }
    try {
      checkSize(Files.size(file));
      if (Files.isRegularFile(file)) {
        if (Files.size(file) > LARGE_PROJECT_BYTES && Spared.isProject(file)) {
          checkProject(file);
        }
        return Files.readAllBytes(file);
      }
      // A pipe or a device has no size, and may never end.
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = in.readNBytes(ImportLimits.MAX_UNPACKED_BYTES);
        if (in.read() >= 0) {
          throw new InputException(
              "more than " + (bytes.length >> 20) + " MB came through", "Save it as a file first.");
        }
        return bytes;
      }
    } catch (NoSuchFileException e) {
      throw new InputException("there is no such file", "Check its name and folder.");
    } catch (AccessDeniedException e) {
      throw new InputException("you may not read this file", "Check its permissions.");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new InputException("the file cannot be read (" + reason + ")", "Check its path.");
    }
  }

  private static void checkProject(Path file) throws IOException {
    Charset charset = DecodedText.of(Likeness.startOf(file)).charset();
    // A text that was cut inside a letter passes for Latin-1, which counts the same pixels.
    try (Reader text = new InputStreamReader(Files.newInputStream(file), charset)) {
      ProjectSize.check(text);
    }
  }

  private static void checkSize(long bytes) {
    if (bytes > ImportLimits.MAX_FILE_BYTES) {
      throw new InputException(
          "the file is larger than the limit of " + (ImportLimits.MAX_FILE_BYTES >> 20) + " MB",
          "Check that it is the file you meant.");
    }
  }
}
