package pixrom.workspace;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import pixrom.model.InputException;

/**
 * A source file as it was read for editing. Saving it changes no byte that was not edited.
 *
 * @param text its lines, each ending in a line feed alone
 */
public record EditableSource(
    Path file, String text, Charset charset, String lineEnd, FileStamp stamp) {
  /** A text control lays out all that it holds at each key. */
  private static final int MOST_BYTES = 128 * 1024;

  private static final String ELSEWHERE =
      "Change it in a text editor; saving it there starts the design again.";

  /** Refuses a file that a text control could not give back as it was. */
  public static EditableSource read(Path file) {
    if (file.toFile().length() > MOST_BYTES) {
      throw refusal(file, "this is longer than " + MOST_BYTES / 1024 + " KB");
    }
    byte[] bytes = InputFiles.source(file).bytes();
    Charset charset =
        Arrays.equals(
                new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes)
            ? StandardCharsets.UTF_8
            : StandardCharsets.ISO_8859_1;
    String whole = new String(bytes, charset);
    String lineEnd = whole.contains("\r\n") ? "\r\n" : "\n";
    String text = whole.replace(lineEnd, "\n");
    if (!text.replace("\n", lineEnd).equals(whole)
        || text.chars().anyMatch(EditableSource::isControl)) {
      throw refusal(file, "this has control characters, or two kinds of line ending");
    }
    return new EditableSource(file, text, charset, lineEnd, FileStamp.of(bytes));
  }

  private static boolean isControl(int character) {
    return (character < ' ' && character != '\n' && character != '\t') || character == 0x7F;
  }

  private static InputException refusal(Path file, String problem) {
    return new InputException(problem, ELSEWHERE).inFile(file.toString());
  }

  /** Whether another program has written the file since it was read. */
  public boolean changedOnDisk() {
    return stamp.changedOnDisk(file);
  }

  /** Writes the file with this text, and returns it as it then is. */
  public EditableSource save(String edited) {
    if (!charset.newEncoder().canEncode(edited)) {
      throw new InputException(
              "the file is not in UTF-8, and cannot hold a character that you typed",
              "Keep to ASCII.")
          .inFile(file.toString());
    }
    byte[] bytes = edited.replace("\n", lineEnd).getBytes(charset);
    AtomicFile.write(file, bytes);
    return new EditableSource(file, edited, charset, lineEnd, FileStamp.of(bytes));
  }
}
